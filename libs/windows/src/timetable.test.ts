import { expect, test } from '@jest/globals';
import { CronExpressionParser } from 'cron-parser';
import * as fc from 'fast-check';
import { Cron, Timetable, Window } from './index.js';

function ticks(cron, from, count) {
  const times = [...new Timetable(cron).between(Date.parse(from), Infinity).take(count)];
  expect(times.slice(1).map((time) => cron.previous(time))).toEqual(times.slice(0, -1));
  return times.map((time) => cron.zone.format(time));
}

test('in UTC, ticks agree with cron-parser', () => {
  const field = (min, max) => {
    const value = fc.integer({ min, max });
    const range = fc.tuple(value, value).map((ends) => ends.sort((left, right) => left - right));
    const step = fc.integer({ min: 2, max: 5 });
    return fc.oneof(
      fc.constant('*'),
      value.map(String),
      range.map((ends) => [...new Set(ends)].join()),
      step.map((by) => `*/${by}`),
      fc.tuple(range, step).map(([ends, by]) => `${ends.join('-')}/${by}`),
    );
  };
  const texts = fc
    .tuple(field(0, 59), field(0, 23), field(1, 28), field(1, 12), field(0, 6))
    .map((fields) => fields.join(' '));
  const property = fc.property(texts, fc.integer({ min: 1.6e12, max: 1.9e12 }), (text, time) => {
    const theirs = () => CronExpressionParser.parse(text, { tz: 'UTC', currentDate: time });
    const ours = Cron.parse(text);
    expect([ours.next(time), ours.previous(time)]).toEqual([theirs().next().getTime(), theirs().prev().getTime()]);
  });
  fc.assert(property, { seed: 11, numRuns: 100 });
});

test.each([
  ['0 15 10 L * ?', ['2024-01-31', '2024-02-29', '2024-03-31']],
  ['0 15 10 L-2 * ?', ['2024-01-29', '2024-02-27', '2024-03-29']],
  ['0 15 10 LW 3,6,8 ?', ['2024-03-29', '2024-06-28', '2024-08-30']],
  ['0 15 10 15W 6,9,10 ?', ['2024-06-14', '2024-09-16', '2024-10-15']],
  ['0 15 10 1W JUN ?', ['2024-06-03', '2025-06-02', '2026-06-01']],
  ['0 15 10 ? * 6L', ['2024-01-26', '2024-02-23', '2024-03-29']],
  ['0 15 10 ? * fri#5', ['2024-03-29', '2024-05-31', '2024-08-30']],
  ['0 15 10 ? * 1', ['2024-01-07', '2024-01-14', '2024-01-21']],
  ['0 15 10 ? * SAT-MON', ['2024-01-01', '2024-01-06', '2024-01-07']],
  ['0 15 10 29 2 ? 2025-2033', ['2028-02-29', '2032-02-29']],
])('Quartz reads %s', (text, days) =>
  expect(ticks(Cron.parse(text, 'UTC', 'quartz'), '2024-01-01', 3)).toEqual(days.map((day) => `${day}T10:15:00Z`)),
);

test.each([
  ['30 2 * * *', '2024-03-10', ['03-10T03:30:00-04:00', '03-11T02:30:00-04:00']],
  ['30 1 * * *', '2024-11-03', ['11-03T01:30:00-04:00', '11-04T01:30:00-05:00']],
  ['30 * * * *', '2024-11-03T05:00Z', ['11-03T01:30:00-04:00', '11-03T01:30:00-05:00']],
  ['30 * * * *', '2024-03-10T07:00Z', ['03-10T03:30:00-04:00', '03-10T04:30:00-04:00']],
])('in New York, %s from %s', (text, from, times) =>
  expect(ticks(Cron.parse(text, 'America/New_York'), from, 2)).toEqual(times.map((time) => `2024-${time}`)),
);

test.each([
  '* * * *',
  '60 * * * *',
  '*/0 * * * *',
  '* * 0 * *',
  '* * * FOO *',
  '* * * * 1#6',
  'H * * * *',
  '1,,2 * * * *',
])('%s is refused', (text) => expect(() => Cron.parse(text)).toThrow('is not valid'));

function faultsOf(timetable, from, to) {
  const spans = [...timetable.between(from, to)].map((time) => ({ time, ...timetable.windowAt(time) }));
  expect(spans.length).toBeGreaterThan(10);
  return spans
    .filter(({ start, end }, at) => start >= end || (at > 0 && start !== spans[at - 1].end))
    .map((span) => Object.values(span).map((time) => timetable.zone.format(time)));
}

const TILINGS = [
  ['0 * * * *', { size: '1h' }],
  ['45 * * * *', { size: '1h', shiftBy: '-2h' }],
  ['0 * * * *', { size: '1h', shiftBy: '-1d' }],
  ['0 */6 * * *', { size: '6h' }],
  ['@daily', { size: '1d' }],
  ['30 1 * * *', { size: '1d', shiftBy: '-1d', truncateTo: 'h' }],
  ['15 2 * * *', { size: '1d', truncateTo: 'h' }],
  ['15 2 * * *', { size: '1d', truncateTo: 'None' }],
  ['30 23 * * *', { size: '1d', shiftBy: '-6h' }],
  ['0 4 * * *', { size: '24h', truncateTo: 'd' }],
  ['0 0 * * 0', { size: '1w' }],
  ['@monthly', { size: '1M', shiftBy: '3d' }],
  ['0 6 L * *', { size: '1M', truncateTo: 'd' }],
  ['20 2 * * *', undefined],
];

const DAY = 86_400_000;

test.each([
  ['America/New_York', ['2024-03-10', '2024-11-03']],
  ['Europe/London', ['2024-03-31', '2024-10-27']],
  ['America/Santiago', ['2024-04-07', '2024-09-08']],
  ['Australia/Lord_Howe', ['2024-04-07', '2024-10-06']],
])(
  'in %s, windows meet exactly through a leap year, whether the schedule is in that zone or in UTC',
  (location, changes) => {
    const year = [[Date.parse('2023-12-25'), Date.parse('2025-01-05')]];
    const aroundChanges = changes.map((day) => [Date.parse(day) - 2 * DAY, Date.parse(day) + 3 * DAY]);
    for (const [text, fields] of TILINGS) {
      for (const zone of [location, 'UTC']) {
        const timetable = new Timetable(Cron.parse(text, zone), fields && new Window({ ...fields, location }));
        const faults = (/^\S+ \*/.test(text) ? aroundChanges : year).flatMap(([from, to]) =>
          faultsOf(timetable, from, to),
        );
        expect([text, fields, zone, faults]).toEqual([text, fields, zone, []]);
      }
    }
  },
);

test('windows that are meant to overlap or to leave gaps are as they were written', () => {
  for (const [text, size] of [
    ['@daily', '7d'],
    ['0 0 * * 1-5', '1d'],
    ['0 * * * *', '1d'],
    ['@daily', '1M'],
  ]) {
    const window = new Window({ size, truncateTo: 'd', location: 'Europe/London' });
    const timetable = new Timetable(Cron.parse(text, 'Europe/London'), window);
    const times = [...timetable.between(Date.parse('2024-02-20'), Date.parse('2024-04-10'))];
    expect(times).toEqual([...new Timetable(timetable.cron).between(times[0], times.at(-1))]);
    expect(times.map((time) => timetable.windowAt(time))).toEqual(times.map((time) => window.at(time)));
  }
});
