import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { createPool, SessionStore, Transactions } from '@tidewire/db';
import { isView, requireBound, TidewireError, type AnyRow, type DataModel, type Source } from '@tidewire/model';
import { fileError, writeCsv } from '@tidewire/tabular';
import { findColumn, findSource } from './names.js';
import { RowFilter } from './row-filter.js';

export interface DumpOptions {
  readonly model: DataModel;
  readonly databaseUrl: string;
  /** Tables and views. The default is every table, audit tables included. */
  readonly tables?: readonly string[];
  /** The default is every stored field of a table, and every field of a view. */
  readonly fields?: readonly string[];
  /** Criteria that the rows of every table must match. */
  readonly where?: string;
  /** The zone of "today" in `where`. */
  readonly timeZone?: string;
  /** A stream, which is left open; a file; or a folder, which gets a file for each table. */
  readonly to: Writable | string;
  /** Implied by a file name that ends in `.gz`. */
  readonly gzip?: boolean;
}

export interface DumpSummary {
  readonly tables: readonly { readonly table: string; readonly rows: number; readonly file?: string }[];
}

interface Output {
  /** Absent for the stream. */
  readonly file?: string;
  readonly sources: readonly Source[];
}

/** Writes tables as CSV, in the order of their keys and all as they stood at one moment. */
export async function dumpTables(options: DumpOptions): Promise<DumpSummary> {
  const { model, databaseUrl, fields, to } = options;
  const sources = [...new Set(options.tables?.map((name) => findSource(model, name)) ?? model.tables)];
  sources.forEach(requireBound);
  if (fields?.length === 0) throw new TidewireError('INVALID_PARAMETER', '--fields needs at least one field');
  const columnsOf = new Map(
    sources.map((source) => {
      const chosen = fields && [...new Set(fields.map((name) => findColumn(source, name)))];
      return [source, chosen ?? (isView(source) ? source.columns : source.root.stored)];
    }),
  );
  const filters = new Map(sources.map((source) => [source, new RowFilter(source, options.where, options.timeZone)]));
  const outputs = await outputsOf(options, sources);
  const tables: { table: string; rows: number; file?: string }[] = [];

  async function* csvOf(store: SessionStore, { file, sources }: Output): AsyncGenerator<string> {
    for (const source of sources) {
      const columns = columnsOf.get(source)!;
      const entry = { table: source.name, rows: 0, file };
      tables.push(entry);
      const batches = async function* (): AsyncGenerator<AnyRow[]> {
        for await (const rows of filters.get(source)!.scan(store, columns)) {
          entry.rows += rows.length;
          yield rows;
        }
      };
      const isNamed = sources.length > 1 || (!options.tables && outputs.length === 1);
      yield* writeCsv({ name: isNamed ? source.name : undefined, columns, batches: batches() });
    }
  }

  const pool = createPool({ url: databaseUrl, schema: model.name, applicationName: 'tidewire dump' }, 1);
  // Files take their names only once all are complete, so a failed dump spoils no earlier one.
  const suffix = randomBytes(4).toString('hex');
  const draftOf = (file: string): string => join(dirname(file), `.${basename(file)}.${suffix}`);
  const files = outputs.flatMap(({ file }) => file ?? []);
  try {
    await new Transactions(model, pool).read(async (session) => {
      for (const output of outputs) {
        const { file } = output;
        const texts = csvOf(new SessionStore(session), output);
        const sink = file ? createWriteStream(draftOf(file), { mode: 0o600, flush: true }) : (to as Writable);
        const ending = { end: file !== undefined };
        const isPacked = options.gzip || /\.gz$/i.test(file ?? '');
        await (isPacked ? pipeline(texts, createGzip(), sink, ending) : pipeline(texts, sink, ending)).catch(
          (error: unknown) => {
            throw file && (error as NodeJS.ErrnoException).syscall ? fileError(file, error) : error;
          },
        );
      }
    });
    for (const file of files) await rename(draftOf(file), file);
    return { tables };
  } finally {
    await Promise.all([pool.end(), ...files.map((file) => rm(draftOf(file), { force: true }))]);
  }
}

async function outputsOf({ to, gzip }: DumpOptions, sources: readonly Source[]): Promise<Output[]> {
  if (typeof to !== 'string') return [{ sources }];
  const existing = await stat(to).catch(() => undefined);
  const isFolder = existing ? existing.isDirectory() : to.endsWith('/') || !basename(to).includes('.');
  if (!isFolder && (existing?.isFile() === false || /\.xlsx?$/i.test(to))) {
    throw new TidewireError('INVALID_PARAMETER', `Cannot dump to ${to}: name a .csv or .csv.gz file, or a folder`);
  }
  await mkdir(isFolder ? to : dirname(to), { recursive: true }).catch((error: unknown) => {
    throw fileError(to, error);
  });
  if (!isFolder) return [{ file: to, sources }];
  return sources.map((source) => ({ file: join(to, `${source.name}.csv${gzip ? '.gz' : ''}`), sources: [source] }));
}
