import { explain, servicePlanOf, type ConsolidatorDefinition, type ServicePlan } from '@tidewire/consolidation';
import type { ReadDb } from '@tidewire/db';
import { Column, type AnyRow, type Source } from '@tidewire/model';
import type { QueryDefinition } from '../../resources/query.js';
import { drillDown, hasPlainRules, rowsWithRoot, type Codes, type DrillDown } from './drill-down.js';

const NUMBERS = ['SHORT', 'INT', 'LONG', 'DOUBLE', 'BIGDECIMAL'];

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
