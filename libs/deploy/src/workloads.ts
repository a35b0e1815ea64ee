import type { App, Process } from '@tidewire/app';
import { TidewireError } from '@tidewire/model';
import { LAYOUT } from './layout.js';

const DEFAULT_PORT = 9064;
/** For the supervisor, and for what a process holds outside its heap. */
const OVERHEAD_MB = 512;
const LONGEST_NAME = 63;
const OTHER_CONTAINERS = ['secrets', 'remap', 'load', 'postgres', 'nats', 'redis', 'kafka', 'mail'];

interface Traits {
  /** It holds no rows and needs no leader, so each further replica adds capacity at once. */
  readonly scales?: boolean;
  readonly holdsTables?: boolean;
  /** It talks to systems other than the app's own servers. */
  readonly callsOut?: boolean;
  /** Its data folder must outlive it. */
  readonly keepsFiles?: boolean;
}

const TRAITS: Record<Process['service'], Traits> = {
  gateway: { scales: true },
  relay: {},
  'event-handler': {},
  'data-server': { holdsTables: true },
  'request-server': { scales: true },
  consolidator: { holdsTables: true },
  pipelines: { callsOut: true, keepsFiles: true },
  scheduler: { callsOut: true },
  notify: { callsOut: true },
};

/** A process, as a container or a Deployment. */
export interface Workload extends Traits {
  readonly process: Process;
  /** `gateway` for ALPHA_GATEWAY. */
  readonly name: string;
  /** A gateway's. */
  readonly port: number | undefined;
  /** The limit for one replica. */
  readonly memoryMb: number;
  /** The arguments of `tidewire`. */
  readonly args: readonly string[];
}

export function dnsName(name: string): string {
  return name.toLowerCase().replaceAll('_', '-').replace(/-+$/, '');
}

export function workloadsOf(app: App): Workload[] {
  const owners = new Map(OTHER_CONTAINERS.map((name) => [name, 'another container']));
  const prefix = `${dnsName(app.name)}-`;
  return app.processes.map((process) => {
    const fullName = dnsName(process.name);
    const name = fullName.startsWith(prefix) ? fullName.slice(prefix.length).replace(/^-+/, '') : fullName;
    if (owners.has(name)) refuse(process, `its container's name, ${name}, is also that of ${owners.get(name)}`);
    if ((prefix + name).length > LONGEST_NAME) refuse(process, `${prefix + name} has over ${LONGEST_NAME} characters`);
    owners.set(name, process.name);
    return workloadOf(process, name);
  });
}

function workloadOf(process: Process, name: string): Workload {
  const traits = TRAITS[process.service];
  const port = process.service === 'gateway' ? process.settings.port || DEFAULT_PORT : undefined;
  if (port === LAYOUT.monitorPort) {
    throw new TidewireError('INVALID_PARAMETER', `${process.name} needs another port, as ${port} is for probes`);
  }
  return {
    ...traits,
    process,
    name,
    port,
    memoryMb: (process.memoryMb ?? (traits.holdsTables ? 2048 : 1024)) + OVERHEAD_MB,
    args: [
      'start',
      process.name,
      `--data=${LAYOUT.data}`,
      '--monitor-host=0.0.0.0',
      `--monitor-port=${LAYOUT.monitorPort}`,
      ...(port ? ['--host=0.0.0.0', `--port=${port}`] : []),
    ],
  };
}

function refuse({ name }: Process, reason: string): never {
  throw new TidewireError('INVALID_PARAMETER', `Rename the process ${name} to deploy it: ${reason}`);
}
