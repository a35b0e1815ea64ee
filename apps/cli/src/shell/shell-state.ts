import type { Transactions } from '@tidewire/db';
import { requireBound, type AnyRow, type Column, type Source } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { readValue } from '@tidewire/tabular';
import type { SpellingOptions } from '../commands/load-options.js';
import { printable } from '../printable.js';
import { message, record, type Result } from './result.js';
import { RowCursor } from './row-cursor.js';
import type { Word } from './words.js';

export interface ShellCommand {
  /** The name, and then its arguments. */
  readonly usage: string;
  readonly help: string;
  readonly aliases?: readonly string[];
  /** Gets the rest of the line as one word, quotes and all. */
  readonly takesLine?: boolean;
  run(shell: ShellState, words: Word[]): Promise<Result | void> | Result | void;
}

/** The table or view in use. */
export class Selection {
  readonly cursor: RowCursor;
  shown: readonly Column[];
  /** The last row that was read or written. */
  stored: AnyRow = {};
  /** What `set` has changed since. */
  edits: AnyRow = {};

  constructor(
    transactions: Transactions,
    readonly source: Source,
  ) {
    requireBound(source);
    this.cursor = new RowCursor(transactions, source);
    this.shown = source.columns;
  }

  get row(): AnyRow {
    return { ...this.stored, ...this.edits };
  }

  /** Makes a row the current one. With none, nothing is current, so that a later write cannot hit the wrong row. */
  take(row: AnyRow | undefined): Result {
    [this.stored, this.edits] = [row ?? {}, {}];
    return row ? record(this.shown, row) : message('No such row.', null);
  }
}

export class ShellState {
  mayWrite = false;
  selection: Selection | undefined;

  constructor(
    readonly transactions: Transactions,
    readonly user: string,
    /** The zone of "today" in criteria. */
    readonly timeZone: string,
    private readonly spelling: SpellingOptions,
  ) {}

  get selected(): Selection {
    if (!this.selection) throw new PlainError('Choose a table first: table NAME');
    return this.selection;
  }

  /** Values are spelled as in data files. Unquoted `null` is null. */
  valueOf(column: Column, { text, isQuoted }: Word): unknown {
    if (text === 'null' && !isQuoted) return null;
    const onNotice = ({ message }: { message: string }): void => console.error(`Note: ${printable(message)}`);
    return readValue(column, text, isQuoted, { ...this.spelling, onNotice });
  }
}
