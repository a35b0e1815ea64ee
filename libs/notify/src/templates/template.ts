import { randomBytes } from 'node:crypto';
import type { Group, Notification, Payload, ReceiverType } from '@tidewire/delivery';
import { isExactNumber, messageOf, showValue, TidewireError } from '@tidewire/model';
import { Liquid, toValue, type Template as Parsed } from 'liquidjs';
import { isScalar, parse, parseDocument, visit } from 'yaml';
import { z } from 'zod';
import { checked } from '../values.js';
import { vendors } from '../vendors.js';

const { mapTexts, textOf } = vendors;

/** These would write a value past the marks, or read files. */
const UNSAFE_TAGS = [
  'echo',
  'cycle',
  'capture',
  'include',
  'render',
  'layout',
  'block',
  'tablerow',
  'increment',
  'decrement',
];
const VARIABLE = /\[\[-?\s*\.?([A-Za-z_][^[\]]{0,500}?)\s*-?\]\]/g;
/** Go's templates put a dot before a name. */
const LEADING_DOT = /(\{\{-?\s*)\.(?=[A-Za-z_])/g;
/** Liquid would take these for names, and print nothing. */
const GO_ACTION = /\{\{-?\s*(if|else|end|range|with|define|template|index|printf)\b(?![.[])|\{\{-?\s*\$/;

export const variablesSchema = z
  .array(
    z.strictObject({
      name: z.string().regex(/^[A-Za-z_]\w{0,254}$/, 'expected letters, digits and underscores'),
      type: z.string().optional(),
      default: z.unknown().optional(),
      description: z.string().optional(),
    }),
  )
  .max(200);
type Variables = z.output<typeof variablesSchema>;

const entriesSchema = z.array(z.object({ receiver_type: z.string(), content: z.string() }));

/** Rendering is synchronous, so one list serves. */
let values: unknown[] = [];
const mark = `v${randomBytes(12).toString('hex')}`;
const ONE_MARK = new RegExp(`${mark}n(\\d+)x`, 'g');
const RUN_OF_MARKS = new RegExp(`(?:${mark}n\\d+x)+`, 'g');
const ONLY_A_MARK = new RegExp(`^${mark}n(\\d+)x$`);

const liquid = new Liquid({
  outputEscape: (value: unknown) => `${mark}n${values.push(toValue(value)) - 1}x`,
  strictFilters: true,
  renderLimit: 1000,
  memoryLimit: 20_000_000,
  timezoneOffset: 0,
  templates: {},
});
for (const tag of UNSAFE_TAGS) delete liquid.tags[tag];
liquid.registerFilter('raw', (value: unknown) => value);

function scopeOf({ data, labels, uniqueKey, header, body, topic, sender, severity }: Notification): object {
  return {
    Data: data,
    Labels: labels,
    UniqueKey: uniqueKey,
    Header: header,
    Body: body,
    Topic: topic,
    Sender: sender,
    Severity: severity,
  };
}

function mergedLabels(group: Group): Record<string, string[]> {
  const pairs = Map.groupBy(
    group.flatMap(({ labels }) => Object.entries(labels)),
    ([name]) => name,
  );
  return Object.fromEntries([...pairs].map(([name, each]) => [name, [...new Set(each.map(([, value]) => value))]]));
}

/**
 * Liquid that yields a payload as YAML. Each value is written as a mark, and put in its place only once the YAML has
 * been parsed, so no value can add a key, end a text or bring markup.
 */
export class Template {
  private entries: Map<string, Parsed[]> | undefined;

  constructor(
    private readonly name: string,
    private readonly body: string,
    private readonly variables: Variables,
  ) {}

  /** The body with its `[[ variables ]]` filled in, for a person to read. */
  preview(given: Payload): string {
    const scope = { ...this.variablesFrom(given), ...given };
    return this.explained(() =>
      this.body.replace(VARIABLE, (_, value: string) => textOf(liquid.evalValueSync(value, scope))),
    );
  }

  compile(): Map<string, Parsed[]> {
    return (this.entries ??= this.explained(() => {
      const source = this.body.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
      const entries = checked(
        'Its list of receiver_type and content',
        entriesSchema,
        parse(source, { logLevel: 'error' }),
      );
      const [action] = entries.flatMap(({ content }) => GO_ACTION.exec(content)?.[0] ?? []);
      if (action) throw new Error(`"${action}" is Go's syntax. Write it in Liquid, as in {% if %} and {% for %}`);
      const parsed = (content: string): Parsed[] =>
        liquid.parse(content.replace(VARIABLE, '{{ $1 }}').replace(LEADING_DOT, '$1'));
      return new Map(entries.map((entry) => [entry.receiver_type, parsed(entry.content)]));
    }));
  }

  render(typeName: string, type: ReceiverType, group: Group): Payload {
    const entries = this.compile();
    return this.explained(() => {
      const entry = entries.get(typeName) ?? entries.get(type.templatesOf ?? typeName);
      if (!entry) throw new Error(`It has no entry for the receiver type ${typeName}`);
      const [first] = group;
      const scope = {
        ...this.variablesFrom(first.data),
        ...scopeOf(first),
        MergedLabels: mergedLabels(group),
        Notifications: group.map(scopeOf),
      };
      values = [];
      return fill(liquid.renderSync(entry, scope) as string, type);
    });
  }

  private variablesFrom(data: Payload): Payload {
    return Object.fromEntries(
      this.variables.map(({ name, default: fallback }) => [name, Object.hasOwn(data, name) ? data[name] : fallback]),
    );
  }

  private explained<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      const cause = messageOf(error).replace(ONE_MARK, '{{…}}');
      throw new TidewireError('VALIDATION_ERROR', `The template ${showValue(this.name)} fails. ${cause}`);
    } finally {
      values = [];
    }
  }
}

function fill(yaml: string, type: ReceiverType): Payload {
  const document = parseDocument(yaml);
  if (document.errors[0]) throw document.errors[0];
  visit(document, {
    Pair(_, { key }) {
      if (!isScalar(key) || String(key.value).includes(mark)) throw new Error('A value cannot be a key');
    },
    Scalar(_, node) {
      const [, at] = (node.type === 'PLAIN' && !type.escape && ONLY_A_MARK.exec(String(node.value))) || [];
      const value = at === undefined ? '' : (values[Number(at)] ?? null);
      if (value === null || isExactNumber(value) || ['number', 'boolean'].includes(typeof value)) node.value = value;
    },
  });
  const payload = mapTexts(document.toJS(), (text, key) =>
    // Neighbours are escaped together, so that two values cannot spell what neither may.
    text.replace(RUN_OF_MARKS, (run, offset: number) => {
      const value = run.replace(ONE_MARK, (_, at: string) => textOf(values[Number(at)]));
      return type.escape?.(value, { key, before: text.slice(Math.max(0, offset - 1), offset) }) ?? value;
    }),
  );
  if (typeof payload !== 'object' || payload === null || Array.isArray(payload))
    throw new Error('Its content gives no YAML map');
  return payload as Payload;
}
