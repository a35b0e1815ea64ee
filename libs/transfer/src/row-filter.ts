import { parse, type Criteria } from '@tidewire/criteria';
import { fieldSql, splitCriteria, type Store } from '@tidewire/db';
import { TidewireError, type AnyRow, type Column, type Source } from '@tidewire/model';

/** The rows of a table or view that match criteria, or with none, all. */
export class RowFilter {
  private readonly criteria: Criteria | undefined;
  private readonly now = Date.now();

  constructor(
    private readonly source: Source,
    text?: string,
    timeZone?: string,
  ) {
    this.criteria = parse(text ?? '', source.columns, { timeZone });
    // Most likely a script's variable is not set, and every row is not what was meant.
    if (text !== undefined && !this.criteria)
      throw new TidewireError('INVALID_CRITERIA', 'The criteria are blank. For every row, write: true');
  }

  /** Gives batches in key order. Fields that are not among `wanted` may be null. */
  async *scan(store: Store, wanted: readonly Column[]): AsyncGenerator<AnyRow[]> {
    const { source, criteria } = this;
    const { where, rest } = splitCriteria(criteria, (name) => fieldSql(source, name), this.now);
    const columns = [...wanted, ...(criteria?.columns ?? [])];
    for await (const rows of store.scan(source, { where, columns, orderBy: source.root.primaryKey.columns }))
      yield rest ? rows.filter(rest) : rows;
  }
}
