import { didYouMean, showValue, type Column } from '@tidewire/model';
import type { GridRow } from './grid.js';
import type { Notices } from './notices.js';
import type { ReadOptions } from './options.js';
import { DataFileError, type Place } from './place.js';
import { findNamed, fold, type Target } from './target.js';

/** Finds the fields that headings stand for: by name or by title, however they are spelled. */
export class Headings {
  private readonly renamed: ReadonlyMap<string, string>;
  private readonly ignored: ReadonlySet<string>;
  private readonly known: ReadonlySet<string>;

  constructor(targets: readonly Target[], { rename = {}, ignore = [] }: ReadOptions) {
    this.renamed = new Map(Object.entries(rename).map(([heading, name]) => [fold(heading), name]));
    this.ignored = new Set(ignore.map(fold));
    const names = targets.flatMap(({ columns }) => columns.flatMap(({ wireName, title }) => [wireName, title]));
    this.known = new Set([...names.map(fold), ...this.renamed.keys()].filter(Boolean));
  }

  readonly isHeading = (text: string): boolean => this.known.has(fold(text));

  /** The number of fields that a row names. */
  score({ columns }: Target, { cells }: GridRow): number {
    const found = cells.filter(({ text }) => this.isHeading(text)).map(({ text }) => this.find(columns, text));
    return new Set(found.filter(Boolean)).size;
  }

  /** The field of each cell of the header, if it has one. */
  match(target: Target, { cells }: GridRow, place: Place, notices: Notices): (Column | undefined)[] {
    const fields = cells.map(({ text }) =>
      this.ignored.has(fold(text)) ? undefined : this.find(target.columns, text),
    );
    const absent = target.columns.filter((column) => !fields.includes(column)).map(({ wireName }) => wireName);
    cells.forEach(({ text }, at) => {
      const field = fields[at];
      if (field && fields.indexOf(field) < at) {
        throw new DataFileError(place, `columns ${fields.indexOf(field) + 1} and ${at + 1} are both ${field.wireName}`);
      }
      if (field || text === '' || this.ignored.has(fold(text))) return;
      const renamed = this.renamed.get(fold(text));
      const problem = `${target.name} has no field ${showValue(renamed ?? text)}`;
      // Dropping a misspelt column would put defaults in place of its values.
      const hint = didYouMean(renamed ?? text, absent) || startsLike(text, absent);
      if (hint || renamed) {
        const advice = 'Correct the header, or use --rename HEADING=FIELD or --ignore HEADING';
        throw new DataFileError(place, `${problem}${hint || '.'} ${advice}`, 'UNKNOWN_FIELD');
      }
      notices.tell(place, `${problem}, so that column is left out. --rename HEADING=FIELD reads it`);
    });
    return fields;
  }

  private find(columns: readonly Column[], heading: string): Column | undefined {
    const name = this.renamed.get(fold(heading)) ?? heading;
    return findNamed(name, columns, ({ wireName }) => wireName) ?? findNamed(name, columns, ({ title }) => title);
  }
}

/** For a heading with a remark after it, such as `Price (EUR)`. */
function startsLike(heading: string, names: readonly string[]): string {
  const name = findNamed(heading.split(/[([]/)[0]!, names, (each) => each);
  return name ? `. Did you mean ${name}?` : '';
}
