import { rowRef, type RowChange } from '@tidewire/live';
import { toWireRow, type Column } from '@tidewire/model';

/** Writes changes as the rows of a QUERY_UPDATE, once for all the subscriptions that share the encoder. */
export class RowEncoder {
  private readonly texts = new WeakMap<RowChange, string>();

  constructor(private readonly columns: readonly Column[]) {}

  /** Empty for a change to none of the encoder's fields. */
  encode(change: RowChange): string {
    let text = this.texts.get(change);
    if (text === undefined) this.texts.set(change, (text = this.write(change)));
    return text;
  }

  private write({ live, before, after, changed }: RowChange): string {
    const operation = !before ? 'INSERT' : after ? 'MODIFY' : 'DELETE';
    const columns = before ? changed.filter((column) => this.columns.includes(column)) : this.columns;
    if (operation === 'MODIFY' && columns.length === 0) return '';
    const row: Record<string, unknown> = after ? toWireRow(columns, after) : {};
    row.DETAILS = { OPERATION: operation, ROW_REF: rowRef(live) };
    return JSON.stringify(row);
  }
}
