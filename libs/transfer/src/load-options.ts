import type { DataModel } from '@tidewire/model';
import type { ByteSource, Notice, ReadOptions } from '@tidewire/tabular';

export type LoadMode = 'insert' | 'modify' | 'upsert' | 'delete' | 'recover';

export interface LoadOptions extends Omit<ReadOptions, 'onProgress'> {
  readonly model: DataModel;
  readonly databaseUrl: string;
  /** Files, folders, or bytes under a name. */
  readonly paths: readonly (string | ByteSource)[];
  /** The default is `insert`. */
  readonly mode?: LoadMode;
  /** The table of files that are not named after one. */
  readonly table?: string;
  /** The unique index that finds rows to modify, upsert or delete. The default is the primary key. */
  readonly key?: string;
  /** The only fields to change in rows that exist. */
  readonly fields?: readonly string[];
  /** Does all the work, and then undoes it. */
  readonly dryRun?: boolean;
  /** For audit rows and `username()` fields. The default is the user of the operating system. */
  readonly user?: string;
  readonly reason?: string;
  readonly onProgress?: (progress: LoadProgress) => void;
}

export type LoadProgress =
  | { readonly stage: 'reading'; readonly file: string; readonly rows: number; readonly share: number }
  | { readonly stage: 'writing'; readonly table: string; readonly rows: number };

export interface RowCounts {
  readonly inserted: number;
  readonly modified: number;
  readonly deleted: number;
}

export interface LoadSummary {
  readonly mode: LoadMode;
  readonly dryRun: boolean;
  readonly tables: readonly (RowCounts & { readonly table: string })[];
  readonly notices: readonly Notice[];
}
