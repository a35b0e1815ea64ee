import { readStatus } from '@tidewire/supervisor';
import type { Command } from 'commander';
import { appCommand, dataDirOf, type FolderOptions } from '../folders.js';
import { printJson, printTable } from '../output.js';
import { printable } from '../printable.js';

export function addMon(program: Command): void {
  appCommand(program, 'mon', 'list the running processes')
    .option('--json', 'print JSON')
    .action(async (options: FolderOptions & { json?: boolean }) => {
      const status = await readStatus(dataDirOf(options));
      const { withOwnStatus } = await import('../own-status.js');
      const processes = await withOwnStatus(status);
      if (options.json) return printJson(processes);
      const rows = processes.map(({ name, service, pid, status, restarts, reason = '' }) => [
        name,
        service,
        String(pid ?? '-'),
        status,
        String(restarts),
        printable(reason),
      ]);
      printTable([['NAME', 'SERVICE', 'PID', 'STATUS', 'RESTARTS', 'REASON'], ...rows]);
    });
}
