import type { ProcessReport } from '@tidewire/protocol';
import { PlainError, readStatus, type ProcessInfo } from '@tidewire/supervisor';
import type { Command } from 'commander';
import { appCommand, appOf, dataDirOf, serverUrlOf, type FolderOptions } from '../folders.js';
import { printJson, printTable } from '../output.js';
import { printable } from '../printable.js';

type Line = Omit<ProcessInfo, 'restarts'> & Partial<ProcessInfo>;

export function addMon(program: Command): void {
  appCommand(program, 'mon', 'list the processes: those of the data folder, or else all that NATS_URL reaches')
    .option('--all', 'list the processes on every machine')
    .option('--json', 'print JSON')
    .action(async (options: FolderOptions & { all?: boolean; json?: boolean }) => {
      const processes = await (options.all ? everywhere(options) : nearby(options));
      if (options.json) return printJson(processes);
      const rows = processes.map(({ name, service, pid, status, restarts, reason = '' }) => [
        name,
        service,
        String(pid ?? '-'),
        status,
        String(restarts ?? '-'),
        printable(reason),
      ]);
      printTable([['NAME', 'SERVICE', 'PID', 'STATUS', 'RESTARTS', 'REASON'], ...rows]);
    });
}

async function nearby(options: FolderOptions): Promise<readonly Line[]> {
  try {
    return (await readStatus(dataDirOf(options), { asksEach: true })).processes;
  } catch (error) {
    if (error instanceof PlainError && process.env.NATS_URL) return everywhere(options);
    throw error;
  }
}

async function everywhere(options: FolderOptions): Promise<Line[]> {
  const [app, { broadcast }] = [await appOf(options), await import('../broadcast.js')];
  const replies = await broadcast<ProcessReport>(await serverUrlOf(options, 'NATS_URL'), app, app.processes, 'status');
  return app.processes.flatMap(({ name, service, start, replicas }, at) =>
    Array.from({ length: Math.max(replies[at]!.length, start ? replicas : 0) }, (_, replica): Line => {
      const { status, reason } = replies[at]![replica] ?? { status: 'MISSING', reason: 'It does not answer' };
      return { name: replica === 0 ? name : `${name}#${replica + 1}`, service, pid: null, status, reason };
    }),
  );
}
