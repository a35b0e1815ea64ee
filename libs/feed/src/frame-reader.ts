import type { Table, TableChange } from '@tidewire/model';
import { NEWLINE, type FrameHeader } from './frame.js';
import type { Snapshot } from './snapshot.js';

/** The feed cannot bring the reader's rows up to date, so it must load them again. */
export class ResetNeeded extends Error {}

/** Reads the messages that follow a snapshot, and gives the transactions that the snapshot did not see. */
export class FrameReader {
  /** Every transaction that committed before this position is in the snapshot or has been given. */
  position: string;
  private readonly source: string;
  private readonly tables: ReadonlyMap<string, Table>;
  /** For each table, where each of its stored columns is in a row of the feed. Null if one is missing. */
  private readonly layouts = new Map<Table, number[] | null>();
  private nextPart: number;
  /** The start of the frame came before the snapshot, which has seen its first transaction. */
  private isMidFrame: boolean;
  private unfinishedLine: Buffer[] = [];
  private changes: TableChange[] | undefined;

  constructor(
    tables: readonly Table[],
    /** The last message before the snapshot was taken. */
    last: FrameHeader,
    private readonly snapshot: Snapshot,
    private readonly onTransaction: (changes: TableChange[]) => void,
  ) {
    this.tables = new Map(tables.map((table) => [table.sqlName, table]));
    this.source = last.source;
    this.position = last.position ?? last.previous;
    this.isMidFrame = last.position === undefined;
    this.nextPart = this.isMidFrame ? last.part + 1 : 0;
  }

  read({ source, previous, part, position }: FrameHeader, body: Buffer): void {
    if (source !== this.source || previous !== this.position || (part !== 0 && part !== this.nextPart)) {
      throw new ResetNeeded('the feed has a gap');
    }
    if (part === 0) [this.isMidFrame, this.unfinishedLine, this.changes] = [false, [], undefined];
    if (this.isMidFrame) {
      // The rest of the frame may hold later transactions, and cannot be read without its start.
      if (position !== undefined) throw new ResetNeeded('it began in the middle of a large transaction');
    } else {
      this.readLines(body);
    }
    this.nextPart = position === undefined ? part + 1 : 0;
    this.position = position ?? previous;
  }

  private readLines(body: Buffer): void {
    const end = body.lastIndexOf(NEWLINE);
    if (end >= 0) {
      const text = Buffer.concat([...this.unfinishedLine.splice(0), body.subarray(0, end)]).toString();
      for (const line of text.split('\n')) this.readLine(line);
    }
    if (end + 1 < body.length) this.unfinishedLine.push(body.subarray(end + 1));
  }

  private readLine(line: string): void {
    const kind = line[0];
    const { changes } = this;
    if (kind === 'B') {
      this.changes = this.snapshot.sees(Number(line.slice(1))) ? undefined : [];
    } else if (kind === 'C') {
      if (changes?.length) this.onTransaction(changes);
    } else if (kind === 'X') {
      if (changes && line === 'X*') throw new ResetNeeded('the schema has changed');
      if (changes && this.tables.has(line.slice(1))) throw new ResetNeeded(`${line.slice(1)} was truncated or altered`);
    } else {
      const space = line.indexOf(' ');
      const table = this.tables.get(line.slice(1, space));
      if (table && kind === 'T') this.describe(table, JSON.parse(line.slice(space + 1)) as string[]);
      else if (table) changes?.push(this.changeOf(table, kind === 'D', line.slice(space + 1)));
    }
  }

  private describe(table: Table, columns: readonly string[]): void {
    const layout = table.stored.map(({ sqlName }) => columns.indexOf(sqlName));
    this.layouts.set(table, layout.includes(-1) ? null : layout);
  }

  private changeOf(table: Table, isDeleted: boolean, text: string): TableChange {
    if (isDeleted) return { table, recordId: BigInt(text), row: null };
    const layout = this.layouts.get(table);
    if (!layout) throw new ResetNeeded(`${table.sqlName} has lost a column`);
    const values = JSON.parse(text) as (string | null)[];
    const row = table.rowFromSql(layout.map((at) => values[at]!));
    return { table, recordId: row.recordId as bigint, row };
  }
}
