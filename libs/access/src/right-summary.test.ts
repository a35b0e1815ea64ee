import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { createTestDatabase, until, type TestDatabase } from '@tidewire/fixtures';
import { loadFiles } from '@tidewire/transfer';
import * as fc from 'fast-check';
import { saveTestUser } from './demo-users.js';

let database: TestDatabase;
const sql = (text: string) => database.pool.query(text);
const rowsOf = async (table: string) => (await sql(`TABLE "${table}"`)).rows;
const summary = async () => (await rowsOf('right_summary')).map((row) => `${row.user_name} ${row.right_code}`).sort();
const EMPTY = 'TRUNCATE "user", user_attributes, profile, "right", profile_user, profile_right CASCADE';

async function expected() {
  const [users, profiles, members, rights] = await Promise.all(
    ['user', 'profile', 'profile_user', 'profile_right'].map(rowsOf),
  );
  const pairs = members!
    .filter((member) => users!.some((user) => user.user_name === member.user_name))
    .filter((member) => profiles!.some(({ name, status }) => name === member.profile_name && status === 'ENABLED'))
    .flatMap((member) =>
      rights!
        .filter((right) => right.profile_name === member.profile_name)
        .map((right) => `${member.user_name} ${right.right_code}`),
    );
  return [...new Set(pairs)].sort();
}

beforeAll(async () => void (database = await createTestDatabase([])));
beforeEach(() => sql(EMPTY));
afterAll(() => database.close());

const SEED = `INSERT INTO "user" (user_name) VALUES ('a'), ('b'); INSERT INTO profile (name) VALUES ('a'), ('b');
  INSERT INTO "right" (code) VALUES ('a'); INSERT INTO profile_user VALUES ('a', 'a'), ('b', 'a'), ('b', 'b');
  INSERT INTO profile_right VALUES ('a', 'a'), ('b', 'a'), ('b', 'b')`;
const name = fc.constantFrom("'a'", "'b'", "'c'");
const statement = fc
  .tuple(name, name)
  .chain(([x, y]) =>
    fc.constantFrom(
      `INSERT INTO "user" (user_name) VALUES (${x})`,
      `UPDATE "user" SET user_name = ${x} WHERE user_name = ${y}`,
      `DELETE FROM "user" WHERE user_name = ${x}`,
      `INSERT INTO profile (name) VALUES (${x}) ON CONFLICT (name) DO UPDATE SET status = 'ENABLED'`,
      `UPDATE profile SET status = 'DISABLED' WHERE name = ${x}`,
      `UPDATE profile SET name = ${x} WHERE name = ${y}`,
      `DELETE FROM profile WHERE name = ${x}`,
      `DELETE FROM "right" WHERE code = ${x}`,
      `INSERT INTO profile_user VALUES (${x}, ${y})`,
      `UPDATE profile_user SET user_name = ${x} WHERE user_name = ${y}`,
      `DELETE FROM profile_user WHERE profile_name = ${x}`,
      `INSERT INTO profile_right VALUES (${x}, ${y})`,
      `UPDATE profile_right SET profile_name = ${x} WHERE right_code = ${y}`,
      `DELETE FROM profile_right WHERE right_code = ${x}`,
      `INSERT INTO right_summary VALUES (${x}, ${y})`,
      `DELETE FROM right_summary WHERE user_name = ${x}`,
    ),
  );

test('RIGHT_SUMMARY is the union of enabled profiles after any plain SQL', async () => {
  const property = fc.asyncProperty(fc.array(statement, { minLength: 10, maxLength: 15 }), async (statements) => {
    await sql(
      `DELETE FROM "user"; DELETE FROM profile; DELETE FROM "right"; DELETE FROM profile_user; DELETE FROM profile_right; ${SEED}`,
    );
    for (const text of statements) {
      await sql(text).catch((error) => expect(error.code).toBe('23505'));
      expect(await summary()).toEqual(await expected());
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 30 });
});

test.each(['"user" CASCADE', 'profile', 'profile_user', 'profile_right', 'right_summary'])(
  'and after TRUNCATE %s',
  async (table) => {
    await sql(`${SEED}; TRUNCATE ${table}`);
    expect(await summary()).toEqual(table === 'right_summary' ? ['a a', 'a b', 'b a', 'b b'] : []);
  },
);

test('and after a file load, whatever the order of its tables', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'rights-'));
  const file = join(folder, 'rights.csv');
  await writeFile(
    file,
    '#PROFILE_USER\nPROFILE_NAME,USER_NAME\nP,mira\n#PROFILE_RIGHT\nPROFILE_NAME,RIGHT_CODE\nP,VIEW\n#PROFILE\nNAME\nP\n#USER\nUSER_NAME\nmira\n',
  );
  await loadFiles({ model: database.model, databaseUrl: database.url, paths: [file] }).finally(() =>
    rm(folder, { recursive: true }),
  );
  expect(await summary()).toEqual(['mira VIEW']);
});

test.each(['READ COMMITTED', 'REPEATABLE READ', 'SERIALIZABLE'])(
  'two halves of a grant, written at once under %s, meet',
  async (level) => {
    await sql(`INSERT INTO "user" (user_name) VALUES ('a'); INSERT INTO profile (name) VALUES ('p')`);
    const first = await database.pool.connect();
    await first.query(`BEGIN; INSERT INTO profile_user VALUES ('p', 'a')`);
    const other = `SET TRANSACTION ISOLATION LEVEL ${level}; INSERT INTO profile_right VALUES ('p', 'r')`;
    const second = sql(other).catch((error) => (error.code === '40001' ? sql(other) : Promise.reject(error)));
    const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await until(async () => expect((await sql(waiting)).rowCount).toBe(1));
    await first.query('COMMIT').finally(() => first.release());
    await second;
    expect(await summary()).toEqual(['a r']);
  },
);

test('a new user of a deleted name inherits nothing', async () => {
  await sql(`${SEED}; INSERT INTO user_attributes (user_name, access_type) VALUES ('a', 'ALL')`);
  await sql(`DELETE FROM "user" WHERE user_name = 'a'; INSERT INTO "user" (user_name) VALUES ('a')`);
  expect(await summary()).toEqual(['b a', 'b b']);
  expect(await rowsOf('user_attributes')).toEqual([]);
});

test("a test user's access replaces what they were given before", async () => {
  const save = (access: object) => saveTestUser(database.transactions, { userName: 'a', ...access }, ['X', 'Y']);
  expect(await save({ rights: 'all', accessType: 'ALL' })).toBe(true);
  expect(await save({ rights: 'all', accessType: 'ALL' })).toBe(false);
  expect(await summary()).toEqual(['a X', 'a Y']);
  await save({});
  expect(await summary()).toEqual([]);
  expect(await rowsOf('user_attributes')).toMatchObject([{ access_type: 'ENTITY' }]);
});
