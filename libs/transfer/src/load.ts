import { createPool, qualified, setAuditSql, SKIP_AUDIT_SQL, Transactions, type Session } from '@tidewire/db';
import type { Table } from '@tidewire/model';
import type { Notice } from '@tidewire/tabular';
import type { LoadOptions, LoadSummary } from './load-options.js';
import { LoadPlan } from './load-plan.js';
import { FileStager } from './stage-files.js';
import type { Stage } from './stage.js';
import { writePart } from './write-part.js';

/** Loads data files in one transaction: all of them, or nothing. */
export async function loadFiles(options: LoadOptions): Promise<LoadSummary> {
  const { model, databaseUrl, dryRun = false } = options;
  const plan = new LoadPlan(options);
  const notices: Notice[] = [];
  const onNotice = (notice: Notice): void => {
    notices.push(notice);
    options.onNotice?.(notice);
  };
  const pool = createPool({ url: databaseUrl, schema: model.name, applicationName: 'tidewire load' }, 1);
  try {
    const lease = await new Transactions(model, pool).beginBulk();
    let outcome: 'COMMIT' | 'ROLLBACK' = 'ROLLBACK';
    try {
      const stages = await new FileStager(lease.session, plan, { ...options, onNotice }).stageAll();
      const tables = await writeStages(lease.session, plan, stages, options);
      if (!dryRun) outcome = 'COMMIT';
      return { mode: plan.mode, dryRun, tables, notices };
    } finally {
      await lease.end(outcome);
    }
  } finally {
    await pool.end();
  }
}

async function writeStages(
  session: Session,
  plan: LoadPlan,
  stages: readonly Stage[],
  { dryRun, reason, onProgress }: LoadOptions,
): Promise<LoadSummary['tables']> {
  const restored = await tablesRestoredWithHistory(session, stages);
  // Every counter moves first: the rows of one table generate ids in its audit table too.
  if (plan.mode !== 'delete') {
    for (const { ids } of stages) await (dryRun ? ids.useStandIns() : ids.advanceCounters());
  }
  const tables = [];
  for (const stage of stages) {
    const { table, parts } = stage;
    const isUnaudited = dryRun || restored.has(table);
    await session.once(isUnaudited ? SKIP_AUDIT_SQL : setAuditSql({ user: plan.user, event: 'LOAD', reason }));
    onProgress?.({ stage: 'writing', table: table.name, rows: parts.reduce((sum, { rows }) => sum + rows, 0) });
    await stage.prepare(plan.mode !== 'insert');
    const total = { table: table.name, inserted: 0, modified: 0, deleted: 0 };
    for (const part of parts) {
      const counts = await writePart(session, plan, part);
      for (const kind of ['inserted', 'modified', 'deleted'] as const) total[kind] += counts[kind];
    }
    tables.push(total);
  }
  return tables;
}

/** Tables that get their history from the files. One that already has a past must record this load as part of it. */
async function tablesRestoredWithHistory(session: Session, stages: readonly Stage[]): Promise<Set<Table>> {
  const restored = new Set<Table>();
  for (const { table, parts } of stages) {
    if (!table.auditOf || parts.every(({ rows }) => rows === 0)) continue;
    const anyRow = [table, table.auditOf].map(({ sqlName }) => `SELECT FROM ${qualified(session.model, sqlName)}`);
    if ((await session.once(`${anyRow.join(' UNION ALL ')} LIMIT 1`)).length === 0) restored.add(table.auditOf);
  }
  return restored;
}
