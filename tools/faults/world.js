import { randomBytes } from 'node:crypto';
import { openSession, saveTestUser } from '../../libs/access/dist/index.js';
import { createPool, Transactions } from '../../libs/db/dist/index.js';
import { startPostgres } from '../../libs/embedded/dist/index.js';
import { until } from '../../libs/fixtures/dist/index.js';
import { remap } from '../../libs/schema/dist/index.js';
import { Client } from './client.js';
import { PATIENCE_MS } from './faults.js';
import { startMachine } from './machine.js';
import { startNatsCluster } from './nats-cluster.js';
import { DESKS, LIMITED_USER } from './workload.js';

/** PostgreSQL, a NATS cluster, two machines and three clients. `cleanUp` stops them. */
export async function startWorld(app, dir, cleanUp) {
  const nats = cleanUp.adopt(await startNatsCluster(dir), (each) => each.stop());
  const postgres = cleanUp.adopt(await startPostgres({ dataDir: dir }), (each) => each.stop());
  const pool = cleanUp.adopt(createPool({ url: postgres.url, schema: app.name }), (each) => each.end());
  await remap({ model: app.model, databaseUrl: postgres.url });
  await pool.query('INSERT INTO desk (desk_id) SELECT unnest($1::text[])', [DESKS]);
  await pool.query("INSERT INTO notify_route (gateway_id, topic_match) VALUES ('hook', 'BOOKED')");

  const env = { DATABASE_URL: postgres.url, NATS_URL: nats.url, TIDEWIRE_SECRET_KEY: randomBytes(24).toString('hex') };
  const machines = [];
  cleanUp.defer(() => Promise.all(machines.map((machine) => machine.stop())));
  for (const name of ['first', 'second']) machines.push(await startMachine(dir, name, env));
  for (const machine of machines) await until(machine.requireReady, PATIENCE_MS);

  const transactions = new Transactions(app.model, pool);
  const urls = machines.map(({ url }) => url);
  const clients = [];
  for (const userName of ['one', 'two', LIMITED_USER]) {
    await saveTestUser(
      transactions,
      { userName, accessType: userName === LIMITED_USER ? 'ENTITY' : 'ALL' },
      app.rights,
    );
    const token = await openSession(transactions, userName);
    const client = new Client(userName, token, urls.reverse().slice(), ['ALL_ENTRIES', 'ALL_TOTALS']);
    clients.push(cleanUp.adopt(client, () => client.close()));
  }
  await pool.query(`INSERT INTO dynamic_rule (name, rule_table, user_name, message_type, result_expression)
    VALUES ('ECHOES', 'COPY', 'one', 'EVENT_ECHO_INSERT', 'REF = REF')`);
  return { nats, postgres, pool, machines, clients };
}
