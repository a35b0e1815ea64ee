import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { field, table } from '@tidewire/model';
import { z } from 'zod';
import { codeOf, startEvents, textsOf } from '../test/harness.js';
import { forgetExpiredKeys } from './repeats.js';
import { event, tableEvents } from './index.js';

const Note = table('NOTE', {
  fields: {
    id: field.int(),
    body: field.string(),
    kind: field.string().readonly(),
    grade: field.int().applicationProvided(),
    author: field.string().username(),
  },
  primaryKey: ['id'],
  audit: true,
});
const Ticket = table('TICKET', {
  fields: { ticketId: field.sequence('TK'), size: field.long() },
  primaryKey: ['ticketId'],
});

/** Each test says what the scripted events do. */
let script;
const scripted = (name, more) =>
  event(name, {
    input: z.object({ id: z.int().default(1) }),
    onValidate: (context) => script[name]?.validate?.(context),
    onCommit: (context) => script[name]?.commit?.(context),
    onException: (context) => script[name]?.exception?.(context),
    ...more,
  });
const [outer, inner] = [scripted('OUTER'), scripted('INNER')];
const order = event('ORDER', {
  input: z.object({
    orderLines: z.array(z.object({ unitCount: z.int().max(9), bigId: z.bigint().optional() })).min(1),
    extras: z.record(z.string(), z.boolean()).optional(),
    payment: z
      .discriminatedUnion('payKind', [
        z.object({ payKind: z.literal('CARD'), dueAt: z.date() }),
        z.object({ payKind: z.literal('CASH') }),
      ])
      .optional(),
  }),
  onCommit: ({ details }) => void (script.seen = details),
});

let app;
beforeAll(async () => {
  const events = [
    outer,
    inner,
    order,
    scripted('HASTY', { timeoutSeconds: 0.2 }),
    scripted('SECRET', { secret: true }),
    ...tableEvents(Note),
    ...tableEvents(Ticket),
  ];
  app = await startEvents([Note, Ticket], events);
});
afterAll(() => app.close());
beforeEach(async () => {
  script = {};
  await app.pool.query('TRUNCATE note, ticket, tidewire_first_reply; TRUNCATE note_audit');
});

const noteIds = async () => (await app.db.getBulk(Note).toArray()).map(({ id }) => id);
const writeNote = ({ db, details }) => db.insert(Note, { id: details.id });

describe('input', () => {
  test('a zod schema takes nested UPPER_SNAKE keys and wire forms, and leaves the keys of a map alone', async () => {
    const details = {
      ORDER_LINES: [{ UNIT_COUNT: '2', BIG_ID: '9007199254740993' }],
      EXTRAS: { giftWrap: 'true' },
      PAYMENT: { PAY_KIND: 'CARD', DUE_AT: 1000 },
    };
    expect(codeOf(await app.send('ORDER', details))).toBe('ACK');
    expect(script.seen).toEqual({
      orderLines: [{ unitCount: 2, bigId: 9007199254740993n }],
      extras: { giftWrap: true },
      payment: { payKind: 'CARD', dueAt: new Date(1000) },
    });
  });

  test('every fault is named by its path', async () => {
    const { ERROR } = await app.send('ORDER', {
      ORDER_LINES: [{ UNIT_COUNT: 10 }, { UNITCOUNT: 1 }],
      EXTRAS: { a: 1 },
    });
    expect(ERROR.map(({ CODE, FIELD }) => `${CODE} ${FIELD}`)).toEqual([
      'UNKNOWN_FIELD ORDER_LINES.1.UNITCOUNT',
      'VALIDATION_ERROR ORDER_LINES.0.UNIT_COUNT',
      'MISSING_FIELD ORDER_LINES.1.UNIT_COUNT',
      'VALIDATION_ERROR EXTRAS.a',
    ]);
  });

  test("a table's events stamp some fields, and keep others from clients", async () => {
    expect(await app.send('NOTE_INSERT', { ID: 1, KIND: 'k' }, { REASON: 'why' })).toEqual({ GENERATED: [{ ID: 1 }] });
    for (const [name, key] of [
      ['NOTE_INSERT', 'GRADE'],
      ['NOTE_INSERT', 'AUTHOR'],
      ['NOTE_MODIFY', 'KIND'],
    ]) {
      expect(codeOf(await app.send(name, { ID: 1, [key]: '1' }))).toBe('UNKNOWN_FIELD');
    }
    await app.send('NOTE_MODIFY', { ID: 1, BODY: 'b' }, { as: 'bob' });
    await app.send('NOTE_DELETE', { ID: 1 });
    expect(
      (await app.db.getBulk(Note.audit).toArray()).map((row) => [
        row.auditEventType,
        row.auditEventText,
        row.author,
        row.body,
      ]),
    ).toEqual([
      ['EVENT_NOTE_INSERT', 'why', 'ann', null],
      ['EVENT_NOTE_MODIFY', null, 'bob', 'b'],
      ['EVENT_NOTE_DELETE', null, 'bob', 'b'],
    ]);
  });
});

// Alone, an event has a transaction of its own. Beside another it runs in a batch, and must behave the same.
describe.each(['alone', 'in a batch'])('a handler %s', (how) => {
  const send = async (...message) =>
    (await Promise.all([how === 'alone' || app.send('TICKET_INSERT', {}), app.send(...message)]))[1];

  test('passes a value from validation to commit, and gives GENERATED in wire form', async () => {
    script.OUTER = {
      validate: () => 2n ** 60n,
      commit: ({ validated, ack }) => ack({ bigId: validated, at: new Date(5) }, { second: true }),
    };
    expect(await send('OUTER', {})).toEqual({
      GENERATED: [{ BIG_ID: '1152921504606846976', AT: 5 }, { SECOND: true }],
    });
  });

  test('is stopped by a warning, unless that is ignored', async () => {
    script.OUTER = { validate: ({ warn }) => warn('Unusual', { field: 'id' }), commit: writeNote };
    expect(await send('OUTER', {})).toMatchObject({ ERROR: [], WARNING: [{ TEXT: 'Unusual', FIELD: 'ID' }] });
    expect(codeOf(await send('OUTER', {}, { IGNORE_WARNINGS: true }))).toBe('ACK');
    expect(await noteIds()).toEqual([1]);
  });

  test('verifies that a row is there, or is not', async () => {
    await app.db.insert(Note, { id: 1 });
    script.OUTER = {
      validate: async ({ verify, details }) =>
        (await verify.hasEntry(Note, details)) && verify.hasNoEntry(Note, details),
    };
    expect([...textsOf(await send('OUTER', { ID: 2 })), ...textsOf(await send('OUTER', { ID: 1 }))]).toEqual([
      'NOTE has no row with ID 2',
      'NOTE already has a row with ID 1',
    ]);
  });

  test('only validates under VALIDATE, and keeps not even raw SQL', async () => {
    script.OUTER = { validate: ({ db }) => db.sql`INSERT INTO note (id) VALUES (7)`, commit: writeNote };
    expect(await send('OUTER', {}, { VALIDATE: 'true' })).toEqual({ GENERATED: [] });
    expect(await noteIds()).toEqual([]);
  });

  test('is rolled back by a nack, even one that it catches', async () => {
    script.OUTER = {
      commit: (context) =>
        writeNote(context)
          .then(() => context.nack('No', { code: 'CLOSED' }))
          .catch(() => {}),
    };
    expect(codeOf(await send('OUTER', {}))).toBe('CLOSED');
    expect(await noteIds()).toEqual([]);
  });

  test('can answer an exception with its own refusal, and is not asked about a nack', async () => {
    await app.db.insert(Note, { id: 1 });
    script.OUTER = { commit: writeNote, exception: ({ error, details, nack }) => nack(`${error.code} ${details.id}`) };
    expect(textsOf(await send('OUTER', {}))).toEqual(['DUPLICATE_KEY 1']);
    script.OUTER.commit = ({ nack }) => nack('Mine');
    expect(textsOf(await send('OUTER', {}))).toEqual(['Mine']);
  });

  test('triggers another event in its transaction, whose caught refusal undoes only itself', async () => {
    const effects = [];
    script.INNER = {
      async commit(context) {
        await writeNote(context);
        context.afterCommit(() => effects.push(context.details.id));
        return context.details.id === 3 ? context.nack('Three') : context.ack({ done: context.details.id });
      },
    };
    script.OUTER = {
      async commit({ trigger, ack, details, nack }) {
        await trigger(inner, { id: 3 }).catch(() => {});
        const generated = await trigger(inner, { id: details.id });
        return details.id === 2 ? ack(...generated) : nack('Outer');
      },
    };
    expect([codeOf(await send('OUTER', { ID: 4 })), await send('OUTER', { ID: 2 })]).toEqual([
      'VALIDATION_ERROR',
      { GENERATED: [{ DONE: 2 }] },
    ]);
    expect([await noteIds(), effects]).toEqual([[2], [2]]);
    expect(await app.db.getBulk(Note.audit).toArray()).toMatchObject([
      { auditEventType: 'EVENT_INNER', auditEventUser: 'ann' },
    ]);
  });

  test('cannot trigger itself for ever', async () => {
    script.OUTER = { commit: ({ trigger }) => trigger(outer, {}) };
    expect(textsOf(await send('OUTER', {}))).toEqual([expect.stringContaining('over 16 deep')]);
  });

  test('is cut off at its time limit, and what it does later is refused', async () => {
    const gate = Promise.withResolvers();
    let late;
    script.HASTY = {
      commit: (context) =>
        (late = writeNote(context)
          .then(() => gate.promise)
          .then(() => context.db.insert(Note, { id: 2 }))),
    };
    expect(codeOf(await send('HASTY', {}))).toBe('OPERATION_TIMEOUT');
    gate.resolve();
    await expect(late).rejects.toThrow('The transaction has ended');
    script.HASTY = { commit: ({ db }) => db.sql`SELECT pg_sleep(50)` };
    expect(codeOf(await send('HASTY', {}))).toBe('OPERATION_TIMEOUT');
    await until(async () =>
      expect((await app.pool.query(`SELECT FROM pg_stat_activity WHERE query = 'SELECT pg_sleep(50)'`)).rowCount).toBe(
        0,
      ),
    );
    expect(await noteIds()).toEqual([]);
  });

  test.each([
    ['a write', (context) => writeNote(context)],
    ['an All write', ({ db }) => db.insertAll(Note, [{ id: 1 }])],
    ['a trigger', ({ trigger }) => trigger(inner, {})],
  ])('is refused if it does not await %s', async (_, start) => {
    script = { OUTER: { commit: (context) => void start(context).catch(() => {}) }, INNER: { commit: writeNote } };
    expect([textsOf(await send('OUTER', {})), await noteIds()]).toEqual([
      [expect.stringContaining('Is an await missing?')],
      [],
    ]);
  });

  test('has its mistakes in SQL logged, and not taken for an outage', async () => {
    const loop = {};
    loop.self = loop;
    for (const commit of [({ db }) => db.sql`SELECT 'a' LIKE '%${1}%'`, ({ db }) => db.sql`SELECT ${loop}::json`]) {
      script.OUTER = { commit };
      expect(codeOf(await send('OUTER', {}))).toBe('INTERNAL_ERROR');
    }
  });

  test('cannot pass off a lost connection as a refusal', async () => {
    script.OUTER = {
      commit: ({ db }) => db.sql`SELECT pg_terminate_backend(pg_backend_pid())`,
      exception: ({ nack }) => nack('No'),
    };
    expect(codeOf(await send('OUTER', {}))).toBe('UNAVAILABLE');
  });

  test('stands when its afterCommit fails, which is logged', async () => {
    script.OUTER = { commit: ({ afterCommit }) => afterCommit(() => Promise.reject(new Error(how))) };
    expect(codeOf(await send('OUTER', {}))).toBe('ACK');
    await until(() => expect(app.logged.at(-1)).toMatchObject({ err: { message: how } }));
  });
});

describe('an idempotency key', () => {
  const tickets = async () => (await app.db.getBulk(Ticket).toArray()).length;

  test('makes twenty simultaneous repeats, on two runners, write once and get the same reply', async () => {
    const senders = [app.send, app.newSender()];
    const replies = await Promise.all(
      Array.from({ length: 20 }, (_, at) => senders[at % 2]('TICKET_INSERT', { SIZE: 1 }, { IDEMPOTENCY_KEY: 'k' })),
    );
    expect(replies).toEqual(replies.map(() => ({ GENERATED: [{ TICKET_ID: replies[0].GENERATED[0].TICKET_ID }] })));
    expect(await tickets()).toBe(1);
  });

  test('gives a simultaneous repeat the first reply, where the event inserts a key of its own', async () => {
    const senders = [app.newSender(), app.newSender()];
    for (let ID = 0; ID < 10; ID++) {
      const replies = await Promise.all(
        senders.map((send) => send('NOTE_INSERT', { ID }, { IDEMPOTENCY_KEY: `k${ID}` })),
      );
      expect(replies).toEqual([{ GENERATED: [{ ID }] }, { GENERATED: [{ ID }] }]);
    }
  });

  test("is one user's, for one event's details in any order of keys", async () => {
    const send = (details, flags) => app.send('NOTE_INSERT', details, { IDEMPOTENCY_KEY: 'k', ...flags }).then(codeOf);
    expect([
      await send({ ID: 1, BODY: 'b' }),
      await send({ BODY: 'b', ID: 1 }),
      await send({ ID: 2 }),
      await send({ ID: 2 }, { as: 'bob' }),
    ]).toEqual(['ACK', 'ACK', 'IDEMPOTENCY_KEY_REUSED', 'ACK']);
  });

  test('is not used up by a refusal or by VALIDATE', async () => {
    const flags = { IDEMPOTENCY_KEY: 'k' };
    await app.send('NOTE_MODIFY', { ID: 1 }, flags);
    await app.send('NOTE_INSERT', { ID: 1 }, { ...flags, VALIDATE: true });
    await app.send('NOTE_INSERT', { ID: 1 }, flags);
    expect(await noteIds()).toEqual([1]);
  });

  test('expires, and is then swept away', async () => {
    const send = (IDEMPOTENCY_KEY) => app.send('TICKET_INSERT', {}, { IDEMPOTENCY_KEY });
    await Promise.all([send('a'), send('b')]);
    await app.pool.query(`UPDATE tidewire_first_reply SET expires_at = now() - interval '1 second'`);
    await send('a');
    await forgetExpiredKeys(app.transactions);
    expect([await tickets(), (await app.pool.query('SELECT key FROM tidewire_first_reply')).rows]).toEqual([
      3,
      [{ key: 'a' }],
    ]);
  });

  test('is refused for an event with a secret, as is approval', async () => {
    expect([
      codeOf(await app.send('SECRET', {}, { IDEMPOTENCY_KEY: 'k' })),
      codeOf(await app.send('SECRET', {}, { REQUIRES_APPROVAL: true })),
    ]).toEqual(['INVALID_PARAMETER', 'INVALID_PARAMETER']);
  });
});
