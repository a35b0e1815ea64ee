import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { entityVisibility } from '@tidewire/access';
import { event } from '@tidewire/events';
import { until } from '@tidewire/fixtures';
import { field, table } from '@tidewire/model';
import { z } from 'zod';
import { serve } from '../test/serve.js';
import { composeResponse, endpoint, exceptionHandler, reply } from './index.js';

const Desk = table('DESK', { fields: { desk: field.string() }, primaryKey: ['desk'] });
const Book = table('BOOK', {
  fields: { id: field.int(), desk: field.string(), size: field.int(), enteredBy: field.string().username() },
  primaryKey: ['id'],
  audit: true,
});
const visibility = entityVisibility(Desk);
const ownDesks = visibility.of(({ desk }) => ({ desk }));

const effects = [];
const open = event('OPEN', {
  input: Book.insertShape,
  permissions: { codes: ['OPEN'] },
  async onCommit({ details, db, ack, afterCommit }) {
    afterCommit(() => effects.push(`opened ${details.id}`));
    return ack({ id: (await db.insert(Book, details)).id });
  },
});

let handle;
const given = (path, more = {}) => endpoint('POST', path, { handle: (context) => handle(context), ...more });
const filtered = { responseAuth: ownDesks, hide: { size: (user) => !user.hasRight('OPEN') } };
const books = (path, more) =>
  endpoint('GET', path, { output: [Book], permissions: filtered, handle: ({ db }) => db.getBulk(Book), ...more });
const app = serve(
  [
    given('write', { config: { exceptionHandlers: [exceptionHandler(URIError, 422)] } }),
    given('hasty', { config: { timeoutSeconds: 0.5 } }),
    given('hook', { config: { requiresAuth: false } }),
    given('quiet', { status: 204 }),
    given('varied', {
      output: Book,
      permissions: filtered,
      variants: {
        202: z.object({ ...Object.fromEntries(Book.columns.map(({ name }) => [name, z.any()])), note: z.string() }),
        409: z.object({ desk: z.string() }),
        423: z.object({ desk: z.string(), until: z.int() }),
      },
    }),
    given('filtered', { output: [Book], permissions: filtered }),
    given('custom', { body: z.int(), permissions: { custom: ({ input, user }) => input.body < user.userName.length } }),
    endpoint('POST', 'books', {
      body: z.array(Book.insertShape),
      permissions: { requestAuth: ownDesks },
      handle: async ({ db, body }) => void (await db.insertAll(Book, body)),
    }),
    endpoint('PUT', 'books', {
      body: z.array(Book.modifyShape),
      permissions: { requestAuth: ownDesks },
      handle: () => 'ran',
    }),
    ...['DELETE', 'PUT'].map((method) =>
      endpoint(method, 'books/{id}', {
        path: { id: z.int() },
        body: Book.modifyShape.optional(),
        subject: Book,
        permissions: { requestAuth: ownDesks },
        handle: () => 'ran',
      }),
    ),
    books('books', { produces: ['application/json', 'text/csv', 'text/yaml', 'text/xml'] }),
    books('first', { config: { maxRecords: 1 } }),
    books('composed', {
      config: {
        composers: [composeResponse({ from: [Book] }, (rows) => Array.fromAsync(rows, ({ id, size }) => [id, size]))],
      },
    }),
    books('books/{id}', { output: Book, handle: ({ db, path }) => db.get(Book, { id: +path.id }) }),
  ],
  { tables: [Desk, Book, visibility.table], events: [open], users: { boss: { rights: ['OPEN'], accessType: 'ALL' } } },
);
beforeAll(() => app.db.insert(visibility.table, { userName: 'ann', desk: 'FX' }));
beforeEach(async () => {
  await app.db.sql`DELETE FROM ${Book}`;
  effects.length = 0;
});

const post = (path, more) => app.call(path, { method: 'POST', user: 'boss', ...more });
const stored = async () => (await app.db.getBulk(Book).toArray()).map(({ id }) => id);

describe('a handler that writes', () => {
  const writeThen = (last) => async (context) => {
    await context.db.insert(Book, { id: 1 });
    await context.triggerEvent(open, { id: 2 });
    context.afterCommit(() => effects.push('own'));
    return last(context);
  };

  test("commits with its events, under the caller's name, and can stream what it wrote", async () => {
    handle = writeThen(({ db }) => db.getBulk(Book, { fields: ['id', 'enteredBy'] }));
    expect((await post('write')).json).toEqual([1, 2].map((ID) => ({ ID, ENTERED_BY: 'boss' })));
    const audit = await app.db.getBulk(Book.audit).toArray();
    expect(audit.map((row) => `${row.auditEventUser} ${row.auditEventType}`)).toEqual([
      'boss POST /app/write',
      'boss EVENT_OPEN',
    ]);
    expect(effects).toEqual(['opened 2', 'own']);
  });

  test.each(
    [
      ['throws', 500, () => Promise.reject(new Error('no'))],
      ['throws what an exception handler answers', 422, () => Promise.reject(new URIError('no'))],
      ['has its event refused', 409, ({ triggerEvent }) => triggerEvent('OPEN', { id: 1 })],
      ['triggers with bad details', 400, ({ triggerEvent }) => triggerEvent(open, { id: 'x' })],
      ['triggers what is not there', 500, ({ triggerEvent }) => triggerEvent('OPENED', {})],
      ['does not await a trigger', 500, ({ triggerEvent }) => void triggerEvent(open, { id: 3 }).catch(() => {})],
      ['gives what cannot be sent', 500, () => [{ a: 1 }, { a: NaN }]],
      ['gives a header that cannot be sent', 500, () => reply(201, 'a', { headers: { location: '\n' } })],
      ['gives what Accept refuses', 406, () => ({ a: 1 }), 'text/csv'],
    ].map(([name, status, last, accept]) => ({ name, status, last, accept })),
  )('leaves no trace if it $name', async ({ status, last, accept }) => {
    handle = writeThen(last);
    expect([(await post('write', { accept })).status, await stored(), effects]).toEqual([status, [], []]);
  });

  test('leaves no trace if it gives null, though its status has no body', async () => {
    handle = writeThen(() => null);
    expect([(await post('quiet')).status, await stored(), effects]).toEqual([404, [], []]);
    handle = writeThen(() => reply(204, null));
    expect([(await post('quiet')).status, await stored()]).toEqual([204, [1, 2]]);
  });

  test('leaves no trace if it takes too long, though its code goes on', async () => {
    handle = writeThen(async ({ signal, db }) => {
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
      await db.insert(Book, { id: 3 }).catch(() => effects.push('refused'));
    });
    expect((await post('hasty')).code).toBe('OPERATION_TIMEOUT');
    await until(() => expect(app.connectionsInUse()).toBe(0));
    expect([await stored(), effects.filter((each) => each !== 'refused')]).toEqual([[], []]);
  });

  test('is serialisable, with more calls than connections, and its effects happen once', async () => {
    handle = async ({ db, triggerEvent }) => {
      const count = (await db.getBulk(Book).toArray()).length;
      await db.upsert(Desk, { desk: 'FX' });
      return triggerEvent(open, { id: count });
    };
    const replies = await Promise.all(Array.from({ length: 10 }, () => post('write')));
    const ids = [...replies.keys()];
    expect(replies.map(({ json }) => json[0].ID).sort()).toEqual(ids);
    expect(effects.sort()).toEqual(ids.map((id) => `opened ${id}`));
  });

  test('sends a large result only after the commit', async () => {
    handle = writeThen(() => Array.from({ length: 3000 }, (_, at) => `${at}`.padEnd(1000)));
    const { json, headers, bytes } = await post('write');
    expect([json.length, json.at(-1).trim(), Number(headers.get('content-length'))]).toEqual([
      3000,
      '2999',
      bytes.length,
    ]);
  });

  test("triggers with the caller's rights, or with those of a user whom it names", async () => {
    handle = ({ triggerEvent }) => triggerEvent(open, { id: 1 });
    expect((await post('write', { user: 'ann' })).error).toBe('EVENT_OPEN needs the right OPEN, which ann lacks');
    expect((await post('hook', { user: null })).error).toBe('EVENT_OPEN needs a user, and nobody is logged in');
    handle = async ({ db, triggerEvent }) => [
      await db.insert(Book, { id: 2 }),
      await triggerEvent(open, { id: 1 }, { userName: 'boss' }),
    ];
    expect([(await post('hook', { user: null })).status, await stored()]).toEqual([200, [1, 2]]);
  });
});

describe('permissions', () => {
  beforeEach(() =>
    app.db.insertAll(
      Book,
      ['RATES', 'FX', null].map((desk, id) => ({ id, desk, size: 777 })),
    ),
  );
  const status = async (...call) => (await app.call(...call)).status;

  test('custom sees the input', async () => {
    handle = () => 'ran';
    expect([await status('custom', { json: 2 }), await status('custom', { json: 3 })]).toEqual([200, 403]);
  });

  test('one row that fails requestAuth refuses the whole list', async () => {
    expect(
      await status('books', {
        json: [
          { id: 5, desk: 'FX' },
          { id: 6, desk: 'RATES' },
        ],
      }),
    ).toBe(403);
    expect(await status('books', { json: [{ id: 7, desk: 'FX' }] })).toBe(200);
    expect(await stored()).toEqual([0, 1, 2, 7]);
  });

  test.each([
    ['PUT', 'books', [{ id: 1, size: 1 }], 200],
    ['PUT', 'books', [{ id: 0, desk: 'FX' }], 403],
    ['PUT', 'books', [{ id: 1, desk: 'RATES' }], 403],
    ['DELETE', 'books/1', undefined, 200],
    ['DELETE', 'books/0', undefined, 403],
    ['PUT', 'books/1', { id: 1 }, 200],
    ['PUT', 'books/0', { id: 1 }, 403],
    ['PUT', 'books/1', { id: 0 }, 403],
  ])('requestAuth checks the stored row too: %s %s %j is %d', async (method, path, json, expected) => {
    expect(await status(path, { method, json })).toBe(expected);
  });

  test('rows and fields are filtered in every format, before maxRecords and before a composer', async () => {
    for (const accept of ['application/json', 'text/csv', 'text/yaml', 'text/xml']) {
      const [mine, all] = await Promise.all(['ann', 'boss'].map((user) => app.call('books', { accept, user })));
      expect([mine, all].map(({ text }) => text.match(/\b(FX|RATES|777)\b/g).join())).toEqual([
        'FX',
        'RATES,777,FX,777,777',
      ]);
    }
    expect((await app.call('first')).json).toMatchObject([{ ID: 1, SIZE: null }]);
    expect((await app.call('composed')).json).toEqual([[1, null]]);
  });

  test('a hidden row looks like a missing one', async () => {
    const [hidden, missing, own] = await Promise.all([0, 9, 1].map((id) => app.call(`books/${id}`)));
    expect([hidden.status, hidden.text, own.json.SIZE]).toEqual([404, missing.text, null]);
  });

  test('a reply is filtered too, and what cannot be filtered is not sent', async () => {
    handle = ({ db }) => reply(202, db.getBulk(Book));
    expect((await post('filtered', { user: 'ann' })).json).toMatchObject([{ ID: 1 }]);
    for (const result of ['RATES', ['RATES'], Buffer.from('RATES')]) {
      handle = () => result;
      expect((await post('filtered', { user: 'ann' })).status).toBe(500);
    }
  });

  test('a row does not pass for a variant that shares its fields, nor escape its filter in one', async () => {
    const answerTo = async (make) => {
      handle = async ({ db }) => make((await db.getBulk(Book).toArray()).slice(0, 2));
      const { status, json, code } = await post('varied', { user: 'ann' });
      return [status, code ?? json];
    };
    expect(await answerTo(([hidden]) => hidden)).toEqual([404, 'RECORD_NOT_FOUND']);
    expect(await answerTo(([, own]) => own)).toMatchObject([200, { ID: 1, SIZE: null }]);
    expect(await answerTo(([hidden]) => ({ ...hidden, note: 'n' }))).toEqual([404, 'RECORD_NOT_FOUND']);
    expect(await answerTo(([, own]) => ({ ...own, note: 'n' }))).toMatchObject([202, { NOTE: 'n', SIZE: null }]);
    expect(await answerTo(() => ({ desk: 'A' }))).toEqual([409, { DESK: 'A' }]);
    expect(await answerTo(() => ({ desk: 'A', until: 5 }))).toEqual([423, { DESK: 'A', UNTIL: 5 }]);
  });

  test('a withdrawal holds for the very next call', async () => {
    await app.db.delete(visibility.table, { userName: 'ann', desk: 'FX' });
    expect((await app.call('books')).json).toEqual([]);
  });
});
