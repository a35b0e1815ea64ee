import { rowRef, type RowChange } from '@tidewire/live';
import { TidewireError, toWireRow, type Column } from '@tidewire/model';
import { NO_ROWS, type Rows } from '@tidewire/protocol';

const MAX_UPDATE_CHARACTERS = 200_000_000;

/** Encoders and their texts last one turn of the event loop, in which a change reaches all its subscribers. */
let encoders: Map<string, RowEncoder> | undefined;

/** Writes changes as the rows of a QUERY_UPDATE, once for all the subscriptions that have the same fields. */
export class RowEncoder {
  private readonly texts = new Map<object, string>();
  /** The latest list of each length. Windows that see the same changes do so one after another. */
  private readonly lists = new Map<number, { changes: readonly RowChange[]; rows: Rows }>();

  private constructor(private readonly columns: readonly Column[]) {}

  /** `key` names the query and the fields. */
  static shared(key: string, columns: readonly Column[]): RowEncoder {
    if (!encoders) setImmediate(() => (encoders = undefined));
    encoders ??= new Map();
    if (!encoders.has(key)) encoders.set(key, new RowEncoder(columns));
    return encoders.get(key)!;
  }

  /** A change to none of the encoder's fields is left out. */
  encode(changes: readonly RowChange[]): Rows {
    if (changes.length === 0) return NO_ROWS;
    const known = this.lists.get(changes.length);
    if (known && (known.changes === changes || changes.every((change, at) => isSame(change, known.changes[at]!))))
      return known.rows;
    const texts: string[] = [];
    const left: string[] = [];
    const entered: string[] = [];
    let characters = 0;
    for (const change of changes) {
      const { live, before, after } = change;
      // Each window makes its own change for a row that enters, but the row is the same.
      const subject = before ? change : after!;
      let text = this.texts.get(subject);
      if (text === undefined) this.texts.set(subject, (text = this.write(change)));
      if (text) texts.push(text);
      if (!before || !after) (after ? entered : left).push(rowRef(live));
      if ((characters += text.length) > MAX_UPDATE_CHARACTERS) {
        throw new TidewireError(
          'MESSAGE_TOO_LARGE',
          'One update would be over 200 MB. Lower MAX_ROWS and MAX_VIEW, or choose FIELDS',
        );
      }
    }
    const rows = { text: texts.join(), left, entered };
    this.lists.set(changes.length, { changes, rows });
    return rows;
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

function isSame(left: RowChange, right: RowChange): boolean {
  if (left === right) return true;
  return left.live === right.live && left.after === right.after && (left.after ? !left.before && !right.before : true);
}
