import { didYouMean } from '@tidewire/model';
import type { Span } from '@tidewire/windows';
import type { Job } from './catalogue.js';
import { fillTemplate, refuseTemplate, type LookUp } from './template.js';

const SECRET_PREFIX = 'TIDEWIRE_JOB_SECRET_';
const MASK = '********';

export interface RunFacts {
  readonly scheduledAt: number;
  readonly span: Span;
  readonly startedAt: number;
  /** Plain values, in place of the job's config. */
  readonly overrides?: Readonly<Record<string, string>>;
}

/** What the templates of one run can say. */
export class Variables {
  /** DSTART and the others that every run has. */
  readonly standard: Readonly<Record<string, string>>;
  /** All but the secrets, and the config that is made from them. */
  readonly open: Readonly<Record<string, string>>;
  private readonly values = new Map<string, string>();
  private readonly secretsRead: string[] = [];

  constructor(
    job: Pick<Job, 'name' | 'timetable' | 'globals' | 'config' | 'destination'>,
    { scheduledAt, span, startedAt, overrides = {} }: RunFacts,
    /** Without it, every secret is a row of stars. */
    private readonly environment?: NodeJS.ProcessEnv,
  ) {
    const { zone, cron } = job.timetable;
    const [dstart, dend, scheduled] = [zone.format(span.start), zone.format(span.end), cron.zone.format(scheduledAt)];
    this.standard = {
      DSTART: dstart,
      DEND: dend,
      START_DATE: dstart.slice(0, 10),
      END_DATE: dend.slice(0, 10),
      SCHEDULE_TIME: scheduled,
      SCHEDULE_DATE: scheduled.slice(0, 10),
      EXECUTION_TIME: zone.format(startedAt).slice(0, 19).replace('T', ' '),
      JOB_NAME: job.name,
      JOB_DESTINATION: job.destination ?? '',
    };
    for (const [name, value] of Object.entries(this.standard)) this.values.set(name, value);
    for (const [name, value] of Object.entries(job.globals)) this.values.set(`GLOBAL__${name}`, value);
    const open = Object.fromEntries(this.values);
    for (const [name, template] of Object.entries({ ...job.config, ...overrides })) {
      const value = Object.hasOwn(overrides, name) ? template : fillTemplate(template, this.lookUp);
      this.values.set(`TASK__${name}`, value);
      if (!this.secretsRead.some((secret) => value.includes(secret))) open[`TASK__${name}`] = value;
    }
    this.open = open;
  }

  readonly lookUp: LookUp = (name) => {
    if (name.startsWith('secret.')) return this.secret(SECRET_PREFIX + name.slice('secret.'.length));
    return (
      this.values.get(name) ??
      refuseTemplate(`There is no variable ${name}${didYouMean(name, [...this.values.keys()])}`)
    );
  };

  /** PostgreSQL's errors quote the values that it could not read. */
  masked(text: string): string {
    const forms = this.secretsRead.flatMap((secret) => [secret.replace(/['\\]/g, '$&$&'), secret]);
    return forms.reduce((rest, secret) => rest.replaceAll(secret, MASK), text);
  }

  private secret(variable: string): string {
    if (!this.environment) return MASK;
    const value = this.environment[variable] || refuseTemplate(`${variable} is not set in the scheduler's environment`);
    this.secretsRead.push(value);
    return value;
  }
}
