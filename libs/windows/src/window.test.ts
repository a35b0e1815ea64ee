import { expect, test } from '@jest/globals';
import { Presets, Window, Zone } from './index.js';

function spanOf(fields, at) {
  const window = new Window(fields);
  const { start, end } = window.at(Zone.UTC.parse(at));
  return `${window.zone.format(start)} ${window.zone.format(end)}`;
}

const NEW_YORK = 'America/New_York';

test.each([
  [{ size: '1w' }, '2024-03-03T23:59:59Z', '2024-02-19T00:00:00Z 2024-02-26T00:00:00Z'],
  [{ size: '1M' }, '2024-03-31T12:00:00Z', '2024-02-01T00:00:00Z 2024-03-01T00:00:00Z'],
  [{ size: '1M', truncateTo: 'd' }, '2023-03-31T12:00:00Z', '2023-03-03T00:00:00Z 2023-03-31T00:00:00Z'],
  [{ size: '1y', truncateTo: 'd' }, '2024-02-29T12:00:00Z', '2023-03-01T00:00:00Z 2024-02-29T00:00:00Z'],
  [{ size: '1M', shiftBy: '30d' }, '2024-03-05T00:00:00Z', '2024-03-02T00:00:00Z 2024-03-31T00:00:00Z'],
  [{ size: '2h', truncateTo: 'None' }, '2024-03-05T10:20:30.999Z', '2024-03-05T08:20:30Z 2024-03-05T10:20:30Z'],
  [
    { size: '1h', location: 'Asia/Kathmandu' },
    '2024-03-05T00:00:00Z',
    '2024-03-05T04:00:00+05:45 2024-03-05T05:00:00+05:45',
  ],
  [{ size: '1d', location: NEW_YORK }, '2024-11-04T12:00:00Z', '2024-11-03T00:00:00-04:00 2024-11-04T00:00:00-05:00'],
  [
    { size: '24h', truncateTo: 'd', location: NEW_YORK },
    '2024-11-04T12:00:00Z',
    '2024-11-03T01:00:00-04:00 2024-11-04T00:00:00-05:00',
  ],
  [{ size: '1h', location: NEW_YORK }, '2024-11-03T06:30:00Z', '2024-11-03T01:00:00-04:00 2024-11-03T01:00:00-05:00'],
  [
    { size: '1d', location: 'America/Santiago' },
    '2024-09-08T12:00:00Z',
    '2024-09-07T00:00:00-04:00 2024-09-08T01:00:00-03:00',
  ],
  [
    { size: '1d', shiftBy: '-1d', location: 'America/Santiago' },
    '2024-09-09T12:00:00Z',
    '2024-09-07T00:00:00-04:00 2024-09-08T01:00:00-03:00',
  ],
  [
    { version: 2, size: '1M12h', offset: '-1M1.5h', truncateTo: 'M' },
    '2024-06-09T00:00:00Z',
    '2024-04-01T10:30:00Z 2024-05-01T22:30:00Z',
  ],
  [
    { version: 2, size: '45m24h', truncateTo: 'w' },
    '2024-06-09T10:00:00Z',
    '2024-06-01T23:15:00Z 2024-06-03T00:00:00Z',
  ],
  [{ version: 1, truncateTo: 'w' }, '2024-06-09T10:00:00Z', '2024-06-15T00:00:00Z 2024-06-16T00:00:00Z'],
  [
    { version: 1, size: '2M', offset: '-1M', truncateTo: 'M' },
    '2024-03-31T10:00:00Z',
    '2024-01-01T00:00:00Z 2024-02-29T00:00:00Z',
  ],
  [
    { version: 1, size: '-1h', offset: '-1M24h', truncateTo: 'x' },
    '2024-01-30T10:00:00Z',
    '2024-01-01T11:00:00Z 2024-01-01T10:00:00Z',
  ],
])('%j at %s', (fields, at, span) => expect(spanOf(fields, at)).toBe(span));

test.each([
  [
    { size: '1m', shiftBy: '1', truncateTo: 'D', location: 'Paris' },
    /size must.*shift_by must.*truncate_to must.*no time zone "Paris"/,
  ],
  [{ size: '-1d' }, /negative/],
  [{ size: '1d', shiftBy: '1M' }, /would start at 2023-03-03.*after its end/],
  [{ size: '99999999999999999999d', location: NEW_YORK }, /years 1 to 9999/],
  [{ size: '1d', offset: '-24h' }, /use shift_by/],
  [{ version: 2, size: '1d' }, /size must be a duration/],
  [{ version: 2, size: '24h', location: NEW_YORK }, /always in UTC/],
  [{ version: 4 }, /1, 2 or 3/],
])('%j is refused', (fields, problem) => expect(() => spanOf(fields, '2023-02-01T00:00:00Z')).toThrow(problem));

test.each(['2023-02-29', '2024-01-01T24:00:00Z', '1/2/2024', '2024-01-01T10:00:00+25:00', ''])(
  '%j is not a time',
  (text) => expect(() => Zone.UTC.parse(text)).toThrow('is not a time'),
);

test('a preset is found in any case, and every faulty one is named', () => {
  const preset = { description: 'A day', window: { size: '1d' } };
  const presets = new Presets([['yesterday', preset]]);
  expect(presets.get('@Yesterday').fields).toEqual({ version: 3, size: '1d' });
  expect(() => presets.get('today')).toThrow('There are: yesterday');
  const faulty = { Upper: preset, bare: { ...preset, description: '' }, odd: { ...preset, window: { size: '1x' } } };
  expect(() => new Presets(Object.entries(faulty))).toThrow(/lower case.*description.*size must/);
});
