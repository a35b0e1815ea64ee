import { natsAccounts } from '@tidewire/embedded';
import type { Command } from 'commander';
import { appCommand, appOf, type FolderOptions } from '../folders.js';

export function addNatsConfig(program: Command): void {
  appCommand(program, 'nats-config', "print the accounts for a NATS server's configuration, with no passwords")
    .argument('[login...]', 'the logins that may only send events and requests', ['publisher'])
    .action(async (logins: string[], options: FolderOptions) => {
      process.stdout.write(natsAccounts((await appOf(options)).name, logins));
    });
}
