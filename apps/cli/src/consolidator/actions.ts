import { explain, inFeedingOrder, rebuild, verify, type ServicePlan } from '@tidewire/consolidation';
import { createPool, createReadDb, PoolStore, Transactions, type ReadDb } from '@tidewire/db';
import { didYouMean, type AnyRow } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { appOf, databaseUrlOf, type FolderOptions } from '../folders.js';
import { printJson } from '../output.js';
import { checkReport, explainReport, printCheck, printExplanation, type CheckReport } from './reports.js';

export interface Flags extends FolderOptions {
  readonly json?: boolean;
}

export interface CheckFlags extends Flags {
  readonly wait: number;
}

async function withPlans(
  names: readonly string[],
  flags: Flags,
  work: (plans: ServicePlan[], db: ReadDb, transactions: Transactions) => Promise<void>,
): Promise<void> {
  const { model, consolidators } = await appOf(flags);
  const known = consolidators.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new PlainError(`The app has no consolidator ${unknown}${didYouMean(unknown, known)}`);
  const plans = inFeedingOrder(consolidators).filter(({ name }) => names.length === 0 || names.includes(name));
  const transactions = new Transactions(model, createPool({ url: await databaseUrlOf(flags), schema: model.name }));
  try {
    await work(plans, createReadDb(model, new PoolStore(transactions)), transactions);
  } finally {
    await transactions.pool.end();
  }
}

export function check(action: 'verify' | 'rebuild', names: readonly string[], flags: CheckFlags): Promise<void> {
  const waitMs = flags.wait * 1000;
  return withPlans(names, flags, async (plans, db, transactions) => {
    const reports: CheckReport[] = [];
    for (const plan of plans) {
      const found = await (action === 'verify'
        ? verify(db, plan, waitMs)
        : transactions.statement(({ model, client }) => rebuild({ model, db, client, user: 'REBUILD', waitMs }, plan)));
      reports.push(checkReport(plan, found));
    }
    if (flags.json) printJson(reports);
    else if (reports.length === 0) console.log('The app has no consolidators.');
    else reports.forEach(printCheck);
    if (reports.some(({ differences, problems }) => differences.length + problems.length > 0)) process.exitCode = 1;
  });
}

export function explainRow(name: string, words: readonly string[], flags: Flags): Promise<void> {
  return withPlans([name], flags, async ([plan], db) => {
    const found = await explain(db, plan!, keyFrom(plan!, words));
    if (found.rows.length === 0 && !found.stored && found.problems.length === 0)
      throw new PlainError(`${name} has no such group, and ${plan!.output.name} no such row.`);
    (flags.json ? printJson : printExplanation)(explainReport(plan!, found));
  });
}

function keyFrom({ name, index: { columns } }: ServicePlan, words: readonly string[]): AnyRow {
  if (words.length !== columns.length)
    throw new PlainError(
      `A group of ${name} is named by ${columns.map(({ wireName }) => `${wireName}=value`).join(' ')}`,
    );
  return Object.fromEntries(
    columns.map((column, at) => {
      const label = `${column.wireName}=`;
      const text = words.find((word) => word.startsWith(label))?.slice(label.length) ?? words[at];
      return [column.name, column.acceptSought(text)];
    }),
  );
}
