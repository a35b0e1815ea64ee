import { DefinitionError, showValue } from '@tidewire/model';
import {
  aFunction,
  checkOptions,
  type ElementStream,
  type Item,
  type PipelineContext,
  type Sink,
} from '@tidewire/pipelines';
import { z } from 'zod';
import type { WritableFolder } from './folder.js';
import { reaching } from './guarded-folder.js';
import { openLocation, parseLocation } from './location.js';

const CHUNK_BYTES = 65_536;
const MAX_NAME_BYTES = 200;

type Piece = string | Uint8Array;

/** They can be written in the location too. */
export interface FileSinkOptions<Input> {
  readonly fileName?: string | ((context: PipelineContext<Input>) => string);
  /** The default is Override. */
  readonly fileExist?: 'Override' | 'Append' | 'Fail';
}

const OPTIONS = {
  fileName: z.union([z.string(), aFunction], 'expected a name, or a function that gives one'),
  fileExist: z.enum(['Override', 'Append', 'Fail']).optional(),
};

/** A name may be made from users' data, so it must not lead out of the folder. */
function isPlainName(name: unknown): name is string {
  return (
    typeof name === 'string' && /^(?!\.{1,2}$)[^/\\\p{Cc}]+$/u.test(name) && Buffer.byteLength(name) <= MAX_NAME_BYTES
  );
}

/** Writes a file for each input or run that has any elements. It appears under its name only when it is complete. */
export function fileSink<Input = unknown>(place: string, given: FileSinkOptions<Input> = {}): Sink<Piece, Input> {
  const location = parseLocation('fileSink', place, Object.keys(OPTIONS));
  const options = { ...location.options, ...given };
  checkOptions('fileSink', options, OPTIONS);
  const { fileName, fileExist = 'Override' } = options;
  if (typeof fileName === 'string' && (!isPlainName(fileName) || fileName.includes('${')))
    throw new DefinitionError(
      'fileSink needs a fileName with no folder and no ${...} in it, or a function that gives one',
    );
  return {
    open(environment) {
      let folder: WritableFolder | undefined;
      const close = async (): Promise<void> => {
        await folder?.close?.();
        folder = undefined;
      };
      const reach = <T>(work: (folder: WritableFolder) => Promise<T>): Promise<T> =>
        reaching(location.title, async () => work((folder ??= await openLocation(location, environment)))).catch(
          async (error: unknown) => {
            await close();
            throw error;
          },
        );

      const write = async (stream: ElementStream<Piece>, items: AsyncIterator<Item<Piece>>): Promise<void> => {
        const first = await items.next();
        if (first.done) return;
        let name: unknown;
        try {
          name = typeof fileName === 'function' ? fileName(stream.context as PipelineContext<Input>) : fileName;
          if (!isPlainName(name))
            throw new RangeError(`${showValue(name)} is not a file's name of up to ${MAX_NAME_BYTES} bytes`);
          if (fileExist === 'Fail' && (await reach((each) => each.stat(name as string))))
            throw new Error(`${name} exists already`);
        } catch (error) {
          return stream.refuse({ value: stream.context.input, line: undefined, stream }, error);
        }
        const target = name;
        const appends = fileExist === 'Append';
        const written = appends ? target : `.${target}.part`;
        const content = new Chunks(stream, first, items);
        await reach((each) => each.write(written, content, appends));
        if (!appends) await reach((each) => (content.failure ? each.delete(written) : each.move(written, target)));
        if (content.failure) throw content.failure.error;
      };
      return {
        close,
        async write({ streams }) {
          for (const stream of streams) {
            const items = stream[Symbol.asyncIterator]();
            await write(stream, items).finally(() => items.return?.());
          }
        },
      };
    },
  };
}

/** A stream's elements as bytes. A step's failure is kept apart, so that it does not pass for the folder's. */
class Chunks implements AsyncIterable<Uint8Array> {
  failure: { error: unknown } | undefined;

  constructor(
    private readonly stream: ElementStream<Piece>,
    private readonly first: IteratorResult<Item<Piece>>,
    private readonly rest: AsyncIterator<Item<Piece>>,
  ) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    let pieces: Uint8Array[] = [];
    let size = 0;
    try {
      for (let next = this.first; !next.done; next = await this.rest.next()) {
        const { value } = next.value;
        if (typeof value !== 'string' && !ArrayBuffer.isView(value)) {
          await this.stream.refuse(
            next.value,
            new TypeError('A file sink takes text or bytes. Is an encoder missing?'),
          );
          continue;
        }
        pieces.push(typeof value === 'string' ? Buffer.from(value) : value);
        this.stream.written++;
        if ((size += value.length) < CHUNK_BYTES) continue;
        yield Buffer.concat(pieces);
        [pieces, size] = [[], 0];
      }
      if (size > 0) yield Buffer.concat(pieces);
    } catch (error) {
      this.failure = { error };
    }
  }
}
