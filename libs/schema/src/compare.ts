import { literal, qualified, RESET_MESSAGE_PREFIX } from '@tidewire/db';
import { refuseTwins, showValue, type DataModel, type Table } from '@tidewire/model';
import type pg from 'pg';
import { createAuditTriggers } from './audit-ddl.js';
import type { Catalog, FoundTable, TableRecord } from './catalog/catalog.js';
import { readCatalog } from './catalog/read-catalog.js';
import { present, type Draft } from './changes/draft.js';
import { dropAuditFunction, historyChanges } from './changes/history-changes.js';
import { catchUpHistory } from './changes/history-sql.js';
import { platformChanges } from './changes/platform-changes.js';
import { countProbe } from './changes/probes.js';
import { stepChange } from './changes/step-changes.js';
import { tableChanges } from './changes/table-changes.js';
import { recordOf, TablePair } from './changes/table-pair.js';
import { matchTables } from './match-tables.js';
import type { SchemaOptions } from './plan.js';
import { refusal } from './refusal.js';
import { createTable } from './table-ddl.js';

/** How the database differs from the definitions. */
export interface Differences {
  readonly drafts: readonly Draft[];
  /** The existing tables that change, quoted. */
  readonly tablesToLock: readonly string[];
  readonly runsDataSteps: boolean;
  /** What follows any changes. */
  readonly ending: readonly string[];
  readonly notes: readonly string[];
}

/** Reads only the catalog, and no row of the app's. `migrate` is for applying the result. */
export async function compare(
  client: pg.ClientBase,
  { model, dataSteps = [] }: SchemaOptions,
  migrate: () => Promise<void> = () => Promise.resolve(),
): Promise<Differences> {
  refuseTwins('data steps', dataSteps);
  model.tables.forEach(refuseReusedValues);
  const catalog = await readCatalog(client, model);
  const drafts = platformChanges(model, catalog, migrate);
  const isNew = catalog.migrations.length === 0;
  const steps = dataSteps.filter(({ name }) => !catalog.dataSteps.includes(name));
  const runsDataSteps = steps.length > 0 && !isNew;
  const { declared, matches, dropped } = matchTables(model, catalog);
  const pairOf = async (table: Table | undefined): Promise<TablePair | undefined> => {
    const match = table && matches.get(table);
    const pair = match && new TablePair(model, table, match.found, match.record, catalog, runsDataSteps);
    await pair?.compareRules(client);
    return pair;
  };

  const changed: FoundTable[] = [];
  const notes: string[] = [];
  for (const table of declared) {
    const [pair, audit] = [await pairOf(table), await pairOf(table.audit)];
    const changes = [
      ...(pair ? tableChanges(pair, audit) : [newTable(model, table, audit)]),
      ...(audit ? tableChanges(audit) : present(table.audit && newTable(model, table.audit))),
      ...(pair ? historyChanges(catalog, pair, audit) : []),
    ];
    const pairs = present(pair, audit);
    if (changes.length > 0) changed.push(...pairs.map(({ found }) => found));
    drafts.push(...changes);
    notes.push(...pairs.flatMap(foreignColumnNotes));
  }
  drafts.push(...steps.map((step) => stepChange(model, step, isNew)));
  drafts.push(...dropped.map((found) => dropTable(model, catalog, found)));

  const records = declared.flatMap((table) => present(table, table.audit)).map(recordOf);
  if (drafts.length === 0 && printRecords(records) !== printRecords(catalog.records)) {
    drafts.push({ subject: model.name, description: 'Record the changes that were made by hand', sql: {} });
  }
  return {
    drafts,
    tablesToLock: [...changed, ...dropped].map(({ name }) => qualified(model, name)),
    runsDataSteps,
    ending: drafts.length > 0 ? ending(model, records) : [],
    notes,
  };
}

/** Were an old value still allowed, nothing could tell the rows that are yet to be renamed from the rest. */
function refuseReusedValues(table: Table): void {
  for (const { wireName, spec } of table.stored) {
    const reused = Object.entries(spec.renamedValues ?? {}).find(
      ([from, to]) => from !== to && spec.values?.includes(from),
    );
    if (!reused) continue;
    throw refusal(
      `${table.name}: ${wireName} renames ${showValue(reused[0])}, which is still one of its values. ` +
        'Rename it in one remap, then remove it from renamedValues and use it again in another',
    );
  }
}

/** `oldHistory` is left from a table that was dropped by hand. */
function newTable(model: DataModel, table: Table, oldHistory?: TablePair): Draft {
  const sql = {
    add: createTable(model, table),
    hook: table.audit && createAuditTriggers(model, table),
    history: oldHistory && catchUpHistory(model, table),
  };
  return { subject: table.name, description: 'Create the table', sql };
}

function dropTable(model: DataModel, catalog: Catalog, { name }: FoundTable): Draft {
  const sql = [`DROP TABLE ${qualified(model, name)}`, ...dropAuditFunction(model, catalog, name)];
  const isNameNeeded = model.tables.some(({ sqlName }) => sqlName === name);
  return {
    subject: name.toUpperCase(),
    description: 'Drop the table',
    sql: isNameNeeded ? { release: sql } : { drop: sql },
    loss: countProbe(
      () => qualified(model, name),
      (rows) => `loses ${rows}`,
    ),
    losesEarly: isNameNeeded,
  };
}

function foreignColumnNotes({ table, foreign }: TablePair): string[] {
  return foreign.map(({ name, notNull, default: initial }) => {
    const warning = notNull && !initial ? '. Unless something else gives it a value, inserts will fail' : '';
    return `${table.name} has a column ${name} that Tidewire did not make, and leaves alone${warning}`;
  });
}

function printRecords(records: readonly TableRecord[]): string {
  const list = (names: readonly string[]): string => `ARRAY[${names.map(literal).join(', ')}]`;
  const rows = records.map(({ name, columns, objects }) => `(${literal(name)}, ${list(columns)}, ${list(objects)})`);
  return rows.sort().join(',\n  ');
}

function ending(model: DataModel, records: readonly TableRecord[]): string[] {
  const table = qualified(model, 'tidewire_table');
  return present(
    `DELETE FROM ${table}`,
    records.length > 0 && `INSERT INTO ${table} (name, columns, objects) VALUES\n  ${printRecords(records)}`,
    `SELECT pg_logical_emit_message(true, ${literal(RESET_MESSAGE_PREFIX)}, ${literal(model.name)}::text)`,
  );
}
