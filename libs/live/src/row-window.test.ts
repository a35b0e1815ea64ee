import { expect, test } from '@jest/globals';
import { field, table } from '@tidewire/model';
import { LiveQuery, Mirror } from './index.js';

const Item = table('ITEM', { fields: { id: field.int(), size: field.int() }, primaryKey: ['id'] });
const put = (id, size = 0) => ({
  table: Item,
  recordId: BigInt(id),
  row: { id, size, recordId: BigInt(id), timestamp: BigInt(size) },
});
const drop = (id) => ({ table: Item, recordId: BigInt(id), row: null });
const show = (changes) =>
  changes.map(({ live, before, after }) => `${before ? (after ? '~' : '-') : '+'}${live.rootId}`).join(' ');

function open(options, count) {
  const mirror = new Mirror();
  const query = new LiveQuery(mirror, Item);
  mirror.apply([put(2), put(1), put(3)]);
  let seen;
  const window = query.open({ maxView: 3, moving: true, reverse: false, ...options }, (changes) => (seen = changes));
  const apply = (...changes) => {
    seen = [];
    mirror.apply(changes);
    return show(seen);
  };
  return { first: show(window.fetch(count)), more: (rows) => show(window.fetch(rows)), apply };
}

test('pages come in creation order, or in reverse, up to the cap', () => {
  const window = open({ maxView: 2 }, 1);
  expect([window.first, window.more(5), window.more(5)]).toEqual(['+1', '+2', '']);
  expect(open({ reverse: true }, 2).first).toBe('+3 +2');
});

test('only rows that are held are modified or deleted, and new rows always come', () => {
  const { apply, more } = open({}, 1);
  expect(apply(put(1, 1), put(2, 1), drop(3), put(4))).toBe('~1 +4');
  expect(more(5)).toBe('+2');
});

test('a full moving window evicts its oldest, and a fixed one sends nothing', () => {
  expect(open({}, 3).apply(put(4))).toBe('-1 +4');
  expect(open({ moving: false }, 3).apply(put(4))).toBe('');
  expect(open({ moving: false }, 3).apply(put(4), drop(2))).toBe('-2 +4');
});

test('a row that enters and is evicted in one transaction is never sent', () => {
  expect(open({ maxView: 1 }, 1).apply(put(1, 1), put(4), put(5))).toBe('-1 +5');
});
