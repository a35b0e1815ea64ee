import { setTimeout as sleep } from 'node:timers/promises';
import { createPool } from '@tidewire/db';
import { isLockHeld, loadJobs, plannerLockName, type Job, type JobCatalogue, type Queryable } from '@tidewire/jobs';
import { didYouMean } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { appDirOf, appOf, databaseUrlOf, type FolderOptions } from '../folders.js';
import { printJson, printTable } from '../output.js';
import { printable } from '../printable.js';

const POLL_MS = 100;

export interface Flags extends FolderOptions {
  readonly json?: boolean;
}

export interface OrderFlags extends Flags {
  readonly dryRun?: boolean;
  readonly wait?: boolean;
  readonly jobConfig?: Record<string, string>;
}

/** An app's jobs, and its database. */
export class JobSession {
  private constructor(
    readonly appName: string,
    readonly catalogue: JobCatalogue,
    private readonly flags: Flags,
  ) {}

  static async open(flags: Flags): Promise<JobSession> {
    const app = await appOf(flags);
    return new JobSession(app.name, await loadJobs(app, appDirOf(flags)), flags);
  }

  job(name: string): Job {
    const names = this.catalogue.jobs.map((job) => job.name);
    const job = this.catalogue.find(name);
    if (!job) throw new PlainError(`The app has no job ${name}${didYouMean(name, names)}`);
    return job;
  }

  async withClient<T>(work: (client: Queryable) => Promise<T>): Promise<T> {
    const pool = createPool({ url: await databaseUrlOf(this.flags), schema: this.appName }, 1);
    const client = await pool.connect();
    try {
      return await work(client);
    } finally {
      client.release();
      await pool.end();
    }
  }

  /** Reads until the work has ended, and says on standard error what holds it up. */
  async waitFor<T extends { endedAt: Date | null; reason?: string | null }>(
    client: Queryable,
    read: () => Promise<T>,
  ): Promise<T> {
    for (let said: unknown; ; await sleep(POLL_MS)) {
      const found = await read();
      if (found.endedAt) return found;
      const hasScheduler = await isLockHeld(client, plannerLockName(this.appName));
      const news = hasScheduler ? found.reason : 'No scheduler is running. The work is stored, and waits for one';
      if (news && news !== said) console.error(printable((said = news)));
    }
  }
}

/** Prints all of each record as JSON, or else the named members as columns. */
export function printRecords<T extends object>(
  records: readonly T[],
  headings: Partial<Record<keyof T, string>>,
  { json }: Flags,
  whenEmpty: string,
): void {
  if (json) return printJson(records);
  if (records.length === 0) return console.log(whenEmpty);
  const cellOf = (value: unknown): string =>
    printable(value === null || value === undefined ? '' : typeof value === 'string' ? value : JSON.stringify(value));
  const names = Object.keys(headings) as (keyof T)[];
  printTable([
    Object.values<string>(headings as never),
    ...records.map((each) => names.map((name) => cellOf(each[name]))),
  ]);
}
