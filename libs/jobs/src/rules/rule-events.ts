import { modelOf } from '@tidewire/db';
import { event, readInput, type CommitContext, type EventDefinition } from '@tidewire/events';
import { TidewireError, type AnyRow, type Insert, type Table } from '@tidewire/model';
import { CronRule, DynamicRule, User } from '@tidewire/platform';
import { Refusal } from '@tidewire/protocol';
import { z } from 'zod';
import { compileCronRule, compileDynamicRule, type RuleAction, type RuleTargets } from './compile.js';
import { columnsOf, detailsOf } from './result-expression.js';

export const ADMIN_RULES = { codes: ['ADMIN_RULES'] };
/** A rule has its user's rights, so this right amounts to all of them. */
export const RULES_AS_OTHERS = 'RULES_AS_OTHERS';

type Context = CommitContext<AnyRow>;
type Compile = (rule: AnyRow, targets: RuleTargets) => RuleAction;

const compileCron: Compile = (row, targets) => {
  const rule = compileCronRule(row as Insert<typeof CronRule>, targets);
  if (rule.cron.next(Date.now()) !== undefined) return rule;
  throw new TidewireError('VALIDATION_ERROR', 'CRON_EXPRESSION: no time to come fits it', 'CRON_EXPRESSION');
};
const compileDynamic: Compile = (row, targets) => compileDynamicRule(row as Insert<typeof DynamicRule>, targets);

/** Tries the event's input on all that is known before a firing: the names, and the values that are not a row's. */
async function checkResult({ event: { name, input }, result }: RuleAction): Promise<void> {
  const ofRow = result.filter((each) => columnsOf(each).length > 0).map((each) => each.name);
  try {
    await readInput(`EVENT_${name}`, input, detailsOf(result, {}));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const fault = error.errors.find(
      ({ code, field }) => code === 'UNKNOWN_FIELD' || (field ? !ofRow.includes(field) : ofRow.length === 0),
    );
    if (fault) throw new TidewireError('VALIDATION_ERROR', `RESULT_EXPRESSION: ${fault.message}`, 'RESULT_EXPRESSION');
  }
}

function requireOwn(rule: AnyRow, { user, nack }: Context): void {
  if (rule.userName !== user.userName && !user.hasRight(RULES_AS_OTHERS))
    nack(`A rule of another user needs the right ${RULES_AS_OTHERS}`, { code: 'NOT_AUTHORISED', field: 'userName' });
}

/** The events that change rules. `allEvents` is asked only once the app is whole. */
export function ruleEvents(allEvents: () => readonly EventDefinition[], timeZone: string): EventDefinition[] {
  const check = async (compile: Compile, rule: AnyRow, context: Context): Promise<void> => {
    const { db, nack } = context;
    requireOwn(rule, context);
    if (!(await db.get(User, { userName: rule.userName as string })))
      nack(`There is no user ${rule.userName as string}`, { field: 'userName' });
    await checkResult(compile(rule, { model: modelOf(db), events: allEvents(), timeZone }));
  };
  const define = (
    name: string,
    input: z.ZodType,
    onCommit: (context: Context) => Promise<object | void>,
  ): EventDefinition =>
    event(name, {
      input: input as z.ZodType<AnyRow>,
      permissions: ADMIN_RULES,
      async onCommit(context) {
        const generated = await onCommit(context);
        return generated ? context.ack(generated) : undefined;
      },
    });

  const eventsOf = (table: Table, keyName: string, compile: Compile): EventDefinition[] => {
    const change = async (context: Context, changes: AnyRow): Promise<void> => {
      const { row, previous } = await context.db.modify(table, { ...context.details, ...changes });
      requireOwn(previous, context);
      // A rule that has gone bad can always be switched off.
      if (changes.ruleStatus !== 'DISABLED') await check(compile, row, context);
    };
    const insertShape = table.insertShape.partial({ userName: true });
    return [
      define(`${table.name}_INSERT`, insertShape, async (context) => {
        const { details, db, userName } = context;
        const rule = { ...details, userName: details.userName ?? userName };
        await check(compile, rule, context);
        return { [keyName]: (await db.insert(table, rule as never))[keyName] };
      }),
      define(`${table.name}_AMEND`, table.modifyShape, (context) => change(context, { problem: null })),
      define(`${table.name}_ENABLE`, table.keyShape, (context) =>
        change(context, { ruleStatus: 'ENABLED', problem: null }),
      ),
      define(`${table.name}_DISABLE`, table.keyShape, (context) => change(context, { ruleStatus: 'DISABLED' })),
      define(`${table.name}_DELETE`, table.keyShape, async (context) =>
        requireOwn(await context.db.delete(table, context.details as never), context),
      ),
    ];
  };

  const subscribe = define('DYNAMIC_RULE_SUBSCRIBE', z.strictObject({ id: z.string() }), async (context) => {
    const { details, db, verify, userName, nack } = context;
    const found = await verify.hasEntry(DynamicRule, { id: details.id as string });
    const { id, recordId: _recordId, timestamp: _timestamp, ...template } = found;
    if (!template.isTemplate) nack(`The rule ${id} is not a template`, { field: 'id' });
    const copy = { ...template, userName, isTemplate: false, ruleStatus: 'ENABLED' as const, problem: null };
    await check(compileDynamic, copy, context);
    return { id: (await db.insert(DynamicRule, copy)).id };
  });
  return [...eventsOf(CronRule, 'name', compileCron), ...eventsOf(DynamicRule, 'id', compileDynamic), subscribe];
}
