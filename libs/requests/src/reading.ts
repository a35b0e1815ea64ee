import type { Lens, Viewer } from '@tidewire/access';
import type { ReadDb, SessionStore } from '@tidewire/db';
import type { SortKey } from '@tidewire/live';
import type { AnyRow } from '@tidewire/model';
import type { Details } from './details.js';
import type { TimeLimit } from './time-limit.js';

/** One message, once its user has been let in. */
export interface Asking {
  readonly user: Viewer;
  readonly lens: Lens;
  readonly input: AnyRow;
  readonly details: Details;
  readonly store: SessionStore;
  readonly db: ReadDb;
  readonly limit: TimeLimit;
  readonly timeZone: string;
}

/** Where a reply's rows come from, and what is left to do to them. */
export interface Reading {
  readonly batches: AsyncIterable<readonly AnyRow[]>;
  /** Gives the row as the user sees it, or null to leave it out. */
  readonly show: (row: AnyRow) => AnyRow | null;
  /** Empty if the rows come in order. Rows that tie keep the order in which they came. */
  readonly sortBy: readonly SortKey[];
  /** Set if the database has skipped the offset, and so must do the counting too. */
  readonly count?: () => Promise<number>;
}
