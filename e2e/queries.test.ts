import { once } from 'node:events';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { startApp } from 'tidewire/testing';
import { WebSocket } from 'ws';
import { TestSubscription } from '../libs/testing/src/test-client.js';
import live, { Book, Edition, Star } from './apps/live/tidewire.config.js';
import { by, connectNats, findProcess, http, plainSql } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'tidewire-test-'));
function setFirstYear(year) {
  writeFileSync(join(folder, 'next'), String(year));
  renameSync(join(folder, 'next'), join(folder, 'year'));
}

let app, ann, nats;
beforeAll(async () => {
  setFirstYear(2021);
  app = await startApp(live, {
    dir: new URL('apps/live', import.meta.url),
    env: { FIRST_YEAR_FILE: join(folder, 'year') },
  });
  nats = await connectNats(app.servers.NATS_URL);
}, 120_000);
afterAll(async () => {
  await nats.close();
  await app.stop();
  rmSync(folder, { recursive: true });
});
beforeEach(async () => {
  await app.reset();
  await app.db.insertAll(Book, [
    { id: 1, shelf: 'a', pages: 400, owner: 'ann' },
    { id: 2, shelf: 'b', pages: 100, owner: "o'hara" },
    { id: 3, shelf: null, pages: 300, owner: 'ann' },
    { id: 4, shelf: 'a', pages: 200 },
  ]);
  ann = await app.as('ann');
  await app.settled();
}, 120_000);

const sql = (text) => plainSql(app.servers.DATABASE_URL, `SET search_path = live; ${text}`);
const ids = ({ rows }, key = 'ID') => rows.map((row) => row[key]);
const updates = ({ messages }) => messages.filter(({ ROW }) => ROW);
const subscriptionCount = async () =>
  (await nats.request('live.internal.status.LIVE_DATA_SERVER', '', { timeout: 5000 })).json().subscriptions;

describe('a query', () => {
  test('has its own fields, derived fields, filter, indices and default criteria', async () => {
    expect((await ann.subscribe('THICK', { ORDER_BY: 'BY_LEAVES' })).rows).toEqual([
      { ID: 4, LEAVES: 100 },
      { ID: 1, LEAVES: 200 },
    ]);
    expect(ids(await ann.subscribe('THICK', { CRITERIA_MATCH: 'LEAVES < 200' }))).toEqual([3, 4]);
    expect(ids(await ann.subscribe('ALL_BOOKS', { ORDER_BY: 'BOOK_BY_PAGES', REVERSE: true }))).toEqual([1, 3, 4, 2]);
    await expect(ann.subscribe('THICK', { CRITERIA_MATCH: 'PAGES > 1' })).rejects.toThrow('INVALID_CRITERIA');
    await expect(ann.subscribe('THICK', { ORDER_BY: 'BOOK_BY_PAGES' })).rejects.toThrow('INVALID_INDEX');
  });

  test.each(['MINE', 'MINE_BY_TEMPLATE'])('%s gives each user their own rows', async (name) => {
    const [hers, his] = [await ann.subscribe(name), await (await app.as("o'hara")).subscribe(name)];
    await app.db.modify(Book, { id: 3, owner: "o'hara" });
    await app.settled();
    expect([ids(hers), ids(his)]).toEqual([[1], [2, 3]]);
  });

  test('is enriched for each user, live, and can be sorted on that', async () => {
    const options = { CRITERIA_MATCH: 'STARS != null', ORDER_BY: 'STARS DESC', MAX_ROWS: 1 };
    const [hers, his] = [
      await ann.subscribe('STARRED', options),
      await (await app.as('bob')).subscribe('STARRED', options),
    ];
    await app.db.insertAll(Star, [
      { userName: 'ann', bookId: 1, stars: 2 },
      { userName: 'ann', bookId: 2, stars: 5 },
      { userName: 'bob', bookId: 3, stars: 1 },
    ]);
    await app.settled();
    expect([hers.rows, his.rows]).toEqual([[{ ID: 2, STARS: 5 }], [{ ID: 3, STARS: 1 }]]);
    await app.db.delete(Star, { userName: 'ann', bookId: 2 });
    await app.settled();
    expect(hers.rows).toEqual([{ ID: 1, STARS: 2 }]);
  });

  test('holds a range, which moves on its schedule', async () => {
    const [recent, fixed] = [await ann.subscribe('RECENT'), await ann.subscribe('ONE_YEAR')];
    await app.db.insertAll(
      Edition,
      [2019, 2020, 2021, 2022, 2023].map((year) => ({ year })),
    );
    await until(() => expect([ids(recent, 'YEAR').sort(), ids(fixed, 'YEAR')]).toEqual([[2021, 2022], [2020]]));
    setFirstYear(2022);
    await until(() => expect(ids(recent, 'YEAR').sort()).toEqual([2022, 2023]));
  });

  test('with a batching period sends one change for many', async () => {
    const slow = await ann.subscribe('SLOW');
    await sql([1, 2, 3].map((pages) => `BEGIN; UPDATE book SET pages = ${pages} WHERE id = 1; COMMIT;`).join(''));
    await app.settled();
    expect(updates(slow).slice(1)).toMatchObject([{ ROW: [{ PAGES: 3 }] }]);
  });

  test('has null for a derived field that throws, in that row alone', async () => {
    expect(ids(await ann.subscribe('FRAGILE'), 'INITIAL')).toEqual(['a', 'b', null, 'a']);
  });
});

test('MORE_COLUMNS fills in added fields, and dropped ones stop', async () => {
  const books = await ann.subscribe('ALL_BOOKS', { FIELDS: 'ID SHELF', CRITERIA_MATCH: 'ID == 1' });
  await ann.more(books, { ADD_COLUMNS: 'PAGES', DROP_COLUMNS: 'SHELF' });
  expect(books.rows).toEqual([{ ID: 1, SHELF: 'a', PAGES: 400 }]);
  await expect(ann.more(books, { ADD_COLUMNS: 'PAGE' })).rejects.toThrow('Did you mean PAGES?');
  await app.db.modify(Book, { id: 1, shelf: 'z', pages: 1 });
  await app.settled();
  expect(books.rows).toEqual([{ ID: 1, SHELF: 'a', PAGES: 1 }]);
});

test('a subscription over HTTP is opened, polled, paged, ended, and dropped when it is not polled', async () => {
  const call = (method, SOURCE_REF, body, headers) =>
    http(`${app.url}/all-books`, { method, token: ann.token, body, headers: { SOURCE_REF, ...headers } });
  const held = new TestSubscription('s');
  const poll = async (...request) => {
    const { SEQUENCE_ID, ...update } = await call(...request);
    held.take(update);
    return SEQUENCE_ID;
  };
  expect(await poll('POST', 's', { DETAILS: { MAX_ROWS: 2, ORDER_BY: 'PAGES', FIELDS: 'ID' } })).toBe(1);
  expect(await call('GET', 's')).toMatchObject({
    MESSAGE_TYPE: 'QUERY_UPDATE',
    SEQUENCE_ID: 2,
    ROW: [],
    ROWS_COUNT: 4,
    MORE_ROWS: true,
  });
  expect(await call('PUT', 'p', undefined, { SUBSCRIPTION_REF: 's' })).toMatchObject({
    MESSAGE_TYPE: 'MORE_ROWS_ACK',
    SOURCE_REF: 'p',
  });
  await app.db.delete(Book, { id: 2 });
  await until(async () => (await poll('GET', 's')) && expect(ids(held)).toEqual([4, 3, 1]));
  expect(
    (await http(`${app.url}/all-books`, { token: (await app.as('bob')).token, headers: { SOURCE_REF: 's' } })).status,
  ).toBe(404);
  expect(await call('DELETE', 's')).toMatchObject({ MESSAGE_TYPE: 'LOGOFF_ACK' });
  expect(await call('GET', 's')).toMatchObject({ status: 404 });
  expect(await call('POST', 'bad', { DETAILS: { CRITERIA_MATCH: 'ID ==' } })).toMatchObject({
    status: 400,
    MESSAGE_TYPE: 'LOGON_NACK',
  });
  await call('POST', 'forgotten');
  await until(async () => expect(await subscriptionCount()).toBe(0));
  expect(await call('GET', 'forgotten')).toMatchObject({ status: 404 });
});

(process.env.LONG_TESTS ? describe : describe.skip)('faults', () => {
  test('a subscription keeps its pages and fields when its data server dies', async () => {
    const books = await ann.subscribe('ALL_BOOKS', { MAX_ROWS: 1, ORDER_BY: 'PAGES', FIELDS: 'ID' });
    await ann.more(books);
    await ann.more(books, { ADD_COLUMNS: 'PAGES' });
    process.kill(await findProcess(app.dataDir, 'LIVE_DATA_SERVER'), 'SIGKILL');
    await sql('DELETE FROM book WHERE id = 2; UPDATE book SET pages = 201 WHERE id = 4');
    await until(() =>
      expect(books.rows).toEqual([
        { ID: 4, PAGES: 201 },
        { ID: 3, PAGES: 300 },
      ]),
    );
  });

  test('subscriptions that are slow to open all recover when their data server dies', async () => {
    const all = await Promise.all(
      Array.from({ length: 14 }, (_, at) => ann.subscribe('HEAVY', { CRITERIA_MATCH: `PAGES > ${at}` })),
    );
    process.kill(await findProcess(app.dataDir, 'LIVE_DATA_SERVER'), 'SIGKILL');
    await sql('DELETE FROM book WHERE id = 2');
    await until(() => expect(all.map((each) => ids(each))).toEqual(all.map(() => [1, 3, 4])), 60_000);
  }, 120_000);

  test('a client that asks for more and never polls is refused', async () => {
    const call = (method, DETAILS) =>
      http(`${app.url}/all-books`, { method, token: ann.token, body: { DETAILS }, headers: { SOURCE_REF: 's' } });
    await sql(`UPDATE book SET blurb = repeat('x', 250000)`);
    await call('POST', { FIELDS: 'ID' });
    const statuses = new Set();
    for (let count = 0; count < 15; count++) {
      for (const key of ['ADD_COLUMNS', 'DROP_COLUMNS']) statuses.add((await call('PUT', { [key]: 'BLURB' })).status);
    }
    expect(statuses).toEqual(new Set([200, 503]));
    await call('DELETE');
  });

  test('a client that stops reading is sent a bounded amount, holds up nobody, and catches up', async () => {
    const socket = new WebSocket(app.url.replace('http', 'ws'));
    await once(socket, 'open');
    const stalled = new TestSubscription('s');
    let bytes = 0;
    socket.on('message', (data) => {
      bytes += data.length;
      stalled.take({ ...JSON.parse(data.toString()), SEQUENCE_ID: stalled.messages.length });
    });
    socket.send(
      JSON.stringify({
        MESSAGE_TYPE: 'DATA_LOGON',
        SOURCE_REF: 's',
        SESSION_AUTH_TOKEN: ann.token,
        DETAILS: { DATASOURCE_NAME: 'ALL_BOOKS' },
      }),
    );
    await until(() => expect(stalled.rows).toHaveLength(4));
    socket.pause();
    const reader = await ann.subscribe('ALL_BOOKS', { FIELDS: 'ID PAGES' });
    for (let pages = 1; pages <= 80; pages++) {
      await sql(`UPDATE book SET pages = ${pages}, blurb = repeat('${pages % 10}', 1000000) WHERE id = 1`);
      await until(() => expect(reader.rows[0].PAGES).toBe(pages));
    }
    socket.resume();
    await until(() => expect(stalled.rows[0].PAGES).toBe(80));
    expect(bytes).toBeLessThan(40_000_000);
    socket.close();
  }, 120_000);

  test('a transaction of 500,000 rows arrives as a whole', async () => {
    const top = await ann.subscribe('ALL_BULK', { ORDER_BY: 'ID DESC', MAX_ROWS: 2, FIELDS: 'ID' });
    await sql('INSERT INTO bulk (id) SELECT generate_series(1, 500000)');
    await until(() => expect(ids(top).sort()).toEqual([499999, 500000]), 150_000);
    expect(updates(top).map(({ ROWS_COUNT }) => ROWS_COUNT)).toEqual([0, 500000]);
  }, 240_000);

  test('NATS comes back with an empty store', async () => {
    const books = await ann.subscribe('ALL_BOOKS');
    const pid = await findProcess(app.dataDir, 'nats-server');
    process.kill(pid, 'SIGSTOP');
    await sql('DELETE FROM book WHERE id = 1');
    rmSync(join(app.dataDir, 'nats/jetstream'), { recursive: true });
    process.kill(pid, 'SIGKILL');
    await sql('INSERT INTO book (id, pages) VALUES (5, 1)');
    await until(() => expect(books.rows.sort(by('ID')).map(({ ID }) => ID)).toEqual([2, 3, 4, 5]));
  });

  test('the subscriptions of a dead gateway are freed', async () => {
    await ann.subscribe('ALL_BOOKS');
    process.kill(await findProcess(app.dataDir, 'LIVE_GATEWAY'), 'SIGKILL');
    expect(await subscriptionCount()).toBeGreaterThan(0);
    await until(async () => expect(await subscriptionCount()).toBe(0), 45_000);
  });
});
