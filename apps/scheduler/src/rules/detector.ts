import { hash } from 'node:crypto';
import type { WorkerLog } from '@tidewire/feed';
import {
  compileDynamicRule,
  detailsOf,
  type CompiledDynamicRule,
  type Operation,
  type RuleTargets,
} from '@tidewire/jobs';
import { rowRef, type LiveRow, type RowChange } from '@tidewire/live';
import { messageOf, type AnyRow, type Row, type Source, type TableChange } from '@tidewire/model';
import { RuleFiring, type DynamicRule } from '@tidewire/platform';
import { ONCE_ONLY, stampAt, type Firing } from './firings.js';

/** A transaction can commit after others with later stamps. */
const LATE_COMMIT = stampAt(60_000);
const MAX_REMEMBERED = 100_000;

type RuleRow = Row<typeof DynamicRule>;
type Rule = CompiledDynamicRule & { readonly row: RuleRow; readonly firedOnce: Set<string> };

/** One change to one row, named in the same way by every replica. */
interface Happening {
  readonly operation: Operation;
  readonly live: LiveRow;
  readonly row: AnyRow;
  /** The root row's new TIMESTAMP, or else what tells the transaction apart. */
  readonly version: string;
  /** The root row itself is new, which happens once, whichever version of it is seen first. */
  readonly isBirth: boolean;
  readonly chain: string | null;
}

/** Finds the firings of the dynamic rules on one table or view. */
export class Detector {
  private readonly rules = new Map<bigint, Rule>();

  constructor(
    private readonly source: Source,
    private readonly targets: RuleTargets,
    private readonly log: WorkerLog,
  ) {}

  clear(): void {
    this.rules.clear();
  }

  setRule(recordId: bigint, row: RuleRow | null): void {
    this.rules.delete(recordId);
    if (row?.ruleTable !== this.source.name || row.ruleStatus !== 'ENABLED' || row.isTemplate) return;
    try {
      this.rules.set(recordId, { ...compileDynamicRule(row, this.targets), row, firedOnce: new Set() });
    } catch (error) {
      this.log.warn(`The rule ${row.name} is skipped: ${messageOf(error)}`);
    }
  }

  /** For one transaction: its changes to tables, what they made of the source's rows, and the root rows it inserted. */
  *inTransaction(written: readonly TableChange[], changes: readonly RowChange[], born: Set<bigint>): Generator<Firing> {
    // A rule's event commits together with the end of its firing, which so tells what caused these changes.
    const sent = written.find(({ table, row }) => table === RuleFiring && row?.status === 'SENT');
    const chain = (sent?.row!.chain ?? null) as string | null;
    const roots = new Map(
      written.filter(({ table }) => table === this.source.root).map((each) => [each.recordId, each]),
    );
    let transaction: string | undefined;
    for (const { live, before, after } of changes) {
      const root = roots.get(live.rootId);
      const version = root
        ? String((root.row?.timestamp as bigint | undefined) ?? 'gone')
        : (transaction ??= nameOf(written));
      const operation = before && after ? 'MODIFY' : after ? 'INSERT' : 'DELETE';
      const happening = {
        operation,
        live,
        row: (after ?? before)!,
        version,
        isBirth: born.has(live.rootId),
        chain,
      } as const;
      for (const rule of this.rules.values()) yield* this.firingsOf(rule, happening);
    }
  }

  /** For rows that were written after `seen`, while this replica was not following. Each counts as one change. */
  *missed(rows: Iterable<LiveRow>, seen: bigint, historyStart: bigint): Generator<Firing> {
    const floor = seen - LATE_COMMIT > historyStart ? seen - LATE_COMMIT : historyStart;
    for (const live of rows) {
      const { rootId, row } = live;
      const stamp = live.root.timestamp as bigint;
      if (stamp <= floor) continue;
      for (const rule of this.rules.values()) {
        if (stamp <= rule.row.timestamp) continue;
        const isNew = stamp === rootId || (rootId > seen && rootId > rule.row.timestamp && rootId > floor);
        // A row that was inserted and then changed is offered as whichever the rule takes.
        const isBirth = isNew && (stamp === rootId || rule.operations.has('INSERT'));
        const operation = isBirth ? 'INSERT' : 'MODIFY';
        yield* this.firingsOf(rule, { operation, live, row, version: String(stamp), isBirth, chain: null });
      }
    }
  }

  private *firingsOf(rule: Rule, { operation, live, row, version, isBirth, chain }: Happening): Generator<Firing> {
    if (!rule.operations.has(operation)) return;
    const { recordId, timestamp, name, userName, messageType, ruleExecutionStrategy: strategy } = rule.row;
    const cause = `${rowRef(live)} ${version}`;
    const firingKey = {
      UNLIMITED: isBirth ? `${rowRef(live)} new` : cause,
      ONCE_PER_RECORD: `record ${live.rootId}`,
      ONCE_ONLY: ONCE_ONLY + String(timestamp),
    }[strategy];
    if (rule.firedOnce.has(firingKey) || rule.criteria?.predicate(Date.now())(row) === false) return;
    if (rule.firedOnce.size >= MAX_REMEMBERED) rule.firedOnce.clear();
    if (strategy !== 'UNLIMITED') rule.firedOnce.add(firingKey);
    yield {
      ruleRecordId: String(recordId),
      firingKey,
      ruleKind: 'DYNAMIC',
      ruleName: name,
      cause,
      chain: chain ? `${chain},${recordId}` : String(recordId),
      userName,
      messageType,
      details: JSON.stringify(detailsOf(rule.result, row)),
      isKept: strategy !== 'UNLIMITED',
    };
  }
}

function nameOf(written: readonly TableChange[]): string {
  const versions = written.map(({ recordId, row }) => `${recordId} ${row?.timestamp as bigint | undefined}`);
  return hash('sha256', versions.join(), 'base64url');
}
