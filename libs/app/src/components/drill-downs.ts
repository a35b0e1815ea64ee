import { hasCodes, type AnyPermissions } from '@tidewire/access';
import { explain, joined, servicePlanOf, type ConsolidatorDefinition, type ServicePlan } from '@tidewire/consolidation';
import type { ReadDb } from '@tidewire/db';
import { Column, isView, pickFields, schemaOfColumn, TidewireError, type AnyRow, type Source } from '@tidewire/model';
import { z } from 'zod';
import { Presentation } from '../resources/presentation.js';
import type { QueryDefinition } from '../resources/query.js';
import type { CustomRequest } from '../resources/request-definition.js';

/** A request that tells more of one row of a query. */
export interface DrillDown {
  readonly kind: 'history' | 'inputs';
  /** The query whose row names it. */
  readonly query: string;
  readonly request: CustomRequest;
  /** The fields of that row that the request takes. */
  readonly key: readonly Column[];
  /** The user needs a right from each. */
  readonly blocks: readonly AnyPermissions[];
}

type Codes = readonly string[] | undefined;

const AUDIT_FIELDS = ['auditOperation', 'auditEventDatetime', 'auditEventUser', 'auditEventType', 'auditEventText'];
const MAX_ROWS = 10_000;
const NUMBERS = ['SHORT', 'INT', 'LONG', 'DOUBLE', 'BIGDECIMAL'];

/** Whether the row and the user alone decide what a query shows, so that its rules can be asked of any row. */
function hasPlainRules({ enrich, where, presentation }: QueryDefinition): boolean {
  return !enrich && !where && !presentation.options.criteriaTemplate;
}

/** The query's own fields for these of its root table, if it shows them all. */
function shown({ source, presentation }: QueryDefinition, stored: readonly Column[]): Column[] | undefined {
  const found = stored.map((each) => presentation.columns.find(({ name }) => source.rootColumn(name) === each));
  return found.every((column) => !!column) ? found : undefined;
}

async function rowsWithRoot(db: ReadDb, source: Source, root: AnyRow): Promise<AnyRow[]> {
  return isView(source) ? (await joined(db, source, root)).map((rows) => source.project(rows)) : [root];
}

interface Parts {
  readonly kind: DrillDown['kind'];
  /** The query whose row is asked about, and the stored fields that name that row. */
  readonly of: QueryDefinition;
  readonly storedKey: readonly Column[];
  /** The query whose rules the reply's rows must pass. */
  readonly through: QueryDefinition;
  readonly fields: readonly Column[];
  readonly extras: readonly Column[];
  /** Gives rows of the source of `through`, each with its values for `extras`. */
  readonly read: (db: ReadDb, key: AnyRow) => AsyncIterable<[AnyRow, AnyRow]>;
}

function drillDown({ kind, of, storedKey, through, fields, extras, read }: Parts, codes: Codes): DrillDown[] {
  const name = `${of.name}_${kind.toUpperCase()}`;
  const key = shown(of, storedKey);
  const { options, permissions, sharedColumns, personalColumns, shared = (row) => row } = through.presentation;
  const taken = [...sharedColumns, ...personalColumns].map(({ wireName }) => wireName);
  // A key that may be hidden could be found out by asking for each value.
  const isKeyOpen = key?.every((column) => !of.presentation.permissions.hide?.[column.name]);
  if (!key || !isKeyOpen || extras.some(({ wireName }) => taken.includes(wireName))) return [];
  const blocks = [permissions, of.presentation.permissions, { codes }];
  const output = [...sharedColumns, ...extras];
  const { deriveForUser, filterForUser } = options;
  const request: CustomRequest = {
    kind: 'request',
    name,
    maxRows: MAX_ROWS,
    source: through.source,
    output,
    indices: new Map(),
    input: z.strictObject(Object.fromEntries(key.map((column) => [column.name, schemaOfColumn(column, false)]))),
    presentation: new Presentation(
      `The request ${name}`,
      { columns: output },
      { deriveForUser, filterForUser, permissions, fields: [...fields, ...extras].map((column) => column.name) },
    ),
    async *reply({ input, user, db }) {
      if (!blocks.every((block) => hasCodes(block, user)))
        throw new TidewireError('NOT_AUTHORISED', `${user.userName} may not use REQ_${name}`);
      const stored = Object.fromEntries(storedKey.map((column, at) => [column.name, input[key[at]!.name]]));
      for await (const [row, more] of read(db, stored)) {
        const kept = shared(row);
        if (kept) yield { ...kept, ...more };
      }
    },
  };
  return [{ kind, query: of.name, request, key, blocks }];
}

/** `<QUERY>_HISTORY`: the versions of a row, oldest first, that the query would have shown to the user. */
export function historyRequests(queries: readonly QueryDefinition[], codes: Codes): DrillDown[] {
  return queries.filter(hasPlainRules).flatMap((query) => {
    const { source, presentation } = query;
    const { root } = source;
    const { audit } = root;
    if (!audit) return [];
    const extras = AUDIT_FIELDS.map((name) => audit.column(name));
    async function* read(db: ReadDb, key: AnyRow): AsyncGenerator<[AnyRow, AnyRow]> {
      for await (const version of db.getRange<Source, string>(audit!, { index: 'byUnderlyingId', equals: key })) {
        const stamps = { recordId: version.auditRecordId, timestamp: version.auditTimestamp };
        for (const row of await rowsWithRoot(db, source, root.copyRow({ ...version, ...stamps })))
          yield [row, pickFields(extras, version)];
      }
    }
    // Joined and derived fields are left out, as they would show today's values as those of the past.
    const fields = presentation.columns.filter(({ name }) => source.rootColumn(name));
    const storedKey = root.primaryKey.columns;
    return drillDown({ kind: 'history', of: query, through: query, storedKey, fields, extras, read }, codes);
  });
}

/** `<QUERY>_INPUTS`: the rows behind one row of totals, as a query on the consolidator's input shows them to the user. */
export function inputRequests(
  queries: readonly QueryDefinition[],
  consolidators: readonly ConsolidatorDefinition[],
  codes: Codes,
): DrillDown[] {
  const plans = consolidators.map(servicePlanOf);
  return queries.flatMap((of) => {
    const plan = plans.find(({ output }) => output === of.source.root);
    const through = queries.find(
      (each) => hasPlainRules(each) && [each.source, each.source.root].includes(plan?.source as Source),
    );
    // A row's group could give away a field that its query keeps back, and what it adds a total that is kept back.
    if (!plan || !through || !showsAll(through)) return [];
    const adds = hasNoRowRules(of) && showsAll(of) ? addedColumns(plan) : new Map<number, Column>();
    async function* read(db: ReadDb, key: AnyRow): AsyncGenerator<[AnyRow, AnyRow]> {
      const { source } = through!;
      for (const found of (await explain(db, plan!, key)).rows) {
        const values = Object.fromEntries(
          [...adds].map(([at, each]) => [each.name, each.acceptCalculated(found.adds[at])]),
        );
        for (const row of source === plan!.source ? [found.row] : await rowsWithRoot(db, source, found.row))
          yield [row, values];
      }
    }
    const [fields, extras] = [through.presentation.columns, [...adds.values()]];
    return drillDown({ kind: 'inputs', of, through, storedKey: plan.index.columns, fields, extras, read }, codes);
  });
}

function showsAll({ presentation: { options, permissions } }: QueryDefinition): boolean {
  return !options.fields && !permissions.hide;
}

function hasNoRowRules(query: QueryDefinition): boolean {
  const { options, permissions } = query.presentation;
  return hasPlainRules(query) && !options.filter && !options.filterForUser && !permissions.auth && !permissions.custom;
}

/** By their place among the plan's totals. */
function addedColumns({ name, totals }: ServicePlan): Map<number, Column> {
  const columns = new Map<number, Column>();
  for (const [at, { column, aggregate }] of totals.entries()) {
    if (aggregate.name !== 'sum' || !NUMBERS.includes(column.spec.type) || column.wireName.length > 50) continue;
    const { type, precision, scale } = column.spec;
    const spec = { type, precision, scale, title: `Adds to ${column.title}` };
    columns.set(at, new Column(name, `addsTo${column.name[0]!.toUpperCase()}${column.name.slice(1)}`, spec));
  }
  return columns;
}
