import { DefinitionError } from '@tidewire/model';
import { aFunction, checkOptions, milliseconds, type RealTimeSource } from '@tidewire/pipelines';
import { z } from 'zod';
import type { FileEntry, Folder, FolderHandler, PipelineFile } from './folder.js';
import { expand, openLocation, parseLocation } from './location.js';

/** All but the functions can be written in the location too. */
export interface FileSourceOptions {
  /** Leaves each file where it is. It implies `idempotent`. */
  readonly noop?: boolean;
  /** Remembers each file for good: one with the same name and content is not read again. */
  readonly idempotent?: boolean;
  /** What makes two files the same, in place of name and content: a function, or text such as `${file:name}`. */
  readonly idempotentKey?: string | ((file: FileEntry) => string);
  /** Regular expressions for the whole name, in any case. */
  readonly include?: string;
  readonly exclude?: string;
  readonly filter?: (file: FileEntry) => boolean;
  /** The folder for files that have been read. The default is `.done`. */
  readonly move?: string;
  /** The folder for files that fail. Without one, such a file ends the pipeline. */
  readonly moveFailed?: string;
  readonly delete?: boolean;
  /** Milliseconds between polls. The default is 500. */
  readonly delay?: number;
  /** How long a file must be seen unchanged. The default is 1000 ms for a local folder, and 5000 for any other. */
  readonly readLockMinAge?: number;
  /** A file is read as soon as this other one exists, and not before: `${file:name}.done`. */
  readonly doneFileName?: string;
}

export interface FolderPlan extends FileSourceOptions {
  readonly delay: number;
  readonly readLockMinAge: number;
  readonly accepts: (file: FileEntry) => boolean;
}

const folderName = z.string().regex(/^(?!.*\$\{)(?!\.?\/?$)/s, 'expected another folder, with no ${...} in it');
const FLAGS = ['noop', 'idempotent', 'delete'];
const NUMBERS = ['delay', 'readLockMinAge'];
const OPTIONS = {
  ...Object.fromEntries(FLAGS.map((name) => [name, z.boolean('expected true or false').optional()])),
  delay: milliseconds.min(1).optional(),
  readLockMinAge: milliseconds.optional(),
  include: z.string().optional(),
  exclude: z.string().optional(),
  move: folderName.optional(),
  moveFailed: folderName.optional(),
  doneFileName: z
    .string()
    .regex(/\$\{file:name/, 'expected a name with ${file:name} or ${file:name.noext} in it')
    .optional(),
  idempotentKey: z.union([z.string().min(1), aFunction]).optional(),
};
/** Hidden files, the names under which uploads and downloads are begun, and Office's lock files. */
const UNFINISHED = /^\.|^~\$|\.(tmp|part|partial|filepart|crdownload)$/i;

function typed(name: string, text: string): unknown {
  if (FLAGS.includes(name)) return text === 'true' || (text === 'false' ? false : text);
  return NUMBERS.includes(name) && /^\d+$/.test(text) ? Number(text) : text;
}

function patternOf(option: string, text: string | undefined): RegExp | undefined {
  try {
    return text === undefined ? undefined : new RegExp(`^(?:${text})$`, 'is');
  } catch {
    throw new DefinitionError(`fileSource, at ${option}: expected a regular expression such as .*\\.csv, not ${text}`);
  }
}

function planOf(options: FileSourceOptions, isLocal: boolean): FolderPlan {
  checkOptions('fileSource', options, { ...OPTIONS, filter: aFunction.optional() });
  const { noop, idempotentKey, doneFileName, filter, delay = 500, readLockMinAge = isLocal ? 1000 : 5000 } = options;
  if ([noop, options.delete, options.move].filter(Boolean).length > 1)
    throw new DefinitionError('fileSource takes only one of noop, delete and move');
  if (idempotentKey && options.idempotent === false)
    throw new DefinitionError('fileSource has an idempotentKey, so it must be idempotent');
  const sample = { name: '\0', size: 0, modifiedAt: new Date() };
  if (typeof idempotentKey === 'string') expand(idempotentKey, sample);
  const [before = '', after = ''] = doneFileName ? expand(doneFileName, sample).split('\0') : [];
  const isMarker = (name: string): boolean => !!doneFileName && name.startsWith(before) && name.endsWith(after);
  const [include, exclude] = [patternOf('include', options.include), patternOf('exclude', options.exclude)];
  return {
    ...options,
    delay,
    readLockMinAge,
    idempotent: options.idempotent ?? (!!noop || !!idempotentKey),
    move: noop || options.delete ? undefined : (options.move ?? '.done'),
    accepts: (file) =>
      !UNFINISHED.test(file.name) &&
      !isMarker(file.name) &&
      (include?.test(file.name) ?? true) &&
      !exclude?.test(file.name) &&
      (filter?.(file) ?? true),
  };
}

function folderOf(handler: FolderHandler, plan: FolderPlan): Folder {
  const needed = [
    'list',
    'read',
    (plan.move ?? plan.moveFailed) && 'move',
    (plan.delete || (plan.doneFileName && !plan.noop)) && 'delete',
  ];
  const absent = needed.find((name) => name && typeof handler?.[name as keyof FolderHandler] !== 'function');
  if (absent) throw new DefinitionError(`fileSource needs a location, or a handler that has ${absent}`);
  return {
    title: 'the folder',
    list: () => handler.list(),
    read: (name) => handler.read(name),
    move: (name, to) => handler.move!(name, to),
    delete: (name) => handler.delete!(name),
    stat: async (path) => (await handler.list()).find(({ name }) => name === path),
  };
}

/** Polls a folder, and gives its files one at a time, oldest first. */
export function fileSource(
  place: string | FolderHandler,
  options: FileSourceOptions = {},
): RealTimeSource<PipelineFile> {
  const location = typeof place === 'object' ? undefined : parseLocation('fileSource', place, Object.keys(OPTIONS));
  const written = Object.entries(location?.options ?? {}).map(([name, text]) => [name, typed(name, text)] as const);
  const plan = planOf({ ...Object.fromEntries(written), ...options }, !!location && !location.server);
  const custom = location ? undefined : folderOf(place as FolderHandler, plan);
  const takesAll = location && !plan.noop && !plan.include && !plan.exclude && !plan.filter;
  return {
    mode: 'realTime',
    claims: takesAll ? [`the folder ${location.title}`] : [],
    async run(environment) {
      const { pollFolder } = await import('./folder-poll.js');
      await pollFolder(
        location?.title ?? custom!.title,
        async () => custom ?? openLocation(location!, environment),
        plan,
        environment,
      );
    },
  };
}
