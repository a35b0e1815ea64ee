import { columnList, SessionStore, totalOrder, type Condition, type Transactions } from '@tidewire/db';
import { isView, type AnyRow, type Column, type Index, type Source } from '@tidewire/model';

function compared(columns: readonly Column[], operator: string, row: AnyRow): Condition {
  return (parameters) => {
    const values = columns.map((column) => parameters.value(column, row[column.name]));
    return `(${columnList(columns, 'root')}) ${operator} (${values.join(', ')})`;
  };
}

/** A place in a table or view, in the order of an index. It holds no transaction open between moves. */
export class RowCursor {
  index: Index;
  /** A view need not show the key of its root table, so the place is kept as a row of that table. */
  private place: { readonly root: AnyRow; readonly rows: AnyRow[]; readonly at: number } | undefined;

  constructor(
    private readonly transactions: Transactions,
    private readonly source: Source,
  ) {
    this.index = source.root.primaryKey;
  }

  /** The first row, or the last, with `key` in the leading fields of the index. */
  async seek(index: Index, { fromEnd = false, key = {} as AnyRow }): Promise<AnyRow | undefined> {
    this.index = index;
    this.place = undefined;
    const columns = index.columns.filter(({ name }) => name in key);
    return this.moveTo(columns.length > 0 ? [compared(columns, '=', key)] : [], fromEnd);
  }

  async step(backwards: boolean): Promise<AnyRow | undefined> {
    if (!this.place) return this.moveTo([], backwards);
    const at = this.place.at + (backwards ? -1 : 1);
    const sibling = this.place.rows[at];
    if (!sibling) return this.moveTo([compared(this.order, backwards ? '<' : '>', this.place.root)], backwards);
    this.place = { ...this.place, at };
    return sibling;
  }

  private get order(): Column[] {
    return totalOrder(this.source.root, this.index);
  }

  private moveTo(where: Condition[], descending: boolean): Promise<AnyRow | undefined> {
    const { source, order: orderBy } = this;
    return this.transactions.read(async (session) => {
      const store = new SessionStore(session);
      const viewRows = async (root: AnyRow): Promise<AnyRow[]> =>
        (await Array.fromAsync(store.scan(source, { where: [compared(orderBy, '=', root)], orderBy }))).flat();
      for await (const roots of store.scan(source.root, { where, orderBy, descending })) {
        for (const root of roots) {
          const rows = isView(source) ? await viewRows(root) : [root];
          if (rows.length === 0) continue;
          this.place = { root, rows, at: descending ? rows.length - 1 : 0 };
          return rows[this.place.at];
        }
      }
      return undefined;
    });
  }
}
