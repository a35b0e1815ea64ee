import { ValueError, type Column } from '@tidewire/model';
import type { Cell } from './grid.js';
import type { Notices } from './notices.js';
import { DataFileError, type Place } from './place.js';
import type { CellContext, FileHabits, Respell } from './spellings/context.js';
import { AmbiguousValue, type Convention } from './spellings/convention.js';
import { dateOrderReadings, dateSpelling, dateTimeSpelling } from './spellings/dates.js';
import { isNumeric, numberReadings, numberSpelling } from './spellings/numbers.js';
import { booleanSpelling, bytesSpelling, enumSpelling, textSpelling } from './spellings/words.js';

/** Unquoted, this is null in a column of any type, as in PostgreSQL's and MySQL's exports. */
export const NULL_MARK = '\\N';
const MAX_KNOWN_DAYS = 10_000;

function spellingOf(column: Column): Respell {
  switch (column.spec.type) {
    case 'STRING':
      return textSpelling;
    case 'ENUM':
      return enumSpelling(column);
    case 'BOOLEAN':
      return booleanSpelling;
    case 'DATE':
      return dateSpelling;
    case 'DATETIME':
      return dateTimeSpelling;
    case 'RAW':
      return bytesSpelling;
    default:
      return numberSpelling(column);
  }
}

/** Reads the cells of one column into its field's values. */
export class CellReader implements CellContext {
  line = 0;
  private readonly respell: Respell;
  private readonly holdsText: boolean;
  private readonly nulls: readonly string[];
  /** Days repeat, and are slow to check. */
  private readonly days: Map<string, unknown> | undefined;

  constructor(
    private readonly column: Column,
    readonly habits: FileHabits,
    readonly delimiter: string | undefined,
    private readonly section: Place,
    private readonly notices: Notices,
  ) {
    this.respell = spellingOf(column);
    this.holdsText = column.spec.type === 'STRING' || column.spec.type === 'RAW';
    this.days = column.spec.type === 'DATE' ? new Map() : undefined;
    this.nulls = [NULL_MARK, ...(habits.options.null ?? [])];
  }

  /** Null for an empty cell, whether or not the field may be null. */
  read(cell: Cell, line: number): unknown {
    this.line = line;
    if (this.isEmpty(cell)) return null;
    try {
      if (cell.kind === 'error') throw new ValueError('a value that the spreadsheet has calculated');
      const value = this.days?.get(cell.text) ?? this.column.parse(this.respell(cell, this));
      if (this.days && this.days.size < MAX_KNOWN_DAYS) this.days.set(cell.text, value);
      return value;
    } catch (error) {
      const shown = this.column.show(cell.text);
      if (error instanceof AmbiguousValue) throw new DataFileError(this.place, `${shown} ${error.explanation}`);
      if (!(error instanceof ValueError)) throw error;
      const advice = /^(#?n\/?a|nan|none|nil|-+)$/i.test(cell.text) && !this.column.spec.sensitive;
      const problem = `expected ${error.expected}, but found ${shown}`;
      throw new DataFileError(this.place, advice ? `${problem}. --null ${shown} reads it as empty` : problem);
    }
  }

  /** Takes from a cell what it shows of one of the file's habits. */
  survey({ text, kind }: Cell, line: number, convention: Convention<string>): void {
    const { decimal, dateOrder } = this.habits;
    if (kind === 'number') return;
    if (convention === decimal && isNumeric(this.column) && /[.,]/.test(text))
      decimal.learn(numberReadings(text), line);
    if (convention === dateOrder && this.column.spec.type.startsWith('DATE')) {
      dateOrder.learn(dateOrderReadings(text), line);
    }
  }

  note(text: string): void {
    this.notices.tell(this.place, text);
  }

  private get place(): Place {
    return { ...this.section, line: this.line, column: this.column.wireName };
  }

  private isEmpty({ text, kind }: Cell): boolean {
    if (kind === 'quoted' && (this.holdsText || this.column.spec.values?.includes(text))) return false;
    if (text === '' || this.nulls.includes(text)) return true;
    const isNullWord = !this.holdsText && !this.column.spec.values && (text === 'NULL' || text === 'null');
    if (isNullWord) this.note('NULL is read as an empty cell');
    return isNullWord;
  }
}
