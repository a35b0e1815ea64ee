// Each fault does its harm, and resolves once whatever an operator or the machine would do about it has been done.
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../../libs/fixtures/dist/index.js';

/** Short ones pass unnoticed, and long ones outlast the leases of leaders. */
const PAUSES_MS = [500, 2000, 6000, 12_000];
export const PATIENCE_MS = 120_000;

/** The one that leads, where the other stands by. */
async function victimOf(service, { machines, random }) {
  const all = (await Promise.all(machines.map((machine) => machine.processes()))).flat();
  return random.pick(all.filter((each) => each.service === service && each.pid && each.status !== 'STANDBY')).pid;
}

async function pause(signal, { random, pausesMs = PAUSES_MS }) {
  signal('SIGSTOP');
  await sleep(random.pick(pausesMs));
  signal('SIGCONT');
}

const OF_SERVERS = {
  async 'kill a NATS node'({ nats, random }) {
    const node = random.pick(nats.nodes);
    await node.kill();
    await sleep(random.below(6000));
    node.start();
  },
  'pause a NATS node': (world) => pause(world.random.pick(world.nats.nodes).signal, world),
  async 'empty JetStream'({ nats }) {
    await Promise.all(nats.nodes.map((node) => node.kill().then(node.empty)));
    for (const node of nats.nodes) node.start();
  },
  'restart PostgreSQL': ({ postgres }) => process.kill(postgres.pid, 'SIGINT'),
  'kill PostgreSQL': ({ postgres }) => process.kill(postgres.pid, 'SIGKILL'),
  // A relay may take the slot again between the two steps.
  'drop the slot': ({ pool }) =>
    until(async () => {
      const { rowCount } = await pool.query(
        'SELECT pg_terminate_backend(active_pid, 1000), pg_drop_replication_slot(slot_name) FROM pg_replication_slots',
      );
      if (rowCount === 0) throw new Error('There is no slot');
    }, PATIENCE_MS),
  async 'rolling restart'({ machines }) {
    for (const machine of machines) {
      await machine.stop();
      machine.start();
      await until(machine.requireReady, PATIENCE_MS);
    }
  },
};

/** Every fault, by its name. */
export function faultsFor(services) {
  const ofServices = services.flatMap((service) => [
    [`kill ${service}`, async (world) => process.kill(await victimOf(service, world), 'SIGKILL')],
    [
      `pause ${service}`,
      async (world) => {
        const pid = await victimOf(service, world);
        await pause((name) => process.kill(pid, name), world);
      },
    ],
  ]);
  return { ...Object.fromEntries(ofServices), ...OF_SERVERS };
}
