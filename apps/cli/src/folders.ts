import { join, resolve } from 'node:path';
import type { App } from '@tidewire/app';
import { PlainError, readStatus } from '@tidewire/supervisor';
import type { Command } from 'commander';

export interface FolderOptions {
  readonly app?: string;
  readonly data?: string;
}

/** Adds a command with the options that all have. */
export function appCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--app <dir>', "the app's folder (default: here)")
    .option('--data <dir>', 'the data folder (default: .tidewire in the app)');
}

export function appDirOf({ app = '.' }: FolderOptions): string {
  return resolve(app);
}

export function dataDirOf(options: FolderOptions): string {
  return resolve(options.data ?? join(appDirOf(options), '.tidewire'));
}

export async function appOf(options: FolderOptions): Promise<App> {
  // Imported late, so that the commands that need no app start quickly.
  const { loadApp } = await import('@tidewire/loader');
  return loadApp(appDirOf(options));
}

export function databaseUrlOf(options: FolderOptions): Promise<string> {
  return serverUrlOf(options, 'DATABASE_URL');
}

/** The server of the `dev` or `start` that is running on the data folder, or else the one in the environment. */
export async function serverUrlOf(options: FolderOptions, variable: 'DATABASE_URL' | 'NATS_URL'): Promise<string> {
  try {
    return (await readStatus(dataDirOf(options))).env[variable];
  } catch (error) {
    if (!(error instanceof PlainError)) throw error;
    if (process.env[variable]) return process.env[variable];
    throw new PlainError(`${error.message} Run "tidewire dev" first, or set ${variable}.`);
  }
}
