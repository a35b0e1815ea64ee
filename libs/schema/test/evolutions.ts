import { Decimal, field, table } from '@tidewire/model';
import * as fc from 'fast-check';

const same = (value) => value;
const decimals = (...texts) => texts.map((text) => new Decimal(text));
/** Stands for any value but null. */
export const GENERATED = Symbol('generated');
const ODD = 'it\'s \\ "odd"';

/** A field before and after, values that it may hold, and what must become of each. Null stays null. */
const CHANGES = [
  [field.short(), field.int(), [-32768, 0, null]],
  [
    field.int().min(0),
    field
      .long()
      .min(-5)
      .max(2 ** 40),
    [0, 2147483647, null],
    BigInt,
  ],
  [field.long(), field.short().default(3), [-32768n, 7n], Number],
  [field.int(), field.double(), [-2147483648, null]],
  [field.long(), field.decimal(25, 2), [2n ** 63n - 1n, null], (value) => new Decimal(String(value))],
  [field.double(), field.decimal(30, 20), [0.1 + 0.2, -1e-7, null], (value) => new Decimal(value)],
  [field.decimal(10, 2), field.decimal(8, 4).default('1.5'), decimals('-9999.99', '0')],
  [field.decimal(10, 2).default(5), field.decimal(20, 5), decimals('99999999.99')],
  [field.decimal(), field.int(), [...decimals('12', '-3'), null], Number],
  [field.string(4), field.text(), ['', '😀😀😀😀', null]],
  [field.text(), field.string(2).minLength(1).notNull(), ['😀😀', "'"]],
  [field.string().default(ODD), field.string().default('plain'), ['a', ODD]],
  [field.string(), field.long(), ['-9223372036854775808', '0', null], BigInt],
  [field.string(), field.date(), ['2024-02-29', '0001-01-01', null]],
  [field.string(), field.boolean(), ['true', 'false', null], (value) => value === 'true'],
  [field.int(), field.string(3), [-12, 999, null], String],
  [field.enum('A', ODD), field.string(20), ['A', ODD]],
  [field.string(), field.enum('A', ODD), ['A', ODD]],
  [field.enum('A', 'B', 'C'), field.enum('B', 'A', 'D'), ['A', 'B']],
  [field.enum('A', ODD), field.enum('A', 'B').renamedValues({ [ODD]: 'B' }), ['A', ODD], (v) => (v === ODD ? 'B' : v)],
  [field.date(), field.dateTime(), ['0001-01-01', '9999-12-31', null], (day) => new Date(`${day}T00:00Z`)],
  [field.dateTime(), field.date(), [new Date('2025-03-30T00:00Z'), null], (time) => time.toISOString().slice(0, 10)],
  [field.dateTime(), field.text(), [new Date('1969-12-31T23:59:59.999Z')], (time) => time.toISOString()],
  [field.boolean().notNull(), field.boolean(), [true, false]],
  [field.raw(), field.raw().default(Buffer.from([0, 92])), [Buffer.from([1])]],
  [field.dateTime().min(new Date(0)), field.dateTime().default(new Date(1)), [new Date(5)]],
  [field.double().default(1e21), field.double().default(1e21).max(1e300), [Number.MIN_VALUE]],
  [field.string(), field.sequence('AB'), ['000000000000007ABLO1', 'x']],
  [field.sequence('AB'), field.sequence('CD'), ['000000000000002CDLO1']],
  [field.sequence('AB'), field.sequence('AB'), ['x']],
  [field.sequence('AB'), field.uuid(), ['x']],
  [field.int(), field.autoIncrement(), [4, -1], BigInt],
  [field.autoIncrement(), field.long(), [9n]],
].map(([before, after, values, convert = same]) => ({ before, after, values, convert }));

const fieldEvolution = fc.record({
  change: fc.nat(CHANGES.length - 1),
  fate: fc.constantFrom('kept', 'kept', 'renamed', 'added', 'dropped'),
  indexed: fc.tuple(fc.boolean(), fc.boolean()),
  picks: fc.array(fc.nat(), { minLength: 6, maxLength: 6 }),
});

export const tableEvolution = fc.record({
  fate: fc.constantFrom('kept', 'kept', 'renamed', 'renamed', 'added', 'dropped'),
  fields: fc.array(fieldEvolution, { maxLength: 7, size: 'max' }),
  /** Every field takes the name of the next. */
  shiftsNames: fc.boolean(),
  audit: fc.tuple(...[0, 1].map(() => fc.constantFrom(true, true, false, { sequence: 'ZZ', timestampIndex: true }))),
  key: fc.tuple(...[0, 1].map(() => fc.constantFrom(['id'], ['id'], ['code'], ['code', 'id']))),
  id: fc.constantFrom('int', 'long', 'short', 'autoIncrement'),
});

/** One table that goes through every change, which a few random draws would not. */
export const EVERY_CHANGE = {
  fate: 'renamed',
  fields: CHANGES.map((_, change) => ({ change, fate: 'renamed', indexed: [true, true], picks: [0, 0, 1, 2, 3, 0] })),
  shiftsNames: false,
  audit: [true, true],
  key: [['id'], ['code']],
  id: 'short',
};

/** The two definitions of a table, rows for the first, and what the second must make of a row. */
export function evolve({ fate, fields, shiftsNames, audit, key, id }, place) {
  const shifts = shiftsNames && fields.every((each) => each.fate !== 'dropped');
  const members = fields.map((each, at) => {
    const change = CHANGES[each.change];
    const from = each.fate === 'added' ? undefined : `f${at}`;
    const name = shifts ? `f${at + 1}` : each.fate === 'renamed' ? `g${at}` : `f${at}`;
    const { notNull, default: initial, generator } = change.after.spec;
    const isUnfillable = !from && notNull && initial === undefined && !generator;
    const canIndex = from && !change.values.includes(null);
    return { ...each, ...change, from, to: each.fate === 'dropped' || isUnfillable ? undefined : name, canIndex };
  });
  const [before, after] = [members.filter(({ from }) => from), members.filter(({ to }) => to)];
  const indices = (some, side) =>
    Object.fromEntries(
      some
        .filter((each) => each.canIndex && each.indexed[side])
        .map((each, at) => [`by${at}`, [side ? each.to : each.from]]),
    );
  const name = `${'LONG_NAME_'.repeat(place * 2)}T${place}`;
  return {
    before:
      fate !== 'added' &&
      table(name, {
        fields: { id: field.int(), code: field.string(), ...Object.fromEntries(before.map((m) => [m.from, m.before])) },
        primaryKey: key[0],
        indices: indices(before, 0),
        audit: audit[0],
      }),
    after:
      fate !== 'dropped' &&
      table(fate === 'renamed' ? `${name}_NEW` : name, {
        fields: {
          ...Object.fromEntries(after.map((m) => [m.to, m.from ? m.after.renamedFrom(m.from) : m.after])),
          code: field.string(),
          id: field[id](),
        },
        primaryKey: key[1],
        indices: indices(after, 1),
        uniqueIndices: { byBoth: ['id', 'code'] },
        audit: audit[1],
        renamedFrom: fate === 'renamed' ? name : undefined,
      }),
    values: (turn) => Object.fromEntries(before.map((m) => [m.from, m.values[m.picks[turn] % m.values.length]])),
    expected: (row) => ({
      id: id === 'int' || id === 'short' ? row.id : BigInt(row.id),
      code: row.code,
      recordId: row.recordId,
      timestamp: row.timestamp,
      ...Object.fromEntries(after.map((m) => [m.to, expectedValue(m, row)])),
    }),
  };
}

function expectedValue({ from, after, convert }, row) {
  if (from) return row[from] === null ? null : convert(row[from]);
  return after.spec.generator ? GENERATED : (after.spec.default ?? null);
}
