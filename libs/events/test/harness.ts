import { createTestDatabase } from '@tidewire/fixtures';
import { nackOf } from '@tidewire/protocol';
import { approvalEvents, EventRunner } from '../src/index.js';

/** Event runners on a real database, with the users ann, bob and cy. */
export async function startEvents(tables, events) {
  const database = await createTestDatabase(tables);
  await database.pool.query(`INSERT INTO "user" (user_name) VALUES ('ann'), ('bob'), ('cy')`);
  const all = [...events, ...approvalEvents];
  const logged = [];
  const log = { error: (details, message) => logged.push({ ...details, message }) };
  const newSender = (settings = {}) => {
    const runner = new EventRunner({
      transactions: database.transactions,
      events: all,
      concurrencyOf: () => 'LAX',
      settings: { timeoutSeconds: 30, groupCommit: true, idempotencyHours: 1, ...settings },
      log,
    });
    return (name, DETAILS, { as = 'ann', ...flags } = {}) =>
      runner
        .run(
          all.find((event) => event.name === name),
          { DETAILS, ...flags },
          as,
        )
        .then(
          (generated) => ({ GENERATED: JSON.parse(generated) }),
          (error) => nackOf({}, error, log),
        );
  };
  const grant = (user, code) =>
    database.pool
      .query(`INSERT INTO "right" (code) VALUES ('${code}') ON CONFLICT DO NOTHING; INSERT INTO profile (name) VALUES ('${user}${code}');
      INSERT INTO profile_right (profile_name, right_code) VALUES ('${user}${code}', '${code}');
      INSERT INTO profile_user (profile_name, user_name) VALUES ('${user}${code}', '${user}')`);
  return { ...database, logged, newSender, send: newSender(), grant };
}

export const codeOf = (reply) => reply.ERROR?.[0]?.CODE ?? (reply.ERROR ? 'WARNING' : 'ACK');
export const textsOf = ({ ERROR }) => ERROR.map(({ TEXT }) => TEXT);
