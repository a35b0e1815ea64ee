import type { Plan } from '@tidewire/schema';
import { PlainError } from '@tidewire/supervisor';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { appCommand, appOf, databaseUrlOf, type FolderOptions } from '../folders.js';
import { printJson, printTable } from '../output.js';

interface RemapOptions extends FolderOptions {
  readonly commit?: boolean;
  readonly allowDataLoss?: boolean;
  readonly lockTimeout?: number;
  readonly sql?: boolean;
  readonly json?: boolean;
}

export function addRemap(program: Command): void {
  appCommand(program, 'remap', 'print how the database differs from the definitions, or make it match')
    .option('--commit', 'apply the changes, all or nothing')
    .option('--allow-data-loss', 'with --commit, also apply the changes that lose data')
    .option('--lock-timeout <seconds>', 'how long to wait for a table that is in use (default: 10)', parseSeconds)
    .addOption(new Option('--sql', 'print SQL').conflicts('json'))
    .option('--json', 'print JSON')
    .action(run);
}

export function parseSeconds(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('It must be a number of seconds.');
  return Number(text);
}

async function run(options: RemapOptions): Promise<void> {
  const { commit = false, allowDataLoss, lockTimeout } = options;
  const { model, dataSteps } = await appOf(options);
  const databaseUrl = await databaseUrlOf(options);
  const { planRemap, remap } = await import('@tidewire/schema');
  const schema = { model, dataSteps, databaseUrl, lockTimeoutMs: lockTimeout && lockTimeout * 1000 };
  const plan = await (commit ? remap({ ...schema, allowDataLoss }) : planRemap(schema));
  if (options.json) printJson({ committed: commit, ...plan });
  else if (options.sql) printSql(plan);
  else printChanges(plan, commit);
  if (plan.refusals.length > 0) {
    const lines = plan.refusals.map((refusal) => `  - ${refusal}`);
    throw new PlainError(['These changes cannot be applied until the data fits:', ...lines].join('\n'));
  }
}

function printSql({ changes, sql, notes }: Plan): void {
  const losses = changes.filter(({ losesData }) => losesData);
  const remarks = [...losses.map(({ subject, description }) => `${subject}: ${description}`), ...notes];
  if (changes.length === 0) remarks.push('The database matches the definitions.');
  for (const remark of remarks) console.log(`-- ${remark.replace(/[\r\n]/g, ' ')}`);
  if (sql.length > 0) console.log(['BEGIN', ...sql, 'COMMIT;'].join(';\n'));
}

function printChanges({ changes, notes, refusals }: Plan, isCommitted: boolean): void {
  if (changes.length > 0) {
    const rows = changes.map(({ subject, description, losesData }) => [subject, losesData ? 'yes' : 'no', description]);
    printTable([['TABLE', 'LOSES DATA', 'CHANGE'], ...rows]);
    console.log();
  }
  for (const note of notes) console.log(`Note: ${note}.`);
  const flag = changes.some(({ losesData }) => losesData) ? ' --allow-data-loss' : '';
  if (changes.length === 0) console.log('The database matches the definitions.');
  else if (isCommitted) console.log('Applied. Restart any services that are running.');
  else if (refusals.length === 0) console.log(`Nothing was changed. To apply, run: tidewire remap --commit${flag}`);
}
