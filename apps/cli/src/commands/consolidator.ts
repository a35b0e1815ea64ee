import type { Command } from 'commander';
import type * as Actions from '../consolidator/actions.js';
import { appCommand } from '../folders.js';
import { parseSeconds } from './remap.js';

const actions = (): Promise<typeof Actions> => import('../consolidator/actions.js');

export function addConsolidator(program: Command): void {
  const parent = program.command('consolidator').description('check, mend and explain consolidated rows');
  const checking = (name: 'verify' | 'rebuild', description: string): Command =>
    appCommand(parent, name, description)
      .argument('[name...]', 'consolidators (default: all)')
      .option('--wait <seconds>', 'how long a running consolidator is given to catch up', parseSeconds, 2)
      .option('--json', 'print JSON')
      .action(async (names: string[], flags: Actions.CheckFlags) => (await actions()).check(name, names, flags));
  checking('verify', 'recompute the totals, and list the output rows that differ');
  checking('rebuild', 'recompute the totals, and mend the output rows that differ');
  appCommand(parent, 'explain', 'list the input rows behind one output row, with what each adds')
    .argument('<name>', 'a consolidator')
    .argument('<key...>', "the group's values: in the order of its index, or as FIELD=value")
    .option('--json', 'print JSON')
    .action(async (name: string, key: string[], flags: Actions.Flags) =>
      (await actions()).explainRow(name, key, flags),
    );
}
