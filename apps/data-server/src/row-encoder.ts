import { rowRef, type RowChange } from '@tidewire/live';
import { toWireRow, type Column } from '@tidewire/model';

export interface EncodedRows {
  /** The JSON text of each. */
  readonly rows: readonly string[];
  readonly moves: readonly string[];
}

/** Encoders and their texts last one turn of the event loop, in which a change reaches all its subscribers. */
let encoders: Map<string, RowEncoder> | undefined;

/** Writes changes as the rows of a QUERY_UPDATE, once for all the subscriptions that have the same fields. */
export class RowEncoder {
  private readonly texts = new Map<object, string>();
  private readonly lists = new Map<readonly RowChange[], EncodedRows>();

  private constructor(private readonly columns: readonly Column[]) {}

  /** `key` names the query and the fields. */
  static shared(key: string, columns: readonly Column[]): RowEncoder {
    if (!encoders) setImmediate(() => (encoders = undefined));
    encoders ??= new Map();
    if (!encoders.has(key)) encoders.set(key, new RowEncoder(columns));
    return encoders.get(key)!;
  }

  /** A change to none of the encoder's fields is left out. */
  encode(changes: readonly RowChange[]): EncodedRows {
    let encoded = this.lists.get(changes);
    if (encoded) return encoded;
    const rows: string[] = [];
    const moves: string[] = [];
    for (const change of changes) {
      const { live, before, after } = change;
      // Each window makes its own change for a row that enters, but the row is the same.
      const subject = before ? change : after!;
      let text = this.texts.get(subject);
      if (text === undefined) this.texts.set(subject, (text = this.write(change)));
      if (text) rows.push(text);
      if (!before || !after) moves.push(`${after ? '+' : '-'}${rowRef(live)}`);
    }
    this.lists.set(changes, (encoded = { rows, moves }));
    return encoded;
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
