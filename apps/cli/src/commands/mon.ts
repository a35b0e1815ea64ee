import { readStatus } from '@tidewire/supervisor';
import type { Command } from 'commander';
import { appCommand, dataDirOf, type FolderOptions } from '../folders.js';
import { printJson, printTable } from '../output.js';

export function addMon(program: Command): void {
  appCommand(program, 'mon', 'list the running processes')
    .option('--json', 'print JSON')
    .action(async (options: FolderOptions & { json?: boolean }) => {
      const { processes } = await readStatus(dataDirOf(options));
      if (options.json) return printJson(processes);
      const rows = processes.map(({ name, service, pid, status, restarts }) => [
        name,
        service,
        String(pid ?? '-'),
        status,
        String(restarts),
      ]);
      printTable([['NAME', 'SERVICE', 'PID', 'STATUS', 'RESTARTS'], ...rows]);
    });
}
