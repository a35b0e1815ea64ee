import type pg from 'pg';

/** The order of a remap. Everything that loosens comes before the data steps, and everything that tightens after. */
export const PHASES = [
  'platform',
  /** Drops the indices, checks, counters and triggers that are out of date. */
  'release',
  'rename',
  /** Adds tables and fields, and widens. */
  'add',
  /** Changes values with no new TIMESTAMP and no audit row. */
  'rewrite',
  'hook',
  'dataSteps',
  'unhook',
  'narrow',
  'rehook',
  'fill',
  'drop',
  'tighten',
  'history',
] as const;

export type Phase = (typeof PHASES)[number];

/** Rows are looked at either as they are found, or as the data steps leave them, under their new names. */
export type Moment = 'found' | 'stepped';

/** Looks at the rows, and says what is in the way, if anything is. */
export type Probe = (client: pg.ClientBase, moment: Moment) => Promise<string | undefined>;

/** A change as the catalog alone shows it, before any row has been read. */
export interface Draft {
  readonly subject: string;
  readonly description: string;
  readonly sql: Partial<Record<Phase, readonly string[]>>;
  /** Finds the data that the change would lose. */
  readonly loss?: Probe;
  /** The loss comes before the data steps, so they cannot avert it. */
  readonly losesEarly?: boolean;
  /** Each finds rows that do not fit. */
  readonly misfits?: readonly Probe[];
  /** Takes the place of `sql`, which then only shows what is done. */
  readonly run?: (client: pg.ClientBase) => Promise<void>;
}

/** The items whose conditions held, from a list such as `[isDue && item]`. */
export function present<T>(...items: (T | false | null | undefined | '')[]): T[] {
  return items.filter((item): item is T => Boolean(item));
}
