import { PlainError } from '@tidewire/supervisor';
import { InvalidArgumentError, type Command } from 'commander';
import { appCommand, appOf, dataDirOf } from '../folders.js';
import {
  chosenProcesses,
  claimAddress,
  specsOf,
  supervise,
  urlOf,
  withAddressOptions,
  type AddressOptions,
} from '../supervise.js';

/** A little more than a process gives itself to finish its work, and less than Kubernetes waits by default. */
const GRACE_MS = 25_000;

export function addStart(program: Command): void {
  withAddressOptions(
    appCommand(program, 'start', 'run in production, on the servers that DATABASE_URL and NATS_URL name'),
  )
    .option('--replicas <count>', "of each process, in place of the app's", parseReplicas)
    .argument('[process...]', 'processes or groups (default: all that start by themselves)')
    .action(start);
}

function parseReplicas(text: string): number {
  if (/^[1-9]\d?$/.test(text) && Number(text) <= 64) return Number(text);
  throw new InvalidArgumentError('Give a number from 1 to 64.');
}

async function start(names: string[], options: AddressOptions & { replicas?: number }): Promise<void> {
  const { DATABASE_URL, NATS_URL } = process.env;
  if (!DATABASE_URL || !NATS_URL) {
    throw new PlainError(
      `${DATABASE_URL ? 'NATS_URL' : 'DATABASE_URL'} is not set. "tidewire dev" runs on embedded servers instead.`,
    );
  }
  const app = await appOf(options);
  const processes = chosenProcesses(app, names).map((each) => ({
    ...each,
    replicas: options.replicas ?? each.replicas,
  }));
  const { checkServers } = await import('@tidewire/feed');
  await checkServers({ url: DATABASE_URL, schema: app.name }, NATS_URL);
  const { requireCurrentSchema } = await import('@tidewire/schema');
  await requireCurrentSchema({ model: app.model, dataSteps: app.dataSteps, databaseUrl: DATABASE_URL });
  await supervise(
    { dataDir: dataDirOf(options), logFormat: 'json', graceMs: GRACE_MS },
    options,
    async (supervisor) => {
      const address = await claimAddress(processes, options);
      await supervisor.provideServers({ DATABASE_URL, NATS_URL });
      await supervisor.run(specsOf(options, processes, address));
      await supervisor.whenReady();
      console.log(
        JSON.stringify({
          level: 30,
          time: Date.now(),
          name: 'supervisor',
          msg: 'Ready',
          url: address && urlOf(address),
        }),
      );
    },
  );
}
