import type { App, Process } from '@tidewire/app';
import { didYouMean } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import type { Command } from 'commander';
import { appCommand, appOf, dataDirOf } from '../folders.js';
import { claimAddress, specsOf, supervise, urlOf, withAddressOptions, type AddressOptions } from '../supervise.js';

export function addStart(program: Command): void {
  withAddressOptions(
    appCommand(program, 'start', 'run in production, on the servers that DATABASE_URL and NATS_URL name'),
  )
    .argument('[process...]', 'processes or groups (default: all that start by themselves)')
    .action(start);
}

async function start(names: string[], options: AddressOptions): Promise<void> {
  const { DATABASE_URL, NATS_URL } = process.env;
  if (!DATABASE_URL || !NATS_URL) {
    throw new PlainError(
      `${DATABASE_URL ? 'NATS_URL' : 'DATABASE_URL'} is not set. "tidewire dev" runs on embedded servers instead.`,
    );
  }
  const app = await appOf(options);
  const processes = chosen(app, names);
  const { requireCurrentSchema } = await import('@tidewire/schema');
  await requireCurrentSchema({ model: app.model, dataSteps: app.dataSteps, databaseUrl: DATABASE_URL });
  await supervise({ dataDir: dataDirOf(options), logFormat: 'json' }, async (supervisor) => {
    const address = await claimAddress(processes, options);
    await supervisor.provideServers({ DATABASE_URL, NATS_URL });
    await supervisor.run(specsOf(options, processes, address));
    await supervisor.whenReady();
    console.log(
      JSON.stringify({ level: 30, time: Date.now(), name: 'supervisor', msg: 'Ready', url: address && urlOf(address) }),
    );
  });
}

function chosen({ processes }: App, names: readonly string[]): Process[] {
  const known = processes.flatMap(({ name, group }) => (group ? [name, group] : [name]));
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) {
    throw new PlainError(
      `The app has no process or group ${unknown}${didYouMean(unknown, known) || '.'} It has ${[...new Set(known)].join(', ')}.`,
    );
  }
  return processes.filter(
    ({ name, group = '', start }) => names.includes(name) || (start && (names.length === 0 || names.includes(group))),
  );
}
