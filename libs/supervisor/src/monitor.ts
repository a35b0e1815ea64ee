import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { assertPortFree } from './assert-port-free.js';
import type { Health } from './child.js';
import type { Supervisor } from './supervisor.js';

const PROBE = /^\/(live|ready)(?:\/([^/?]+))?(?:\?|$)/;

interface Metric {
  readonly name: string;
  readonly help: string;
  readonly type: string;
  readonly aggregator: string;
  readonly values: { value: number; labels: object }[];
}

/** Serves `/live`, `/ready` and `/metrics` for a supervisor's processes. A probe may end in the name of one of them. */
export async function serveMonitor(supervisor: Supervisor, port: number, host: string): Promise<void> {
  await assertPortFree(port, host);
  const answer = async (path: string, response: ServerResponse): Promise<void> => {
    if (/^\/metrics(\?|$)/.test(path)) return writeMetrics(supervisor, response);
    const [, probe, name] = PROBE.exec(path) ?? [];
    const all = probe ? await supervisor.health() : [];
    const processes = all.filter((each) => !name || encodeURIComponent(each.name) === name);
    if (!probe || (name && processes.length === 0)) return void response.writeHead(404).end();
    const isWell =
      probe === 'live'
        ? processes.every(({ live }) => live)
        : !supervisor.stopping && processes.length > 0 && processes.every(({ ready }) => ready);
    // With no reasons, which may quote rows.
    const shown = processes.map(({ name, service, status, live, ready }) => ({ name, service, status, live, ready }));
    response.writeHead(isWell ? 200 : 503, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ [probe]: isWell, processes: shown }));
  };
  const server = createServer(({ url = '' }, response) => void answer(url, response).catch(() => response.destroy()));
  await once(server.listen(port, host).unref(), 'listening');
}

async function writeMetrics(supervisor: Supervisor, response: ServerResponse): Promise<void> {
  const { AggregatorRegistry } = await import('prom-client');
  const [health, figures] = await Promise.all([supervisor.health(), supervisor.metrics()]);
  const ofProcesses = figures.map(([process, metrics]) =>
    ((metrics ?? []) as Metric[]).map((metric) => ({
      ...metric,
      values: metric.values.map((value) => ({ ...value, labels: { ...value.labels, process } })),
    })),
  );
  const own = (name: string, type: string, help: string, read: (each: Health) => number): Metric => {
    const values = health.map((each) => ({ value: read(each), labels: { process: each.name, service: each.service } }));
    return { name: `tidewire_${name}`, help, type, aggregator: 'sum', values };
  };
  const registry = AggregatorRegistry.aggregate([
    [
      own('ready', 'gauge', 'Whether it can do its work', ({ ready }) => Number(ready)),
      own('warning', 'gauge', 'Whether its status is WARNING', ({ status }) => Number(status === 'WARNING')),
      own('restarts_total', 'counter', 'Restarts after a crash', ({ restarts }) => restarts),
    ],
    ...ofProcesses,
  ]);
  const text = await registry.metrics();
  response.writeHead(200, { 'content-type': registry.contentType }).end(text);
}
