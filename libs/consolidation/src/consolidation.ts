import { RecordMap, type LiveRow, type Mirror, type RowChange, type RowIndex } from '@tidewire/live';
import { changedColumns, keyOf, pickFields, type AnyRow } from '@tidewire/model';
import type { ServicePlan } from './definition/plan.js';
import { Group, Groups, type Share } from './groups.js';
import { correctionOf, type Correction } from './output-row.js';
import { groupProblem, missingRow, resultLine, rowProblem, tallyLine } from './wording.js';

/** While so many stand, further ones are counted and not logged. */
const MAX_LOGGED_PROBLEMS = 20;

type Watched = ReturnType<Mirror['watch']>;

export interface ConsolidationLog {
  info(message: string): void;
  warn(message: string): void;
}

/** Keeps one consolidator's totals, and works out what to write so that the output table equals them. */
export class Consolidation {
  /** Why an input row is left out, or a group is not written. */
  private readonly problems = new Map<LiveRow | string, string>();
  /** The keys of the groups whose result failed or was refused. */
  private readonly failed = new Map<string, AnyRow>();
  /** The groups that have no output row, and may not make one. */
  private readonly homeless = new Set<string>();
  private readonly shares = new RecordMap<LiveRow, Share>((live) => live.rootId);
  /** The ids to look at again, each with its group if that is new. */
  private readonly stale = new Map<string, Group | undefined>();
  /** The last MODIFY given out for each group, until a change to its row comes. */
  private readonly written = new Map<string, AnyRow | undefined>();
  private readonly groups: Groups;
  private readonly input: Watched;
  private readonly outputs: Watched;
  private readonly outputRows: RowIndex;
  private readonly related: { name: string; rows: RowIndex }[];
  private lastLogged: string | undefined;

  constructor(
    readonly plan: ServicePlan,
    mirror: Mirror,
    private readonly log: ConsolidationLog,
  ) {
    const { source, output, index, related, logFunctions } = plan;
    this.groups = new Groups(plan, (group, member, terms, sign) => {
      if (logFunctions) log.info(tallyLine(plan, group, member, terms, sign));
      if (group.size === 1 && sign > 0) this.stale.set(group.id, group);
      else this.markStale(group.key, group.id);
    });
    this.outputRows = mirror.copyOf(output).index(index.columns);
    this.input = mirror.watch(source, (changes) => changes.forEach(({ live }) => this.recount(live)));
    // The output is followed too, so that a row changed by hand, or left behind by an earlier run, is mended.
    this.outputs = mirror.watch(output, (changes) => {
      forEachVersion(
        changes.filter((change) => !this.isEcho(change)),
        (row) => this.markStale(row),
      );
    });
    this.related = Object.entries(related).map(([name, table]) => {
      const { columns } = table.primaryKey;
      const outputs = mirror.copyOf(output).index(columns.map((column) => output.column(column.name)));
      const markRelatives = (row: AnyRow): void => {
        outputs.rowsAt(keyOf(columns, row))?.forEach((each) => this.markStale(each));
        // A group that failed may have no output row to find it by.
        for (const key of this.failed.values()) if (keyOf(columns, key) === keyOf(columns, row)) this.markStale(key);
      };
      mirror.watch(table, (changes) => forEachVersion(changes, markRelatives));
      return { name, rows: mirror.copyOf(table).index(columns) };
    });
  }

  /** The first thing that is wrong, and how many more there are. */
  get problem(): string | undefined {
    const [first] = this.problems.values();
    return this.problems.size > 1 ? `${first} (and ${this.problems.size - 1} more)` : first;
  }

  /** Whether `onNotFound: 'FAIL'` applies. */
  get hasFailed(): boolean {
    return this.plan.onNotFound === 'FAIL' && this.homeless.size > 0;
  }

  get hasWork(): boolean {
    return this.stale.size > 0;
  }

  /**
   * The writes for up to `limit` of the groups touched since they were last taken. The copy of the output lags behind
   * earlier writes, but each of those comes back through the feed, and all but the last make its group stale again, so the table ends
   * up right.
   */
  takeCorrections(limit: number = Infinity): Correction[] {
    const corrections: Correction[] = [];
    let taken = 0;
    for (const [id, newGroup] of this.stale) {
      if (++taken > limit) break;
      this.stale.delete(id);
      const correction = this.review(id, newGroup);
      if (correction) corrections.push(correction);
      if (correction?.operation === 'MODIFY') this.written.set(id, correction.values);
      else this.written.delete(id);
    }
    return corrections;
  }

  /** Records that the database refused a correction. The group's next change tries again. */
  refused({ values }: Correction, error: unknown): void {
    this.failGroup(keyOf(this.plan.index.columns, values), values, error);
  }

  /** Has every group and output row looked at again, for when writes or their echoes may have been lost. */
  reviewAll(): void {
    for (const { id, key } of this.groups.byId.values()) this.markStale(key, id);
    for (const { row } of this.outputs.rows()) this.markStale(row);
    for (const key of this.failed.values()) this.markStale(key);
  }

  /** For a replica that is not writing. It must `reviewAll` before it does. */
  dropWork(): void {
    for (const id of [...this.failed.keys(), ...this.homeless]) this.problems.delete(id);
    for (const each of [this.stale, this.failed, this.homeless, this.written]) each.clear();
  }

  /** Throws the totals away, and counts every row again. */
  recompute(): void {
    this.groups.byId.clear();
    this.shares.clear();
    this.dropWork();
    for (const live of this.input.rows()) this.recount(live);
    this.reviewAll();
  }

  /** Whether the change is just the last write coming back, which needs no second look. */
  private isEcho({ after, changed }: RowChange): boolean {
    if (!after) return false;
    const { index, owned } = this.plan;
    const id = keyOf(index.columns, after);
    const values = this.written.get(id);
    if (!values) return false;
    // Not deleted, as the map would be rebuilt again and again.
    this.written.set(id, undefined);
    const isOwnDoing =
      changed.length > 0 && changed.every((column) => column.name === 'timestamp' || owned.includes(column));
    return isOwnDoing && changedColumns(owned, values, after).length === 0;
  }

  private markStale(key: AnyRow, id: string = keyOf(this.plan.index.columns, key)): void {
    if (!this.stale.has(id)) this.stale.set(id, undefined);
  }

  private recount(live: LiveRow): void {
    const before = this.shares.get(live);
    if (before) this.groups.leave(live, before);
    let share: Share | undefined;
    try {
      share = live.isGone ? undefined : this.groups.join(live);
      this.problems.delete(live);
    } catch (error) {
      this.report(live, rowProblem(this.plan, live, error));
    }
    if (share) this.shares.set(live, share);
    else this.shares.delete(live);
  }

  private review(id: string, newGroup: Group | undefined): Correction | undefined {
    const { plan } = this;
    const [stored = null] = this.outputRows.rowsAt(id) ?? [];
    // A group that came and went between two writes still gets its row, so that timing decides nothing.
    const fleeting = plan.onNotFound === 'BUILD' ? newGroup : undefined;
    const group =
      this.groups.byId.get(id) ?? (stored ? new Group(plan, id, pickFields(plan.index.columns, stored)) : fleeting);
    if (group && !stored && plan.onNotFound !== 'BUILD') return void this.notFound(group);
    try {
      const correction = group && correctionOf(plan, group, stored, this.relativesOf(group));
      for (const each of [this.problems, this.failed, this.homeless]) each.delete(id);
      if (plan.logFunctions && correction && correction.operation !== 'DELETE')
        this.log.info(resultLine(plan, correction.values));
      return correction;
    } catch (error) {
      this.homeless.delete(id);
      return void this.failGroup(id, group!.key, error);
    }
  }

  private relativesOf({ key }: Group): AnyRow {
    const related: AnyRow = {};
    for (const { name, rows } of this.related) [related[name] = null] = rows.rowsAt(keyOf(rows.columns, key)) ?? [];
    return related;
  }

  private notFound({ id, key }: Group): void {
    if (this.homeless.has(id)) return;
    for (const each of [this.problems, this.failed]) each.delete(id);
    this.homeless.add(id);
    if (this.plan.onNotFound === 'LOG') this.log.info(missingRow(this.plan, key));
    else this.report(id, missingRow(this.plan, key));
  }

  private failGroup(id: string, key: AnyRow, error: unknown): void {
    // No later change would clear the problem of a group that has left no trace.
    if (!this.groups.byId.has(id) && !this.outputRows.rowsAt(id)) return void this.problems.delete(id);
    this.failed.set(id, key);
    this.report(id, groupProblem(this.plan, key, error));
  }

  private report(subject: LiveRow | string, problem: string): void {
    const isNews = !this.problems.has(subject) && problem !== this.lastLogged;
    if (isNews && this.problems.size < MAX_LOGGED_PROBLEMS) this.log.warn((this.lastLogged = problem));
    this.problems.set(subject, problem);
  }
}

function forEachVersion(changes: readonly RowChange[], visit: (row: AnyRow) => void): void {
  for (const { before, after } of changes) {
    if (before) visit(before);
    if (after) visit(after);
  }
}
