import { expect, test } from '@jest/globals';
import { field, table } from '@tidewire/model';
import { Loan, Pair, Rate, Total } from '../../test/desks.js';
import { avg, consolidator, count, givenRows, inFeedingOrder, minBy, pivotBy, sum, withOperations } from '../index.js';

const id = (row) => row.id;
const define = (more, output = Total) =>
  consolidator('C', Loan, output, { groupBy: id, select: { units: count() }, ...more });
const [A, B, C] = ['A', 'B', 'C'].map((name) =>
  table(name, { fields: { id: field.int(), one: field.int(), two: field.int() }, primaryKey: ['id'], audit: true }),
);
const link = (name, input, output, more) =>
  consolidator(name, input, output, { groupBy: id, select: { one: count() }, ...more });
const Named = table('NAMED', {
  fields: { id: field.int(), units: field.int(), name: field.string().notNull() },
  primaryKey: ['id'],
});

test.each([
  [() => define({ groupby: id }), 'Did you mean groupBy?'],
  [() => define({ groupBy: [] }), 'needs a function as groupBy'],
  [() => define({ select: {} }), 'needs a select'],
  [() => define({ select: { units: count } }), 'needs a function such as sum() for units'],
  [() => define({ select: { unist: count() } }), 'Did you mean units?'],
  [() => define({ select: { units: avg(id) } }), 'cannot put avg into the INT units'],
  [() => define({ pivots: [pivotBy(id, count(), { A: 'units' })] }), 'calculates units twice'],
  [() => define({ onCommit() {} }), 'needs onCommit and adjusts together'],
  [() => define({ onNotFound: 'IGNORE' }), 'one of BUILD, LOG, WARN, FAIL'],
  [() => define({ onNotFound: 'WARN', whenEmpty: 'DELETE' }), 'makes no rows under onNotFound WARN'],
  [() => define({ related: { rate: Rate } }, Pair), 'cannot relate RATE'],
  [() => define({}, Named), 'name has no default and may not be null. Give it in build'],
  [() => sum('units'), 'sum() needs a function as its first argument'],
  [() => sum(id, { onlyif: id }), 'Did you mean onlyIf?'],
  [() => minBy(id), 'minBy() needs a function as its second argument'],
  [() => withOperations(id, { onJoin: id }), 'needs a function as onLeave'],
  [() => inFeedingOrder([link('X', givenRows('ROWS'), A)]), 'works on demand only'],
  [() => inFeedingOrder([link('AA', A, A)]), 'in a cycle: AA to AA'],
  [() => inFeedingOrder([link('AA', A.audit, A)]), 'in a cycle: AA to AA'],
  [() => inFeedingOrder([link('AB', A, B, { related: { own: B } })]), 'in a cycle: AB to AB'],
  [() => inFeedingOrder([link('AB', A, B), link('BC', B, C), link('CA', C, A)]), 'cycle: AB to BC to CA to AB'],
  [
    () => inFeedingOrder([link('X', A, C), link('Y', B, C, { select: { two: count() }, whenEmpty: 'DELETE' })]),
    'share C, so neither may delete its rows',
  ],
])('a wrong definition is named: %#', (attempt, message) => {
  expect(attempt).toThrow(message);
});

test('a consolidator comes after those that feed it', () => {
  expect(inFeedingOrder([link('BC', B, C), link('AB', A, B)]).map(({ name }) => name)).toEqual(['AB', 'BC']);
});
