import { pipeline } from 'node:stream/promises';
import { columnList, qualified, quote, translateError, type Session } from '@tidewire/db';
import type { Column, Table } from '@tidewire/model';
import type { DataRow, Section } from '@tidewire/tabular';
import { from as copyFrom } from 'pg-copy-streams';
import { LoadedIds } from './counters.js';

/** With more sections than this in one table, each is found by an index. */
const MAX_SCANNED_PARTS = 4;
const COPY_SPECIAL = /[\\\t\n\r]/g;
const COPY_ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** A section whose rows are in a stage, under its number. */
export interface Part {
  readonly number: number;
  readonly section: Section<Table>;
  readonly stage: Stage;
  rows: number;
}

/**
 * A temporary table for the rows that a load has for one table, each with its section and line. Nothing is locked
 * while files are read, and a row that the database refuses can be traced to its line.
 */
export class Stage {
  readonly name: string;
  readonly parts: Part[] = [];
  readonly ids: LoadedIds;

  private constructor(
    private readonly session: Session,
    readonly table: Table,
  ) {
    this.name = `pg_temp.${quote(session.uniqueName('tidewire_stage'))}`;
    this.ids = new LoadedIds(session, table);
  }

  static async create(session: Session, table: Table): Promise<Stage> {
    const stage = new Stage(session, table);
    await session.once(`CREATE TEMP TABLE ${stage.name} ON COMMIT DROP AS
      SELECT 0 AS __part, 0::bigint AS __line, ${columnList(table.stored)}
      FROM ${qualified(session.model, table.sqlName)} WITH NO DATA`);
    return stage;
  }

  async add(section: Section<Table>, batches: AsyncIterable<readonly DataRow[]>): Promise<Part> {
    const part: Part = { number: this.parts.length, section, stage: this, rows: 0 };
    this.parts.push(part);
    const names = ['__part', '__line', ...section.columns.map(({ sqlName }) => quote(sqlName))];
    let readFailure: Error | undefined;
    const texts = async function* (): AsyncGenerator<string> {
      try {
        for await (const rows of batches) yield part.stage.copyText(part, rows);
      } catch (error) {
        // The COPY is left to end in good order, and the transaction is undone afterwards.
        readFailure = error as Error;
      }
    };
    const copy = this.session.client.query(copyFrom(`COPY ${this.name} (${names.join(', ')}) FROM STDIN`));
    await pipeline(texts, copy).catch((error: unknown) => {
      throw translateError(this.session.model, error);
    });
    if (readFailure) throw readFailure;
    return part;
  }

  /** Lets the planner choose well among its joins. */
  async prepare(isJoined: boolean): Promise<void> {
    const hasManyParts = this.parts.length > MAX_SCANNED_PARTS;
    if (hasManyParts) await this.session.once(`CREATE INDEX ON ${this.name} (__part)`);
    if (hasManyParts || isJoined) await this.session.once(`ANALYZE ${this.name}`);
  }

  private copyText(part: Part, rows: readonly DataRow[]): string {
    const { columns } = part.section;
    this.ids.note(columns, rows);
    part.rows += rows.length;
    let text = '';
    for (const { line, values } of rows) {
      text += `${part.number}\t${line}`;
      for (let at = 0; at < columns.length; at++) text += `\t${copyValue(columns[at]!, values[at])}`;
      text += '\n';
    }
    return text;
  }
}

function copyValue(column: Column, value: unknown): string {
  const text = column.toSql(value);
  if (text === null) return '\\N';
  return text.search(COPY_SPECIAL) < 0 ? text : text.replace(COPY_SPECIAL, (special) => COPY_ESCAPES[special]!);
}
