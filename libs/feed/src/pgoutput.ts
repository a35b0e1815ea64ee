// https://www.postgresql.org/docs/current/protocol-logicalrep-message-formats.html, protocol version 1.
// Every string here has one character for each byte of UTF-8, as in Latin-1. The relay passes text on without decoding it.

export const POSTGRES_EPOCH_MS = Date.UTC(2000, 0, 1);

export interface Relation {
  readonly name: string;
  readonly columns: readonly string[];
  /** Changes when a column's name or type does. */
  readonly signature: string;
}

/** Undefined stands for a large value that the update did not change, and that PostgreSQL therefore left out. */
export type Tuple = (string | null | undefined)[];

export type Decoded =
  | { readonly kind: 'begin'; readonly time: number; readonly xid: number }
  | { readonly kind: 'commit'; readonly end: bigint }
  | { readonly kind: 'write' | 'delete'; readonly relation: Relation; readonly tuple: Tuple }
  /** The tables were emptied or changed their shape. */
  | { readonly kind: 'invalidate'; readonly relations: readonly Relation[] }
  | { readonly kind: 'message'; readonly prefix: string; readonly content: string }
  | { readonly kind: 'other' };

class Cursor {
  at = 1;

  constructor(private readonly bytes: string) {}

  skip(count: number): this {
    this.at += count;
    return this;
  }

  letter(): string {
    return this.bytes[this.at++]!;
  }

  number(size: 2 | 4): number {
    let value = 0;
    for (const end = this.at + size; this.at < end; this.at++) value = value * 256 + this.bytes.charCodeAt(this.at);
    return value;
  }

  int64(): bigint {
    return (BigInt(this.number(4)) << 32n) + BigInt(this.number(4));
  }

  name(): string {
    const start = this.at;
    this.at = this.bytes.indexOf('\0', start) + 1;
    return this.bytes.slice(start, this.at - 1);
  }

  text(): string {
    const length = this.number(4);
    return this.bytes.slice(this.at, (this.at += length));
  }

  tuple(old?: Tuple): Tuple {
    const tuple: Tuple = [];
    for (let count = this.number(2); tuple.length < count;) {
      const kind = this.letter();
      tuple.push(kind === 't' ? this.text() : kind === 'n' ? null : old?.[tuple.length]);
    }
    return tuple;
  }
}

export class PgoutputDecoder {
  private readonly relations = new Map<number, Relation>();

  decode(bytes: string): Decoded {
    const cursor = new Cursor(bytes);
    const relation = (): Relation => this.relations.get(cursor.number(4))!;
    switch (bytes[0]) {
      case 'B':
        return {
          kind: 'begin',
          time: Number(cursor.skip(8).int64() / 1000n) + POSTGRES_EPOCH_MS,
          xid: cursor.number(4),
        };
      case 'C':
        return { kind: 'commit', end: cursor.skip(9).int64() };
      case 'I':
        return { kind: 'write', relation: relation(), tuple: cursor.skip(1).tuple() };
      case 'U':
        return { kind: 'write', relation: relation(), tuple: updatedTuple(cursor) };
      case 'D':
        return { kind: 'delete', relation: relation(), tuple: cursor.skip(1).tuple() };
      case 'T': {
        const length = cursor.number(4);
        cursor.skip(1);
        return { kind: 'invalidate', relations: Array.from({ length }, relation) };
      }
      case 'M':
        return { kind: 'message', prefix: cursor.skip(9).name(), content: cursor.text() };
      case 'R':
        return this.describe(cursor);
      default:
        return { kind: 'other' };
    }
  }

  private describe(cursor: Cursor): Decoded {
    const id = cursor.number(4);
    const [, name] = [cursor.name(), cursor.name()];
    const columns = Array.from({ length: cursor.skip(1).number(2) }, () => ({
      name: cursor.skip(1).name(),
      type: [cursor.number(4), cursor.number(4)],
    }));
    const signature = JSON.stringify([name, columns]);
    const known = this.relations.get(id);
    if (known?.signature === signature) return { kind: 'other' };
    this.relations.set(id, { name, columns: columns.map((column) => column.name), signature });
    return known ? { kind: 'invalidate', relations: [known] } : { kind: 'other' };
  }
}

function updatedTuple(cursor: Cursor): Tuple {
  const part = cursor.letter();
  if (part === 'N') return cursor.tuple();
  const old = cursor.tuple();
  // 'O' is the whole old row, and 'K' only its key.
  return cursor.skip(1).tuple(part === 'O' ? old : undefined);
}
