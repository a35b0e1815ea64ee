import type { Lens } from '@tidewire/access';
import type { SourceRequest } from '@tidewire/app';
import { parse, type Predicate } from '@tidewire/criteria';
import { columnList, fieldSql, isCountedBySql, rowKeysOf, splitCriteria, type Condition } from '@tidewire/db';
import type { SortKey } from '@tidewire/live';
import { isView, type AnyRow, type Source } from '@tidewire/model';
import type { Asking, Reading } from './reading.js';
import { memoryTest, sqlTest } from './search.js';

/** Has SQL do as much of a request as it can do exactly. */
export async function readSource(request: SourceRequest, asking: Asking): Promise<Reading> {
  const { user, lens, input, details, store, db, timeZone } = asking;
  const { presentation, filterForRequest } = request;
  const { options, shared } = presentation;
  const source = isView(request.source) ? request.source.bind(input as never) : request.source;
  const now = Date.now();

  const template = (await options.criteriaTemplate?.({ user, input, db })) ?? '';
  const ownCriteria = parse(template, presentation.sharedColumns, { timeZone });
  const own = splitCriteria(ownCriteria, (name) => fieldSql(source, name), now);
  const client = splitCriteria(details.criteria, (name) => visibleSql(source, lens, name), now);
  const where: Condition[] = [...own.where, ...client.where];
  // These run on the row as the user sees it.
  const tests: Predicate[] = client.rest ? [client.rest] : [];
  for (const key of request.keys.filter(({ name }) => Object.hasOwn(input, name))) {
    const { column, isInRow } = key.field;
    const sql = isInRow ? visibleSql(source, lens, column.name) : columnList([column], 'root');
    if (sql) where.push(sqlTest(key, input[key.name], sql));
    else tests.push(memoryTest(key, input[key.name]));
  }
  if (filterForRequest) tests.push((row) => presentation.passes(() => filterForRequest(row, { user, input })));

  const { orderSql, sortBy } = orderOf(request, lens, details.order);
  const dropsRows = !!(own.rest ?? options.filter ?? options.filterForUser ?? lens.admits) || tests.length > 0;
  const isPagedBySql = !dropsRows && sortBy.length === 0 && isCountedBySql(source);
  // The extra row says whether there are more.
  const page = isPagedBySql ? { offset: details.offset, limit: details.maxRows + 1 } : undefined;
  const personal = presentation.personal(user, lens);
  return {
    batches: store.scan(source, { where, orderSql, page }),
    sortBy,
    count: page && (() => store.count(source, where)),
    show(stored: AnyRow) {
      const common = shared ? shared(stored) : stored;
      if (!common || own.rest?.(common) === false) return null;
      const row = personal ? personal(common) : common;
      return row && tests.every((test) => test(row)) ? row : null;
    },
  };
}

/** SQL has the stored value, so nothing that a client asks of a hidden field may go there. */
function visibleSql(source: Source, { hidden }: Lens, name: string): string | undefined {
  return hidden.has(name) ? undefined : fieldSql(source, name);
}

/** A total order, in SQL if it has every field of it. If not, SQL just puts the ties in order. */
function orderOf(
  { source, presentation }: SourceRequest,
  lens: Lens,
  asked: readonly SortKey[],
): { orderSql: string[]; sortBy: readonly SortKey[] } {
  const rowKeys = rowKeysOf(source);
  // The order of a hidden key would tell of its values. Rows that tie on every shown field are alike to the client.
  const isKeyHidden = rowKeys.some(({ shownAs }) => shownAs.some((name) => lens.hidden.has(name)));
  const shown = isKeyHidden ? presentation.columns.map((column) => ({ column, descending: false })) : [];
  const keys = [...asked, ...shown].filter(({ column }) => lens.hidden.get(column.name) !== true);
  const ties = isKeyHidden ? [] : rowKeys.flatMap(({ sql }) => sql ?? []);
  const terms = keys.map(({ column, descending }) => {
    const sql = visibleSql(source, lens, column.name);
    return sql && descending ? `${sql} DESC` : sql;
  });
  return terms.every((term) => term !== undefined)
    ? { orderSql: [...terms, ...ties], sortBy: [] }
    : { orderSql: ties, sortBy: keys };
}
