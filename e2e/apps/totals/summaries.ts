import {
  avg,
  avgBig,
  checksum,
  consolidator,
  count,
  countBig,
  countDistinct,
  field,
  first,
  group,
  last,
  max,
  maxBy,
  min,
  minBy,
  pivotBy,
  REREAD,
  stdev,
  stdevp,
  stringAgg,
  sum,
  table,
  variance,
  variancep,
  view,
  withAggregation,
  withOperations,
} from 'tidewire';

const ints = (...names) => Object.fromEntries(names.map((name) => [name, field.int()]));
const doubles = (...names) => Object.fromEntries(names.map((name) => [name, field.double()]));
const texts = (...names) => Object.fromEntries(names.map((name) => [name, field.text()]));

export const Desk = table('DESK', { fields: { deskId: field.int(), region: field.string() }, primaryKey: ['deskId'] });
export const Rate = table('RATE', { fields: { region: field.string(), factor: field.int() }, primaryKey: ['region'] });
export const Loan = table('LOAN', {
  fields: {
    ...ints('loanId', 'deskId', 'units'),
    amount: field.decimal(20, 2),
    price: field.double(),
    name: field.string(),
    due: field.dateTime(),
    side: field.enum('LEND', 'BORROW', 'SWAP', 'VOID'),
  },
  primaryKey: ['loanId'],
});
export const Summary = table('SUMMARY', {
  fields: {
    region: field.string(),
    ...ints(
      'loans',
      'named',
      'names',
      'lent',
      'opening',
      'lends',
      'borrows',
      'squares',
      'most',
      'scaled',
      'newest',
      'desks',
    ),
    ...doubles('price', 'mean', 'variance', 'variancep', 'stdev', 'stdevp', 'lowest'),
    ...texts('firstName', 'lastName', 'leastName', 'allNames', 'smallest', 'largest'),
    priced: field.long(),
    checksum: field.long(),
    amount: field.decimal(30, 2),
    meanAmount: field.decimal(30, 3),
    mostAmount: field.decimal(20, 2),
    latest: field.dateTime(),
  },
  primaryKey: ['region'],
});
export const Size = table('SIZE', { fields: ints('loans', 'regions'), primaryKey: ['loans'] });

const LoanView = view('LOAN_VIEW', Loan)
  .join('desk', Desk, ({ root }) => ({ deskId: root.deskId }))
  .select(({ root, desk }) => ({ ...root, region: desk.region }));

const [units, amount, price, name] = ['units', 'amount', 'price', 'name'].map((key) => (loan) => loan[key]);

function refuseThirteen({ units }) {
  if (units === 13) throw new Error('unlucky');
  return true;
}

/** Every function and modifier. */
export const summaries = consolidator('SUMMARIES', LoanView, Summary, {
  where: (loan) => refuseThirteen(loan) && loan.side !== 'VOID',
  groupBy: [({ region }) => region, ({ side }) => group('SIDE', side)],
  select: {
    loans: count(),
    named: count(name),
    priced: countBig(price),
    names: countDistinct(name),
    amount: sum(amount),
    price: sum(price),
    lent: sum(units, { onlyIf: ({ side }) => side === 'LEND' }),
    opening: sum(units, { withInitialValue: (oldest, { region }) => (oldest?.loanId ?? 0) + region.length }),
    mean: avg(price),
    meanAmount: avgBig(amount),
    variance: variance(units),
    variancep: variancep(units),
    stdev: stdev(units),
    stdevp: stdevp(units),
    checksum: checksum(name),
    lowest: min(price),
    leastName: min(name),
    mostAmount: max(amount),
    latest: max(({ due }) => due),
    firstName: first(name),
    lastName: last(name),
    allNames: stringAgg(name, { separator: '; ' }),
    smallest: minBy(units, name, { tieBreaker: amount }),
    largest: maxBy(units, name, { tieBreakerDesc: price }),
    squares: withOperations(units, {
      initial: () => 0,
      onJoin: (total, value) => total + value ** 2,
      onLeave: (total, value) => total - value ** 2,
      result: (total) => total,
    }),
    most: withAggregation(units, {
      initial: () => null,
      onBatch: (most, { joined, left, changed }) =>
        left.includes(most) || changed.length > 0 ? REREAD : Math.max(most ?? -Infinity, ...joined),
      result: (most) => most,
    }),
  },
  pivots: [pivotBy(({ side }) => side, count(), { LEND: 'lends', BORROW: 'borrows', SWAP: 'borrows' })],
  related: { rate: Rate },
  derive: { scaled: ({ loans }, { rate }) => rate && loans * rate.factor },
  adjusts: ['newest'],
  onCommit({ input, output }) {
    output.newest = input && input.loanId + output.loans;
  },
});

/** A second writer of SUMMARY. */
export const desks = consolidator('DESKS', Desk, Summary, {
  groupBy: ({ region }) => region,
  select: { desks: count() },
});

/** Fed by the first. */
export const sizes = consolidator('SIZES', Summary, Size, {
  groupBy: ({ loans }) => loans,
  select: { regions: count() },
  whenEmpty: 'DELETE',
});
