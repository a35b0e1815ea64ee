import type { Session } from '@tidewire/db';
import type { Column, Table } from '@tidewire/model';
import {
  DataFileError,
  listDataFiles,
  noticeAt,
  readTables,
  type Batch,
  type DataInput,
  type DataRow,
  type Place,
  type Section,
} from '@tidewire/tabular';
import type { LoadOptions } from './load-options.js';
import { isSystemField, type LoadPlan } from './load-plan.js';
import { findTable } from './names.js';
import { missingValue } from './part-faults.js';
import { Stage } from './stage.js';

/** Reads and checks every file of a load, and copies its rows to the stages. */
export class FileStager {
  private readonly stages = new Map<Table, Stage>();
  private readonly onlyTable: Table | undefined;
  private skipped: Section<Table> | undefined;

  constructor(
    private readonly session: Session,
    private readonly plan: LoadPlan,
    private readonly options: LoadOptions,
  ) {
    this.onlyTable = options.table === undefined ? undefined : findTable(options.model, options.table);
  }

  async stageAll(): Promise<Stage[]> {
    const inputs: DataInput[] = [];
    for (const path of this.options.paths) {
      inputs.push(...(typeof path === 'string' ? await listDataFiles(path, this.options.onNotice) : [path]));
    }
    for (const input of inputs) await this.stageFile(input);
    if (this.skipped && this.stages.size === 0) {
      throw new DataFileError(this.skipped.place, `${this.skipped.target.name} is history, which only --recover loads`);
    }
    return [...this.stages.values()];
  }

  private async stageFile(input: DataInput): Promise<void> {
    const { options, plan } = this;
    const file = typeof input === 'string' ? input : input.name;
    let rows = 0;
    const batches = readTables(
      input,
      { named: options.model.tables, fallback: this.onlyTable, reads: plan.reads },
      { ...options, onProgress: (share) => options.onProgress?.({ stage: 'reading', file, rows, share }) },
    );
    try {
      let next: IteratorResult<Batch<Table>> = await batches.next();
      const rowsOf = async function* (section: Section<Table>): AsyncGenerator<DataRow[]> {
        for (; !next.done && next.value.section === section; next = await batches.next()) {
          rows += next.value.rows.length;
          yield next.value.rows;
        }
      };
      while (!next.done) await this.stageSection(next.value.section, rowsOf(next.value.section));
    } finally {
      await batches.return(undefined);
    }
  }

  private async stageSection(section: Section<Table>, batches: AsyncIterable<DataRow[]>): Promise<void> {
    const { target, place } = section;
    if (this.onlyTable && target !== this.onlyTable) {
      throw new DataFileError(place, `these rows are for ${target.name}, but --table says ${this.onlyTable.name}`);
    }
    if (this.plan.skips(target)) {
      this.skipped = section;
      this.tell(place, `${target.name} is skipped: only --recover loads history`);
      for await (const rows of batches) void rows;
      return;
    }
    this.plan.checkHeader(section);
    this.tellUnread(section);
    const stage = this.stages.get(target) ?? (await Stage.create(this.session, target));
    this.stages.set(target, stage);
    await stage.add(section, this.checked(section, batches));
  }

  private async *checked(section: Section<Table>, batches: AsyncIterable<DataRow[]>): AsyncGenerator<DataRow[]> {
    const { target, columns, place } = section;
    const needed = this.plan.neededIn(target).map((column) => columns.indexOf(column));
    const changed = this.plan.onlyInserts ? [] : this.plan.changedBy(section);
    const untold = new Set(changed.filter(({ spec }) => spec.notNull));
    for await (const rows of batches) {
      for (const { line, values } of rows) {
        for (const at of needed) if (values[at] === null) throw missingValue({ ...place, line }, columns[at]!);
        for (const column of untold) {
          if (values[columns.indexOf(column)] !== null) continue;
          untold.delete(column);
          const text = 'the field cannot be null, so an empty cell leaves a stored value as it is';
          this.tell({ ...place, line, column: column.wireName }, text);
        }
      }
      yield rows;
    }
  }

  private tellUnread({ target, columns, unread, place }: Section<Table>): void {
    const tellOf = (fields: readonly Column[], what: string): void => {
      if (fields.length > 0) this.tell(place, `${fields.map(({ wireName }) => wireName).join(', ')}: ${what}`);
    };
    if (this.plan.mode === 'delete') return;
    tellOf(unread.filter(isSystemField), 'left out, as only --recover keeps such values');
    const derived = unread.filter((column) => !target.stored.includes(column));
    tellOf(derived, 'left out, as such values are derived');
    const absent = target.stored.filter((column) => isSystemField(column) && !columns.includes(column));
    if (this.plan.mode === 'recover') tellOf(absent, 'not in the file, so given new values');
  }

  private tell(place: Place, text: string): void {
    this.options.onNotice?.(noticeAt(place, text));
  }
}
