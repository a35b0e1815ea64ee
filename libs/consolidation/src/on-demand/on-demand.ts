import type { RangeValues, ReadDb } from '@tidewire/db';
import { compareRows, TidewireError, type AnyRow, type Source } from '@tidewire/model';
import type { Plan } from '../definition/plan.js';
import { Groups, type Group } from '../groups.js';
import type { Member } from '../member.js';
import { outputRow } from '../output-row.js';
import { groupProblem, missingRow, resultLine, rowProblem, tallyLine } from '../wording.js';
import { changedMembers, givenMembers, storedMember, storedMembers } from './input-rows.js';
import { relatedRows } from './related-rows.js';

/** Totals for one caller. Whatever fails is thrown, as a total with a row left out must not pass for the truth. */
class Calculation {
  private readonly touched = new Map<string, Group>();
  private readonly groups: Groups;

  constructor(private readonly plan: Plan) {
    this.groups = new Groups(plan, (group, member, terms, sign) => {
      if (plan.logFunctions) console.info(tallyLine(plan, group, member, terms, sign));
      this.touched.set(group.id, group);
    });
  }

  /** A row that is replaced adds nothing, but its group is among the results. */
  count(member: Member, isReplaced: boolean = false): void {
    try {
      const share = this.groups.join(member);
      if (share && isReplaced) this.groups.leave(member, share);
    } catch (cause) {
      throw new Error(rowProblem(this.plan, member, cause), { cause });
    }
  }

  /** In the order in which rows first reached them. */
  get reached(): Group[] {
    return [...this.touched.values()].filter(({ size }) => size > 0 || this.plan.whenEmpty === 'KEEP');
  }

  get sorted(): Group[] {
    return this.reached.sort((left, right) => compareRows(this.plan.index.columns, left.key, right.key));
  }

  async results(db: ReadDb, groups: readonly Group[] = this.sorted): Promise<AnyRow[]> {
    const { plan } = this;
    const { output, index, isStored, onNotFound } = plan;
    const keys = groups.map(({ key }) => key);
    const stored = isStored ? await db.getAllAsList(output, keys, { index: index.name }) : [];
    const related = await relatedRows(db, plan, groups);
    return groups.flatMap((group, at) => {
      if (stored[at] || onNotFound === 'BUILD') return [this.result(group, stored[at] ?? null, related[at]!)];
      if (onNotFound === 'FAIL') throw new TidewireError('RECORD_NOT_FOUND', missingRow(plan, group.key));
      console[onNotFound === 'WARN' ? 'warn' : 'info'](missingRow(plan, group.key));
      return [];
    });
  }

  result(group: Group, stored: AnyRow | null, related: AnyRow): AnyRow {
    const { plan } = this;
    try {
      const row = outputRow(plan, group, stored, related);
      if (plan.logFunctions) console.info(resultLine(plan, row));
      return row;
    } catch (cause) {
      const problem = groupProblem(plan, group.key, cause);
      throw cause instanceof TidewireError ? new TidewireError(cause.code, problem) : new Error(problem, { cause });
    }
  }
}

function ofGiven(plan: Plan, rows: Iterable<unknown>): Calculation {
  const calculation = new Calculation(plan);
  for (const member of givenMembers(plan.source, rows as Iterable<AnyRow>)) calculation.count(member);
  return calculation;
}

export function consolidateAlone(plan: Plan, rows: Iterable<unknown>): AnyRow[] {
  const calculation = ofGiven(plan, rows);
  const related = Object.fromEntries(Object.keys(plan.related).map((name) => [name, null]));
  return calculation.sorted.map((group) => calculation.result(group, null, related));
}

/** The untyped code behind `using`. */
export class OnDemand {
  constructor(
    private readonly plan: Plan,
    private readonly db: ReadDb,
  ) {}

  consolidate(rows: Iterable<AnyRow>): Promise<AnyRow[]> {
    return this.db.readTransaction((db) => ofGiven(this.plan, rows).results(db));
  }

  get(key: AnyRow): Promise<AnyRow | null> {
    return this.db.readTransaction(async (db) => {
      const calculation = new Calculation(this.plan);
      const member = await storedMember(db, this.source, key);
      if (member) calculation.count(member);
      return (await calculation.results(db, calculation.reached.slice(0, 1)))[0] ?? null;
    });
  }

  getRange(range?: RangeValues): Promise<AnyRow[]> {
    return this.whatIf(range, []);
  }

  whatIf(range: RangeValues | undefined, changes: Iterable<AnyRow>): Promise<AnyRow[]> {
    return this.db.readTransaction(async (db) => {
      const calculation = new Calculation(this.plan);
      const changed = await changedMembers(db, this.source, changes);
      for await (const member of storedMembers(db, this.source, range))
        calculation.count(member, changed.has(member.rootId));
      for (const members of changed.values()) for (const member of members) calculation.count(member);
      return calculation.results(db);
    });
  }

  private get source(): Source {
    const { name, source } = this.plan;
    if (!source) throw new TidewireError('INVALID_PARAMETER', `${name} has no stored input: call consolidate`);
    return source;
  }
}
