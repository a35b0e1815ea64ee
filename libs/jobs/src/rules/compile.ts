import { parse, type Criteria } from '@tidewire/criteria';
import type { EventDefinition } from '@tidewire/events';
import {
  didYouMean,
  messageOf,
  requireBound,
  tablesOf,
  TidewireError,
  type Column,
  type DataModel,
  type Insert,
  type Source,
} from '@tidewire/model';
import type { CronRule, DynamicRule } from '@tidewire/platform';
import { Cron, Zone } from '@tidewire/windows';
import { columnsOf, parseResult, type Assignment } from './result-expression.js';

const OPERATIONS = ['INSERT', 'MODIFY', 'DELETE'] as const;
export type Operation = (typeof OPERATIONS)[number];

/** What rules can name. */
export interface RuleTargets {
  readonly model: DataModel;
  readonly events: readonly EventDefinition[];
  readonly timeZone: string;
}

export interface RuleAction {
  readonly event: EventDefinition;
  readonly result: readonly Assignment[];
}

export interface CompiledCronRule extends RuleAction {
  readonly cron: Cron;
}

export interface CompiledDynamicRule extends RuleAction {
  readonly source: Source;
  readonly criteria: Criteria | undefined;
  readonly operations: ReadonlySet<Operation>;
}

/** Makes any failure a refusal that names the rule's field. */
function inField<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const code = error instanceof TidewireError && error.code === 'INVALID_CRITERIA' ? error.code : 'VALIDATION_ERROR';
    throw new TidewireError(code, `${field}: ${messageOf(error)}`, field);
  }
}

function refuseSensitive(columns: readonly Column[]): void {
  const hidden = columns.find(({ spec }) => spec.sensitive);
  if (hidden) throw new Error(`${hidden.wireName} is sensitive, so a rule cannot read it`);
}

export function eventOfType(events: readonly EventDefinition[], messageType: string): EventDefinition {
  const found = events.find(({ name }) => `EVENT_${name}` === messageType);
  if (found?.secret) throw new Error(`${messageType} holds a secret, which a rule would store`);
  if (found) return found;
  const types = events.map(({ name }) => `EVENT_${name}`);
  throw new Error(`the app has no event ${messageType}${didYouMean(messageType, types)}`);
}

function actionOf(
  { messageType, resultExpression }: Pick<Insert<typeof CronRule>, 'messageType' | 'resultExpression'>,
  columns: readonly Column[],
  { events }: RuleTargets,
): RuleAction {
  return {
    event: inField('MESSAGE_TYPE', () => eventOfType(events, messageType)),
    result: inField('RESULT_EXPRESSION', () => {
      const result = parseResult(resultExpression ?? '', columns);
      refuseSensitive(result.flatMap(columnsOf));
      return result;
    }),
  };
}

export function compileCronRule(rule: Insert<typeof CronRule>, targets: RuleTargets): CompiledCronRule {
  const zone = inField('TIME_ZONE', () => Zone.named(rule.timeZone || targets.timeZone));
  const cron = inField('CRON_EXPRESSION', () => Cron.parse(rule.cronExpression, zone.name, 'quartz'));
  return { cron, ...actionOf(rule, [], targets) };
}

export function sourceOfRule(model: DataModel, name: string): Source {
  const source = model.source(name);
  requireBound(source);
  if (tablesOf(source).every((table) => model.appTables.includes(table))) return source;
  throw new Error(`${name} reads Tidewire's own tables, and a rule can watch only the app's`);
}

function operationsOf(text: string): Set<Operation> {
  const names = (text.trim() || 'INSERT').split('|').map((name) => name.trim());
  const unknown = names.find((name) => !OPERATIONS.includes(name as Operation));
  if (unknown === undefined) return new Set(names as Operation[]);
  throw new Error(`expected INSERT, MODIFY or DELETE, joined by |, not ${JSON.stringify(unknown)}`);
}

export function compileDynamicRule(rule: Insert<typeof DynamicRule>, targets: RuleTargets): CompiledDynamicRule {
  const source = inField('RULE_TABLE', () => sourceOfRule(targets.model, rule.ruleTable));
  return {
    source,
    operations: inField('TABLE_OPERATION', () => operationsOf(rule.tableOperation ?? '')),
    criteria: inField('RULE_EXPRESSION', () => {
      const criteria = parse(rule.ruleExpression ?? '', source.columns, { timeZone: targets.timeZone });
      refuseSensitive(criteria?.columns ?? []);
      return criteria;
    }),
    ...actionOf(rule, source.columns, targets),
  };
}
