// Breaks a running app in every way, and checks the promises after each fault.
// Usage: npm run faults -- [--seeds 1,2,3,4,5] [--faults 25] [--only "kill relay,drop the slot"] [--brief]
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { withinTime } from '../../libs/db/dist/index.js';
import { until } from '../../libs/fixtures/dist/index.js';
import { loadApp } from '../../libs/loader/dist/index.js';
import { faultsFor, PATIENCE_MS } from './faults.js';
import { startHook } from './hook.js';
import { APP_DIR } from './machine.js';
import { checkEffects, checkEvents, checkJob, checkScreens, tally } from './promises.js';
import { seeded } from './random.js';
import { Workload } from './workload.js';
import { startWorld } from './world.js';

const { values: flags } = parseArgs({
  options: {
    seeds: { type: 'string', default: '1,2,3,4,5' },
    faults: { type: 'string' },
    only: { type: 'string' },
    brief: { type: 'boolean' },
  },
});
const hook = await startHook();
process.env.HOOK_URL = hook.url;
const app = await loadApp(APP_DIR);
const FAULTS = faultsFor(app.processes.map(({ service }) => service));
const names = flags.only?.split(',') ?? Object.keys(FAULTS);
const unknown = names.find((name) => !Object.hasOwn(FAULTS, name));
if (unknown) throw new Error(`There is no fault "${unknown}". There are: ${Object.keys(FAULTS).join(', ')}`);
const totals = { survived: 0, acknowledged: 0, lost: 0, doubled: 0, recovery: { seconds: 0 }, stall: { seconds: 0 } };

/** Seconds until each client has had a new event acknowledged, and sees a total that counts it. */
async function roundTrip({ clients, pool }, workload) {
  const startedAt = performance.now();
  await Promise.all(
    clients.map(async (client) => {
      const { id } = await workload.book(client, false);
      const { entries } = (
        await until(
          () => pool.query('SELECT count(*)::int AS entries FROM entry WHERE entry_id <= $1', [id]),
          PATIENCE_MS,
        )
      ).rows[0];
      await until(() => {
        const shown = client.subscriptions.get('ALL_TOTALS').rows.reduce((sum, { ENTRIES }) => sum + ENTRIES, 0);
        if (shown < entries) throw new Error(`${client.userName} sees totals of ${shown} entries, not ${entries}`);
      }, PATIENCE_MS / 2);
    }),
  );
  return (performance.now() - startedAt) / 1000;
}

async function suffer(name, world, workload) {
  workload.resume();
  await sleep(500 + world.random.below(500));
  const probe = () => withinTime(() => roundTrip(world, workload), PATIENCE_MS);
  const times = { stall: 0 };
  const harm = async () => {
    await FAULTS[name](world);
    times.recovery = await probe();
  };
  const watch = async () => {
    for (const end = Date.now() + 2 * PATIENCE_MS; times.recovery === undefined && Date.now() < end; await sleep(100))
      times.stall = Math.max(times.stall, await probe());
  };
  await Promise.all([harm(), watch()]);
  for (const machine of world.machines) await until(machine.requireReady, PATIENCE_MS);
  await withinTime(() => workload.pause(), PATIENCE_MS);
  await until(() => world.pool.query('SELECT'), PATIENCE_MS);
  await checkEvents(world.pool, workload);
  await until(() => checkScreens(world.pool, world.clients), PATIENCE_MS / 2);
  await until(() => checkEffects(world.pool, workload, hook), PATIENCE_MS);
  const now = new Date();
  await until(() => checkJob(world.pool, now), PATIENCE_MS);
  return times;
}

async function runSeed(seed, dir) {
  await using cleanUp = new AsyncDisposableStack();
  const random = seeded(seed);
  hook.refs.clear();
  const world = { ...(await startWorld(app, dir, cleanUp)), random, pausesMs: flags.brief ? [2000] : undefined };
  const workload = new Workload(world.clients, world.pool, seeded(`writes ${seed}`));
  try {
    for (let count = 0, deck = []; count < Number(flags.faults ?? names.length); count++) {
      if (deck.length === 0) deck = random.shuffled(names);
      const name = deck.pop();
      process.stdout.write(`Seed ${seed}, ${name}: `);
      const times = await suffer(name, world, workload);
      console.log(
        `clients waited up to ${times.stall.toFixed(1)} s, and ${times.recovery.toFixed(1)} s after it had ended`,
      );
      totals.survived++;
      for (const [key, seconds] of Object.entries(times))
        if (seconds > totals[key].seconds) totals[key] = { seconds, name };
    }
  } finally {
    await withinTime(() => workload.pause(), 10_000).catch(() => {});
    const { lost, doubled } = await until(() => tally(world.pool, workload));
    totals.acknowledged += workload.acknowledged;
    totals.lost += lost;
    totals.doubled += doubled;
  }
}

for (const seed of flags.seeds.split(',')) {
  const dir = await mkdtemp(join(tmpdir(), 'tidewire-faults-'));
  try {
    await runSeed(seed, dir);
    await rm(dir, { recursive: true });
  } catch (error) {
    console.log(`FAILED: ${error.message}\nThe logs and the data are in ${dir}`);
    process.exitCode = 1;
  }
}
const { survived, acknowledged, lost, doubled, recovery, stall } = totals;
console.log(`Faults survived: ${survived}. Events acknowledged: ${acknowledged}, lost: ${lost}, doubled: ${doubled}.`);
const show = ({ seconds, name = 'none' }) => `${seconds.toFixed(1)} s (${name})`;
console.log(`Longest recovery: ${show(recovery)}. Longest wait, with the fault itself: ${show(stall)}.`);
