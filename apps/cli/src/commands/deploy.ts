import { InvalidArgumentError, type Command } from 'commander';
import { appCommand } from '../folders.js';
import type * as Actions from './deploy-actions.js';

export function addDeploy(program: Command): void {
  const deploy = appCommand(program, 'deploy', 'write the files for docker compose and Kubernetes');
  const run =
    (action: keyof typeof Actions) =>
    async (...args: unknown[]): Promise<void> => {
      const command = args.at(-1) as Command;
      // Imported late, so that the other commands start quickly.
      const act = (await import('./deploy-actions.js'))[action] as (...args: unknown[]) => Promise<void>;
      await act(...command.args, command.optsWithGlobals());
    };
  const add = (usage: string, description: string, action: keyof typeof Actions): Command =>
    appCommand(deploy, usage, description).action(run(action));

  deploy
    .action(run('files'))
    .option('--out <dir>', "where to write them (default: the app's folder)")
    .option('--image <name:tag>', 'where the cluster gets the image (default: APP:local)')
    .option('--hostname <name>', "the production Ingress's host (default: that of the publicUrl setting)")
    .option('--no-demo', 'have compose leave out the demo data')
    .option('--check', 'write nothing, and fail if the files are out of date')
    .option('--json', 'print JSON');
  add('secrets <dir>', 'make passwords for the app and its servers, unless the folder has them', 'secrets')
    .option('--postgres <host:port>', 'where the app finds PostgreSQL', parseAddress, 'postgres:5432')
    .option('--nats <host:port>', 'where it finds NATS', parseAddress, 'nats:4222')
    .option('--redis <host:port>', 'where it finds Redis', parseAddress, 'redis:6379');
  add('seed <password-file>', 'give a database that has no users the login "admin", with every right', 'seed').option(
    '--with-demo-data',
    'and the demo data, if its tables are empty',
  );
}

function parseAddress(text: string): string {
  if (!/^([\w.-]+|\[[\da-f:]+\]):\d{1,5}$/i.test(text)) throw new InvalidArgumentError('Write it as HOST:PORT.');
  return text;
}
