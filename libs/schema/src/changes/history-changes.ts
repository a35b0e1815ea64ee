import { literal, qualified, quote } from '@tidewire/db';
import { showValue, type DataModel } from '@tidewire/model';
import { auditFunctionBody, auditFunctionName, auditTriggers, createAuditTriggers } from '../audit-ddl.js';
import type { Catalog } from '../catalog/catalog.js';
import { withValuesRenamed, type ColumnPair } from './column-pair.js';
import { present, type Draft } from './draft.js';
import { catchUpHistory, endFormerKeys, fillHistory, keepingTimestamps } from './history-sql.js';
import { matchIndices } from './index-changes.js';
import { misfitProbe } from './probes.js';
import { dropTriggers, hasTrigger, triggersOf } from './table-changes.js';
import type { TablePair } from './table-pair.js';

/** The changes that concern a table and its history together. `audit` is absent if there is no audit table so far. */
export function historyChanges(catalog: Catalog, pair: TablePair, audit: TablePair | undefined): Draft[] {
  const { model, table } = pair;
  const draft = (description: string, sql: Draft['sql']): Draft => ({ subject: table.name, description, sql });
  const release = [...dropTriggers(pair, 'audit'), ...dropAuditFunction(model, catalog, pair.record.name)];
  const rewrites = pair.columns
    .filter(({ renamedValues }) => renamedValues.length > 0)
    .map((field) => renameValues(pair, field, audit));
  if (!table.audit) return present(release.length > 0 && draft('Stop auditing', { release }), ...rewrites);
  const create = createAuditTriggers(model, table);
  if (!audit) {
    const history = [...create, ...catchUpHistory(model, table)];
    return [...rewrites, draft('Start auditing, from the rows as they are', { release, history })];
  }

  const key = table.primaryKey.columns.map((column) => pair.pairOf(column));
  const isRekeyed = [...matchIndices(pair)].some(([index, found]) => index.primary && !found);
  const isOutOfStep = pair.columns.some(
    ({ column, found }) => !found !== !audit.pairOf(column).found || audit.pairOf(column).narrowing,
  );
  const columns = [...pair.columns, ...audit.columns];
  const narrows = columns.some(({ narrowing }) => narrowing);
  const isReshaped =
    pair.isRenamed ||
    isRekeyed ||
    rewrites.length > 0 ||
    pair.dropped.length > 0 ||
    columns.some(({ found, isRenamed, isRetyped }) => !found || isRenamed || isRetyped);
  const isIntact = hasAuditTriggers(pair) && (isReshaped || hasCurrentFunction(catalog, pair));
  // A trigger holds the key's columns to their types.
  const unhook = auditTriggers(model, table).map(({ name }) => `DROP TRIGGER ${name} ON ${pair.name}`);
  const mayLag = !isIntact || isRekeyed || isOutOfStep || key.some(({ renamedValues }) => renamedValues.length > 0);
  return present(
    ...rewrites,
    (isReshaped || !isIntact) &&
      draft('Renew the audit triggers', { release, hook: create, ...(narrows && { unhook, rehook: create }) }),
    ...pair.columns.map((field) => fillCopies(pair, field, audit)),
    mayLag &&
      draft('Record in the history what it lacks', {
        history: [...present(isRekeyed && endFormerKeys(model, table)), ...catchUpHistory(model, table)],
      }),
  );
}

export function dropAuditFunction(model: DataModel, catalog: Catalog, tableSqlName: string): string[] {
  const name = auditFunctionName(tableSqlName);
  return present(catalog.functions.some((each) => each.name === name) && `DROP FUNCTION ${qualified(model, name)}()`);
}

/** Whether every write so far has been audited, as far as the catalog can tell. */
function hasAuditTriggers(pair: TablePair): boolean {
  const { model, table, found } = pair;
  const key = found.indices.find(({ primary }) => primary)?.columns;
  const triggers = auditTriggers(model, table, found.name, key);
  return triggers.length === triggersOf(pair, 'audit').length && triggers.every((trigger) => hasTrigger(pair, trigger));
}

function hasCurrentFunction({ functions }: Catalog, { model, table }: TablePair): boolean {
  const found = functions.find(({ name }) => name === auditFunctionName(table.sqlName));
  return found !== undefined && found.runsAsOwner && found.body === auditFunctionBody(model, table);
}

function renameValues(pair: TablePair, { column, renamedValues }: ColumnPair, audit: TablePair | undefined): Draft {
  const name = quote(column.sqlName);
  const old = renamedValues.map(([from]) => literal(from)).join(', ');
  const rewrite = present(pair, audit).flatMap((holder) =>
    keepingTimestamps(
      holder.name,
      `UPDATE ${holder.name} SET ${name} = ${withValuesRenamed(name, renamedValues)} WHERE ${name} IN (${old})`,
    ),
  );
  const renames = renamedValues.map(([from, to]) => `${showValue(from)} to ${showValue(to)}`).join(', ');
  return { subject: pair.table.name, description: `Rename ${renames} in ${column.wireName}`, sql: { rewrite } };
}

/** Old versions need a value in a new field that cannot be null, and in any field that joins the primary key. */
function fillCopies(pair: TablePair, { column, found }: ColumnPair, audit: TablePair): Draft | undefined {
  const copy = audit.pairOf(column);
  const isNew = !found && !copy.found;
  const joinsKey = Boolean(copy.column.spec.notNull) && !copy.found?.notNull;
  if (!joinsKey && !(isNew && column.spec.notNull)) return undefined;
  const { default: initial, generator } = column.spec;
  // The copy is added with the default in it.
  if (isNew && initial !== undefined) return undefined;
  const change = { subject: audit.table.name, description: `Fill in ${column.wireName} in past versions` };
  const orphans = misfitProbe(
    audit,
    [copy],
    `${column.wireName} joins the key and needs a value in the history of deleted rows`,
    (moment) => `${copy.widened(moment)} IS NULL
      AND NOT EXISTS (SELECT FROM ${pair.nameAt(moment)} present WHERE present.record_id = candidate.audit_record_id)`,
  );
  const misfits = present(joinsKey && initial === undefined && !generator && orphans);
  return { ...change, sql: { fill: fillHistory(pair.model, pair.table, column) }, misfits };
}
