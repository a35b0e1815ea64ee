import { Option, type Command } from 'commander';
import { appCommand } from '../folders.js';
import type * as Actions from './user-actions.js';

export function addUser(program: Command): void {
  const user = program.command('user').description('look after users and their API keys');
  const key = user.command('key').description('API keys, which let a program act as a user');
  const add = (parent: Command, usage: string, description: string, action: keyof typeof Actions): Command =>
    appCommand(parent, usage, description)
      .option('--json', 'print JSON')
      .action(async (...args: unknown[]) => {
        // Imported late, so that the other commands start quickly.
        const run = (await import('./user-actions.js'))[action] as (...args: unknown[]) => Promise<void>;
        await run(...args);
      });
  const oneTime = ['--one-time', 'the password must be changed before the first login'] as const;
  const source = 'The password comes from TIDEWIRE_USER_PASSWORD or standard input';

  add(user, 'add <name>', `make a user. ${source}`, 'add')
    .option('--admin', 'join USER_ADMIN, which has the built-in rights and is made if need be')
    .option('--profile <name>', 'join this profile; may be repeated', (name, all: string[] = []) => [...all, name])
    .addOption(
      new Option('--access-type <type>', 'which entities the user sees (default: ENTITY)').choices(['ENTITY', 'ALL']),
    )
    .option(...oneTime)
    .option('--no-password', 'for a user who has only API keys or single sign-on');
  add(user, 'list', 'list the users, with their profiles', 'list');
  add(user, 'password <name>', `set a password, and end the user's sessions. ${source}`, 'password').option(...oneTime);
  add(user, 'enable <name>', 'enable a user, and end a lockout', 'enable');
  add(user, 'disable <name>', 'disable a user, and end their sessions', 'disable');
  add(user, 'link <name> <subject>', "let the OpenID provider's subject log in as this user", 'link');
  add(key, 'create <user>', 'make a key, and print it this once', 'createKey')
    .option('--name <text>', 'what the key is for')
    .option('--expires <time>', 'when it stops working, in ISO 8601 (default: never)');
  add(key, 'list [user]', 'list the keys, without their secrets', 'listKeys');
  add(key, 'revoke <id>', 'revoke a key', 'revokeKey');
}
