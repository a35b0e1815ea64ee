import {
  avg,
  consolidator,
  count,
  field,
  first,
  givenRows,
  group,
  max,
  maxBy,
  pivotBy,
  REREAD,
  resultRows,
  stringAgg,
  sum,
  table,
  withAggregation,
  withOperations,
  type Decimal,
  type ReadDb,
} from '../../src/index.js';
import { Desk, least, Loan } from './model.js';
import { same } from './same.js';

const Total = table('TOTAL', {
  fields: {
    totalId: field.sequence('TO'),
    deskId: field.string(),
    amount: field.decimal(),
    mean: field.double(),
    loans: field.int(),
    lent: field.long(),
    borrowed: field.long(),
    name: field.string(),
    target: field.int().default(0),
  },
  primaryKey: ['totalId'],
  uniqueIndices: { byDesk: ['deskId'] },
});
const groupBy = ({ deskId }: { deskId: string }) => ({ deskId });
const select = { loans: count() };

const totals = consolidator('TOTALS', Loan, Total, {
  groupBy: (loan) => [loan.deskId, loan.amount],
  lookup([deskId, amount]) {
    same<Decimal>()(amount);
    return { deskId };
  },
  build: ([deskId]) => ({ target: deskId.length }),
  select: {
    amount: sum((loan) => loan.amount, {
      onlyIf: (loan) => loan.amount.gt(0),
      withInitialValue: (oldest, output) => oldest?.amount.plus(output.target),
    }),
    mean: avg((loan) => loan.units),
    loans: count({ onlyIf: (loan) => loan.units !== null }),
  },
  pivots: [
    pivotBy(
      (loan) => loan.amount.gt(0),
      sum((loan) => loan.units),
      { true: 'lent', false: 'borrowed' },
    ),
  ],
  related: { desk: Desk },
  derive: {
    name({ loans, mean }, { desk }) {
      same<number>()(loans);
      same<number | null>()(mean);
      return desk?.name;
    },
  },
  adjusts: ['target'],
  onCommit({ input, output }) {
    same<Decimal | undefined>()(input?.amount);
    output.target = output.loans;
    // @ts-expect-error It is not in adjusts.
    output.name = '';
  },
});

consolidator('C', Loan, Total, {
  groupBy: [(loan) => loan.deskId, (loan) => group('DESK', loan.deskId), () => 'ALL'],
  select: {
    name: maxBy(
      (loan) => loan.amount,
      (loan) => loan.deskId,
      { tieBreaker: (loan) => loan.deskId },
    ),
    amount: max((loan) => loan.amount),
    loans: withOperations((loan) => loan.deskId, {
      initial: () => 0,
      onJoin: (total, id) => total + id.length,
      onLeave: (total, id) => total - id.length,
      result: (total) => total,
    }),
    mean: withAggregation((loan) => loan.amount, {
      initial: () => 0,
      onBatch: (most, { joined, left }) => (left.length > 0 ? REREAD : Math.max(most, ...joined.map(Number))),
      result: (most) => most,
    }),
  },
});
consolidator('C', Loan, Total, { groupBy, select: { name: stringAgg((loan) => loan.amount, { separator: ' ' }) } });
consolidator('C', Loan, Total, {
  groupBy,
  pivots: [pivotBy((loan) => loan.deskId, count(), { A: 'lent' })],
  derive: { name: ({ lent }) => lent?.toString() },
});

// @ts-expect-error The output has no such field.
consolidator('C', Loan, Total, { groupBy, select: { laons: count() } });
// @ts-expect-error Text has no sum.
consolidator('C', Loan, Total, { groupBy, select: { amount: sum((loan) => loan.deskId) } });
// @ts-expect-error Text does not go into a field for numbers.
consolidator('C', Loan, Total, { groupBy, select: { amount: first((loan) => loan.deskId) } });
// @ts-expect-error The group is not a key of the output.
consolidator('C', Loan, Total, { groupBy: ({ side }) => ({ side }), select });
// @ts-expect-error The output has no such field.
consolidator('C', Loan, Total, { groupBy, pivots: [pivotBy((loan) => loan.deskId, count(), { A: 'lnet' })] });
// @ts-expect-error The input has no such value.
consolidator('C', Loan, Total, { groupBy, pivots: [pivotBy((loan) => loan.side, count(), { UP: 'lent' })] });

const Fill = givenRows<{ venue: string; size: number }>('FILL');
const Venue = resultRows('VENUE', { fields: { venue: field.string(), size: field.long() }, primaryKey: ['venue'] });
const venues = consolidator('VENUES', Fill, Venue, {
  groupBy: (fill) => fill.venue,
  select: { size: sum((fill) => fill.size) },
});
same<{ venue: string; size: bigint }[]>()(venues.consolidate([{ venue: 'X', size: 1 }]));
// @ts-expect-error A fill has a size.
venues.consolidate([{ venue: 'X' }]);

export async function onDemand(db: ReadDb): Promise<void> {
  const [total] = await totals.using(db).whatIf(undefined, [least]);
  same<Decimal>()(total!.amount);
  same<string | null>()(total!.totalId);
  await totals.using(db).consolidate([least]);
  // @ts-expect-error There is no such index.
  await totals.using(db).getRange({ index: 'byNothing' });
  // @ts-expect-error Given rows are not stored.
  void venues.using(db).getRange;
}
