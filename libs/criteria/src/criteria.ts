import { DefinitionError, showValue, type Column } from '@tidewire/model';
import { Info, SystemZone } from 'luxon';
import { predicateOf } from './evaluate.js';
import { keyOf } from './key.js';
import { junction } from './logic.js';
import { Parser } from './parser.js';
import { atTime, nextStart } from './periods.js';
import { SqlWriter, type SqlTarget } from './sql.js';
import { tokenize } from './tokens.js';
import { conjunctsOf, nodesOf, type Node, type Predicate } from './tree.js';
import { tryParse } from './value-types.js';

export interface ParseOptions {
  /** The zone of "today" and of calendar periods, such as `Europe/London`. The default is the machine's. */
  readonly timeZone?: string;
}

/** Every row that matches has one of `values` in `column`. */
export interface Equality {
  readonly column: Column;
  /** Of the column's own type, distinct, and never null. Empty if the column can hold none of the literals. */
  readonly values: readonly unknown[];
}

export interface SqlOptions extends SqlTarget {
  /** Epoch milliseconds. */
  readonly now: number;
}

export interface SqlFilter {
  /** To be joined by AND, in a WHERE clause. Where one does not hold it may be null, so never negate it. */
  readonly conditions: string[];
  /** What must still be checked on the rows that SQL gives. */
  readonly rest: Predicate | undefined;
}

/** A checked filter. Times are epoch milliseconds. */
export interface Criteria {
  /** The fields that it reads. */
  readonly columns: readonly Column[];
  /** Criteria on the same columns with the same key select the same rows. It is not criteria text. */
  readonly key: string;
  /** The shortest list of values that a field is required to be in. */
  readonly equality: Equality | undefined;
  /** Holds until `nextChange(now)`. Rows are keyed by `column.name`. */
  predicate(now: number): Predicate;
  /** The first time after `now` at which a row's answer may change, or undefined if the clock plays no part. */
  nextChange(now: number): number | undefined;
  toSql(options: SqlOptions): SqlFilter;
}

/** Gives undefined for blank text. Throws a `TidewireError` with the code INVALID_CRITERIA. */
export function parse(text: string, columns: readonly Column[], options: ParseOptions = {}): Criteria | undefined {
  const tokens = tokenize(text);
  if (tokens.length === 1) return undefined;
  const tree = new Parser(tokens, columns, zoneOf(options)).criteria();
  const nodes = nodesOf(tree);
  const periods = new Map(nodes.filter((node) => node.kind === 'period').map((period) => [period.unit, period]));
  const treeAt = (now: number): Node => (periods.size === 0 ? tree : atTime(tree, now));
  return Object.freeze<Criteria>({
    columns: Object.freeze([...new Set(nodes.filter((node) => node.kind === 'field').map(({ column }) => column))]),
    key: keyOf(tree),
    equality: equalityOf(tree),
    predicate: (now) => predicateOf(treeAt(now)),
    nextChange: (now) =>
      periods.size === 0 ? undefined : Math.min(...periods.values().map((period) => nextStart(period, now))),
    toSql: (target) => split(treeAt(target.now), new SqlWriter(target)),
  });
}

let machineZone: string | undefined;

function zoneOf({ timeZone }: ParseOptions): string {
  if (timeZone === undefined) return (machineZone ??= SystemZone.instance.name ?? 'UTC');
  if (Info.normalizeZone(timeZone).isValid) return timeZone;
  throw new DefinitionError(`There is no time zone ${showValue(timeZone)}. Give a name such as Europe/London or UTC`);
}

function equalityOf(tree: Node): Equality | undefined {
  const lists = conjunctsOf(tree).filter((test) => test.kind === 'oneOf');
  const [shortest] = lists.sort((left, right) => left.values.size - right.values.size);
  if (!shortest) return undefined;
  const { column, type } = shortest.operands[0];
  // Text outside a field's rules can still be in rows that were stored before the rules changed.
  const own = [...shortest.values.values()].map((value) => (type === 'STRING' ? value : tryParse(column.codec, value)));
  return Object.freeze({ column, values: Object.freeze(own.filter((value) => value !== undefined)) });
}

function split(tree: Node, writer: SqlWriter): SqlFilter {
  const { inSql = [], inMemory } = Object.groupBy(conjunctsOf(tree), (test) =>
    writer.canWrite(test) ? 'inSql' : 'inMemory',
  );
  return {
    conditions: inSql.map((test) => writer.condition(test)),
    rest: inMemory && predicateOf(junction('and', inMemory)),
  };
}
