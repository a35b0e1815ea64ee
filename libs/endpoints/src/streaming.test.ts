import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { mkdir, symlink, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { field, table } from '@tidewire/model';
import { z } from 'zod';
import { serve } from '../test/serve.js';
import { endpoint, sendFile } from './index.js';

const Line = table('LINE', { fields: { id: field.int(), text: field.text() }, primaryKey: ['id'] });
const ALL = ['application/json', 'text/csv', 'text/yaml', 'text/xml'];
const LINES = 20_000;
const BIG = 32 * 2 ** 20;

let handle;
const given = (path, more = {}) => endpoint('GET', path, { handle: (context) => handle(context), ...more });
const app = serve(
  [
    given('raw'),
    given('writes', { readOnly: false }),
    given('formats', { produces: ALL }),
    given('binary', { produces: ['application/octet-stream', 'text/plain'] }),
    given('hasty', { config: { timeoutSeconds: 0.5 } }),
    given('few', { config: { maxRecords: 3 } }),
    endpoint('GET', 'file', {
      query: { name: z.string() },
      handle: ({ query }) => sendFile(query.name, { inside: 'public', downloadAs: 'é"\r\n.txt' }),
    }),
  ],
  { tables: [Line], settings: { maxEndpointCalls: 3 } },
);
beforeAll(async () => {
  await app.db.sql`INSERT INTO ${Line} (id, text) SELECT n, repeat('x', 1000) FROM generate_series(1, ${LINES}::int) n`;
  await mkdir(join(app.folder, 'public'));
  await writeFile(join(app.folder, 'public/a.txt'), 'hello');
  await writeFile(join(app.folder, 'public-not.txt'), 'private');
  await symlink('../public-not.txt', join(app.folder, 'public/link.txt'));
});
afterEach(() => until(() => expect(app.connectionsInUse()).toBe(0)));

/** A source with no end, which notes how far it has been read and whether it was closed. */
function endless() {
  const state = { made: 0, isClosed: false };
  handle = async function* ({ db }) {
    try {
      for (;;) for await (const row of db.getBulk(Line)) yield (state.made++, row);
    } finally {
      state.isClosed = true;
    }
  };
  return state;
}

async function* pieces(...all) {
  yield* all;
}

describe('return values', () => {
  const BINARY = 'application/octet-stream';
  test.each([
    ['nothing', () => undefined, undefined, ''],
    ['text', () => 'héllo', 'text/plain', 'héllo'],
    ['bytes', () => new TextEncoder().encode('hello').subarray(1), BINARY, 'ello'],
    ['a file', () => sendFile('public/a.txt'), BINARY, 'hello'],
    [
      'a file with its type',
      () => sendFile('public/a.txt', { contentType: 'text/markdown' }),
      'text/markdown',
      'hello',
    ],
    ['a Node stream', () => createReadStream(join(app.folder, 'public/a.txt')), BINARY, 'hello'],
    ['a Node stream of text', () => Readable.from(['he', 'llo']), BINARY, 'hello'],
    ['an empty stream', () => new PassThrough().end(), BINARY, ''],
    ['a web stream', () => new Blob(['hello']).stream(), BINARY, 'hello'],
    ['an async iterable of bytes', () => pieces(Buffer.from('he'), 'l', Buffer.from('lo')), BINARY, 'hello'],
    ['an async iterable of rows', () => pieces({ a: 1 }, { a: 2 }), 'application/json', '[{"A":1},{"A":2}]'],
    ['a Node stream of rows', () => Readable.from([{ a: 1 }]), 'application/json', '[{"A":1}]'],
    ['a list of text', () => ['a', 'b'], 'application/json', '["a","b"]'],
    ['a number', () => 0, 'application/json', '0'],
  ])('%s', async (_, make, type, text) => {
    handle = make;
    expect(await app.call('raw')).toMatchObject({ status: 200, type, text });
  });

  test('with produces, Accept is respected for text and bytes too', async () => {
    handle = () => pieces('he', 'llo');
    expect(await app.call('binary', { accept: 'text/*' })).toMatchObject({ type: 'text/plain', text: 'hello' });
    handle = () => Buffer.from('hello');
    expect((await app.call('binary', { accept: 'text/csv' })).status).toBe(406);
  });

  test('null is a 404, and a stream that fails at once a 500', async () => {
    handle = ({ db }) => db.get(Line, { id: 0 });
    expect((await app.call('raw')).code).toBe('RECORD_NOT_FOUND');
    handle = () => createReadStream(join(app.folder, 'missing'));
    expect((await app.call('raw')).status).toBe(500);
    handle = () => pieces(Buffer.from('a'), { a: 1 });
    expect((await app.call('raw')).status).toBe(500);
  });

  test('a file is found only inside its folder, and its name stays text', async () => {
    const { text, headers } = await app.call('file?name=a.txt');
    expect([text, headers.get('content-length')]).toEqual(['hello', '5']);
    expect(headers.get('content-disposition')).toBe(
      `attachment; filename="____.txt"; filename*=UTF-8''%C3%A9%22%0D%0A.txt`,
    );
    for (const name of ['../public-not.txt', join(app.folder, 'public-not.txt'), 'link.txt', 'b.txt', '.', 'a%00'])
      expect((await app.call(`file?name=${name}`)).error).toBe('There is no such file');
  });
});

describe('a large result', () => {
  test('comes whole, from one snapshot', async () => {
    handle = async function* ({ db }) {
      yield await db.get(Line, { id: 1 });
      await app.db.insert(Line, { id: -1 });
      yield* db.getBulk(Line);
    };
    const { json, headers } = await app.call('formats');
    expect(json.map(({ ID }) => ID)).toEqual([1, ...Array.from({ length: LINES }, (_, at) => at + 1)]);
    expect(headers.get('transfer-encoding')).toBe('chunked');
  });

  test.each(ALL)('as %s is read only as fast as the client reads, and no more once it leaves', async (accept) => {
    const state = endless();
    const [response] = await once(app.open('formats', { accept }).end(), 'response');
    // Without backpressure, the count would never stand still.
    await until(async () => {
      const { made } = state;
      for (let round = 0; round < 20; round++) await app.db.sql`SELECT 1`.then(nextTurn);
      expect(state.made).toBe(made);
    });
    expect([state.isClosed, app.connectionsInUse()]).toEqual([false, 1]);
    response.on('error', () => {}).destroy();
    await until(() => expect(state.isClosed).toBe(true));
  });

  // The limit is for each wait, so a client that reads steadily must never have to take it all in one.
  test.each([
    ['bytes', () => Buffer.alloc(BIG, 'é')],
    ['text', () => 'é'.repeat(BIG / 2)],
  ])('that is one piece of %s waits for the client a little at a time', async (_, make) => {
    handle = make;
    const [response] = await once(app.open('raw').end(), 'response');
    const waiting = app.lastResponse.writableLength;
    expect((await buffer(response)).equals(Buffer.alloc(BIG, 'é'))).toBe(true);
    expect(waiting).toBeLessThan(2 ** 20);
  });

  test('that is a file which shrinks meanwhile is cut off', async () => {
    const path = join(app.folder, 'public/big.bin');
    await writeFile(path, '').then(() => truncate(path, 8 * BIG));
    const [response] = await once(app.open('file?name=big.bin').end(), 'response');
    await truncate(path, 0);
    await expect(buffer(response)).rejects.toThrow('aborted');
    expect(app.logged.at(-1).err.message).toBe('The file shrank while it was being sent');
  });

  test('stops for a client that reads nothing, for a HEAD, and at maxRecords', async () => {
    for (const ask of [
      () =>
        app
          .open('hasty')
          .end()
          .on('response', () => {}),
      () => app.call('raw', { method: 'HEAD' }),
      () => app.call('few'),
    ]) {
      const state = endless();
      await ask();
      await until(() => expect(state.isClosed).toBe(true));
    }
  });

  test('that is silent is sent as it comes, and hears that the client has left', async () => {
    const source = new PassThrough();
    let signal;
    handle = (context) => ((signal = context.signal), source.write('first'), source);
    const [response] = await once(app.open('raw').end(), 'response');
    expect(String(await once(response, 'data'))).toBe('first');
    response.on('error', () => {}).destroy();
    await until(() => expect([source.destroyed, signal.aborted]).toEqual([true, true]));
  });

  test('that fails part of the way is cut off, so that it cannot pass for whole', async () => {
    handle = async function* ({ db }) {
      yield* db.getRange(Line, { to: { id: 500 } });
      throw new Error('the source broke');
    };
    await expect(app.call('formats', { accept: 'text/csv' })).rejects.toThrow('terminated');
    expect(app.logged.at(-1).err.message).toBe('the source broke');
  });
});

describe('limits', () => {
  test('a slow handler and its statement are given up', async () => {
    handle = ({ db }) => db.sql`SELECT pg_sleep(600)`;
    expect((await app.call('hasty')).code).toBe('OPERATION_TIMEOUT');
  });

  test('a call past maxEndpointCalls is refused at once', async () => {
    const gate = Promise.withResolvers();
    let waiting = 0;
    handle = () => (waiting++, gate.promise);
    const calls = [1, 2, 3].map(() => app.call('raw'));
    await until(() => expect(waiting).toBe(3));
    expect((await app.call('raw')).status).toBe(503);
    gate.resolve('done');
    expect((await Promise.all([...calls])).map(({ text }) => text)).toEqual(['done', 'done', 'done']);
  });

  test('a stop refuses new calls, cuts off a download, and waits for a write', async () => {
    const state = endless();
    const [download] = await once(app.open('raw').end(), 'response');
    download.on('error', () => {});
    const [started, gate] = [Promise.withResolvers(), Promise.withResolvers()];
    handle = () => (started.resolve(), gate.promise);
    const write = app.call('writes');
    await started.promise;
    let isDrained = false;
    const drained = app.handler.drain(1).then(() => (isDrained = true));
    await until(() => expect(state.isClosed).toBe(true));
    expect([(await app.call('raw')).error, isDrained]).toEqual(['The gateway is stopping. Connect again', false]);
    gate.resolve('written');
    expect([(await write).text, await drained]).toEqual(['written', true]);
  });
});
