import { afterAll, afterEach, beforeAll, beforeEach, expect, jest, test } from '@jest/globals';
import { Session } from '@tidewire/db';
import { createTestDatabase, until, type TestDatabase } from '@tidewire/fixtures';
import { openSession, saveTestUser } from './demo-users.js';
import { DEFAULT_LOGIN_SETTINGS, Logins, sweepSessions } from './login/index.js';
import { Sessions } from './sessions.js';
import { hashToken } from './tokens.js';

let database: TestDatabase, sessions: Sessions, token: string;
const sql = async (text: string) => (await database.pool.query(text)).rows;
const LISTENER = `FROM pg_stat_activity WHERE datname = current_database() AND query LIKE '%WITH named%' AND pid <> pg_backend_pid()`;

beforeAll(async () => void (database = await createTestDatabase([])));
afterAll(() => database.close());
beforeEach(async () => {
  // With the clock and the timer stopped nothing grows stale, so whatever is noticed came as a notice.
  jest.useFakeTimers({
    doNotFake: ['Date', 'setTimeout', 'clearTimeout', 'setImmediate', 'nextTick', 'queueMicrotask', 'hrtime'],
  });
  jest.advanceTimersByTime(1);
  await sql('DELETE FROM "user"; DELETE FROM user_login_audit');
  await saveTestUser(database.transactions, { userName: 'ann' }, []);
  sessions = new Sessions(database.transactions, 30);
  token = await openSession(database.transactions, 'ann');
});
afterEach(async () => {
  await sessions.close();
  jest.useRealTimers().restoreAllMocks();
});

async function watch(given: string) {
  const ends: string[] = [];
  const stop = sessions.onEnded(await sessions.verify(given), ({ code }) => ends.push(code));
  return { ends, stop };
}

async function addKey() {
  await sql(`INSERT INTO user_api_key (key_id, user_name, created_at) VALUES ('id', 'ann', now());
    INSERT INTO tidewire_api_key VALUES ('id', '${hashToken('key')}')`);
  return 'key';
}

test.each([
  ['session', 'DELETE FROM user_session'],
  ['session', `UPDATE user_session SET last_used_at = now() - interval '30 minutes'`],
  ['session', `UPDATE "user" SET status = 'DISABLED'`],
  ['session', `UPDATE "user" SET status = 'PASSWORD_EXPIRED'`],
  ['session', 'DELETE FROM "user"'],
  ['key', 'DELETE FROM user_api_key'],
  ['key', `UPDATE user_api_key SET expires_at = now() - interval '1 second'`],
  ['key', `UPDATE "user" SET status = 'DISABLED'`],
  ['key', 'DELETE FROM "user"'],
])('the end of a %s by %s is told at once', async (kind, change) => {
  const given = kind === 'key' ? await addKey() : token;
  const [watching, stopped] = [await watch(given), await watch(given)];
  stopped.stop();
  await sql(change);
  await until(() => expect(watching.ends).toEqual(['SESSION_NOT_FOUND']));
  await expect(sessions.verify(given)).rejects.toMatchObject({ code: 'SESSION_NOT_FOUND' });
  expect(stopped.ends).toEqual([]);
});

test('an end whose notice is lost is found a second later, and notices then come again', async () => {
  const [first, second] = [await watch(token), await watch(await addKey())];
  await sql(`SELECT pg_terminate_backend(pid, 5000) ${LISTENER}`);
  await sql('DELETE FROM user_session');
  expect(first.ends).toEqual([]);
  await until(() => {
    jest.advanceTimersByTime(1000);
    expect(first.ends).toHaveLength(1);
  });
  await sql('DELETE FROM user_api_key');
  await until(() => expect(second.ends).toHaveLength(1));
});

test('a check is a cache hit, and a thousand watched sessions cost one query a second, which keeps them alive', async () => {
  const tokens = Array.from({ length: 1000 }, (_, at) => `token ${at}`);
  await database.pool.query(`INSERT INTO user_session (user_name, token_hash) SELECT 'ann', unnest($1::text[])`, [
    tokens.map(hashToken),
  ]);
  const queries = jest.spyOn(Session.prototype, 'prepared');
  await Promise.all(tokens.map(watch));
  for (const each of tokens) await sessions.verify(each);
  expect(queries).toHaveBeenCalledTimes(1);

  await sql(
    `SET LOCAL session_replication_role = replica; UPDATE user_session SET last_used_at = now() - interval '29 minutes'`,
  );
  jest.advanceTimersByTime(1000);
  await Promise.all(tokens.map((each) => sessions.verify(each)));
  expect(queries).toHaveBeenCalledTimes(2);
  expect(await sql(`SELECT FROM user_session WHERE last_used_at > now() - interval '1 minute'`)).toHaveLength(1000);
});

test("a held token outlives a refresh, and another session's logout, but not its own", async () => {
  await sql(`UPDATE user_session SET refresh_hash = '${hashToken('refresh')}'`);
  const logins = new Logins(database.transactions, sessions, DEFAULT_LOGIN_SETTINGS);
  const held = await sessions.hold(await sessions.verify(token));
  const [plain, kept] = [await watch(token), await watch(held.token)];
  const other = await sessions.verify(await openSession(database.transactions, 'ann'));
  await logins.logout('ann', other.sessionId, '');
  expect((await logins.refresh('refresh', '')).sessionId).toBe(held.sessionId);
  await until(() => expect(plain.ends).toHaveLength(1));
  expect([await sessions.verify(held.token), kept.ends]).toEqual([held, []]);
  await logins.logout('ann', held.sessionId, '');
  await until(() => expect(kept.ends).toHaveLength(1));
});

test('the sweep audits an idle session once, and drops it when it can no longer be refreshed', async () => {
  await sql(`INSERT INTO user_activity VALUES ('ann', now(), true)`);
  const sweep = async (change: string) => {
    await sql(`UPDATE user_session SET ${change}`);
    await sweepSessions(database.transactions, DEFAULT_LOGIN_SETTINGS);
    const state = `SELECT online, (SELECT count(*)::int FROM user_session) AS sessions,
      ARRAY(SELECT auth_action::text FROM user_login_audit) AS audit FROM user_activity`;
    return (await sql(state))[0];
  };
  expect(await sweep(`last_used_at = now() - interval '29 minutes'`)).toEqual({ online: true, sessions: 1, audit: [] });
  expect(await sweep(`last_used_at = now() - interval '31 minutes'`)).toEqual({
    online: false,
    sessions: 1,
    audit: ['SESSION_EXPIRED'],
  });
  expect(await sweep(`started_at = now() - interval '6 days'`)).toEqual({
    online: false,
    sessions: 0,
    audit: ['SESSION_EXPIRED'],
  });
});
