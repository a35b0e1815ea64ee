import { fileURLToPath } from 'node:url';
import type { App, Process, Settings } from '@tidewire/app';
import { didYouMean } from '@tidewire/model';
import {
  assertPortFree,
  freePort,
  PlainError,
  serveMonitor,
  Supervisor,
  type ProcessSpec,
  type SupervisorOptions,
} from '@tidewire/supervisor';
import { InvalidArgumentError, type Command } from 'commander';
import { appDirOf, dataDirOf, type FolderOptions } from './folders.js';

export interface AddressOptions extends FolderOptions {
  readonly port?: number;
  readonly host?: string;
  readonly monitorPort?: number;
  readonly monitorHost: string;
}

export type Address = Pick<Settings, 'host' | 'port'>;

export function withAddressOptions(command: Command): Command {
  return command
    .option(
      '--port <number>',
      "the gateway's port; 0 takes a free one (default: the app's setting, or 9064)",
      parsePort,
    )
    .option('--host <address>', "the address that the gateway listens on (default: the app's setting, or 127.0.0.1)")
    .option('--monitor-port <number>', 'serve /live, /ready and /metrics on this port', parsePort)
    .option('--monitor-host <address>', 'the address for those', '127.0.0.1');
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

/** Where the first gateway is to listen, checked to be free. */
export async function claimAddress(
  processes: readonly Process[],
  options: AddressOptions,
): Promise<Address | undefined> {
  const settings = processes.find(({ service }) => service === 'gateway')?.settings;
  if (!settings) return undefined;
  const address = { host: options.host ?? settings.host, port: (options.port ?? settings.port) || (await freePort()) };
  await assertPortFree(address.port, address.host);
  return address;
}

export function urlOf({ host, port }: Address): string {
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${name}:${port}`;
}

/** One for each replica. The second is named `NAME#2`. */
export function specsOf(
  folders: FolderOptions,
  processes: readonly Process[],
  address: Address | undefined,
): ProcessSpec[] {
  const gateway = processes.find(({ service }) => service === 'gateway');
  return processes.flatMap((each) =>
    Array.from({ length: each.replicas }, (_, at) => ({
      name: at === 0 ? each.name : `${each.name}#${at + 1}`,
      service: each.service,
      script: fileURLToPath(new URL(`../../services/dist/${each.service}.js`, import.meta.url)),
      env: {
        TIDEWIRE_APP: appDirOf(folders),
        TIDEWIRE_DATA: dataDirOf(folders),
        TIDEWIRE_PROCESS: each.name,
        TIDEWIRE_REPLICAS: String(each.replicas),
        TIDEWIRE_SETTINGS: JSON.stringify(each === gateway ? address : {}),
      },
      memoryMb: each.memoryMb,
    })),
  );
}

/** Takes the data folder and runs `start`. What it starts then runs until a signal comes, or is stopped if it fails. */
export async function supervise(
  options: SupervisorOptions,
  { monitorPort, monitorHost }: AddressOptions,
  start: (supervisor: Supervisor) => Promise<void>,
): Promise<void> {
  const supervisor = await Supervisor.open(options);
  supervisor.stopOnSignals();
  // The parent that holds an IPC channel, such as a test run, has gone.
  if (process.connected) process.once('disconnect', () => process.kill(process.pid, 'SIGTERM')).channel?.unref();
  try {
    if (monitorPort) await serveMonitor(supervisor, monitorPort, monitorHost);
    await start(supervisor);
  } catch (error) {
    if (supervisor.stopping) return;
    await supervisor.stop();
    throw error;
  }
}

/** The processes and groups that are named, or else all that start by themselves. */
export function chosenProcesses({ processes }: App, names: readonly string[]): Process[] {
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
