import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { connect } from '@nats-io/transport-node';
import pg from 'pg';
import { descendantsOf } from '../tools/test/processes.js';

export const CLI = fileURLToPath(new URL('../bin/tidewire.js', import.meta.url));
export const ALPHA = fileURLToPath(new URL('../examples/alpha', import.meta.url));

/** Runs a command to its end. */
export function tidewire(args: string[], env = {}) {
  return new Promise((resolve) => {
    execFile(process.execPath, [CLI, ...args], { env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export async function printed(command: string, dataDir: string) {
  return JSON.parse((await tidewire([command, '--data', dataDir, '--json'])).stdout);
}

export async function pidOf(dataDir: string, name: string) {
  return (await printed('mon', dataDir)).find((process) => process.name === name).pid;
}

/** As another program would: on a connection of its own, with the driver's defaults. */
export async function plainSql(url: string, text: string, values?: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export async function http(url: string, { token, body, headers, ...init } = {}) {
  const response = await fetch(url, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { ...(token && { SESSION_AUTH_TOKEN: token }), ...headers },
    body: typeof body === 'object' && !ArrayBuffer.isView(body) ? JSON.stringify(body) : body,
    ...init,
  });
  return { status: response.status, ...(await response.json()) };
}

export const by = (key: string) => (left, right) => (left[key] < right[key] ? -1 : 1);

/** The pid of one of a running app's processes, or of its `postgres` or `nats-server`. */
export async function findProcess(dataDir: string, name: string) {
  const processes = await printed('mon', dataDir);
  if (name === name.toUpperCase()) return processes.find((each) => each.name === name).pid;
  return descendantsOf(parentOf(processes[0].pid)).find((pid) =>
    readFileSync(`/proc/${pid}/comm`, 'utf8').startsWith(name),
  );
}

export function parentOf(pid: number) {
  return Number(/PPid:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
}

export function connectNats(url: string) {
  const { host, username, password } = new URL(url);
  return connect({ servers: host, user: username, pass: password, maxReconnectAttempts: -1, reconnectTimeWait: 100 });
}
