// What processes use, from Linux's /proc.
import { readdirSync, readFileSync } from 'node:fs';

const TICKS_PER_SECOND = 100;

function statOf(pid) {
  try {
    const text = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
    // Its own time, and that of the children that have ended.
    const seconds = fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0) / TICKS_PER_SECOND;
    return { pid: Number(pid), name: /\((.*)\)/.exec(text)[1], parent: Number(fields[1]), seconds };
  } catch {
    return undefined;
  }
}

export function megabytes(pid, key = 'VmRSS') {
  return Number(new RegExp(`${key}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) * 1.024e-3;
}

/** CPU seconds so far, by service. */
export function cpuSeconds(processes, postgresPid) {
  const all = readdirSync('/proc').filter(Number).map(statOf).filter(Boolean);
  const total = (test) => all.filter(test).reduce((sum, { seconds }) => sum + seconds, 0);
  const supervisor = all.find(({ pid }) => pid === processes[0].pid).parent;
  const { user, system } = process.cpuUsage();
  return {
    ...Object.fromEntries(processes.map(({ service, pid }) => [service, total((each) => each.pid === pid)])),
    PostgreSQL: total(({ pid, parent }) => pid === postgresPid || parent === postgresPid),
    NATS: total(({ name, parent }) => parent === supervisor && name.startsWith('nats')),
    clients: (user + system) / 1e6,
  };
}
