import { messageOf } from '@tidewire/model';
import sax from 'sax';
import yauzl from 'yauzl';
import type { DataFile } from '../data-file.js';
import { expansionLimit, inMib, LIMITS } from '../limits.js';
import { DataFileError } from '../place.js';

/** Tags and attributes come without their namespace prefixes. */
export interface XmlHandlers {
  open?(tag: string, attributes: Partial<Record<string, string>>): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The XML parts of a zip file, read as streams for as long as the file is open. */
export class XmlArchive {
  private readonly entries = new Map<string, yauzl.Entry>();

  private constructor(
    readonly file: string,
    private readonly zip: yauzl.ZipFile,
  ) {}

  static async open({ name, handle }: DataFile): Promise<XmlArchive> {
    try {
      const archive = new XmlArchive(name, await yauzl.fromFdPromise(handle.fd, { autoClose: false }));
      if (archive.zip.entryCount > LIMITS.workbookEntries) {
        throw new DataFileError({ file: name }, `the workbook is over the limit of ${LIMITS.workbookEntries} parts`);
      }
      for await (const entry of archive.zip.eachEntry()) archive.entries.set(entry.fileName.toLowerCase(), entry);
      // The stated sizes can be trusted: yauzl stops a part that grows past its own.
      const unpacked = archive.entries.values().reduce((sum, entry) => sum + entry.uncompressedSize, 0);
      const limit = expansionLimit(archive.zip.fileSize);
      if (unpacked <= limit) return archive;
      throw new DataFileError({ file: name }, `the file is too large: it unpacks to over ${inMib(limit)}`);
    } catch (error) {
      throw damaged(name, error);
    }
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  /** Calls the handlers, and after each chunk yields the share of the part that is done. */
  async *stream(part: string, handlers: XmlHandlers, maxBytes: number = Infinity): AsyncGenerator<number> {
    try {
      const entry = this.entries.get(part.toLowerCase());
      if (!entry) throw new Error(`${part} is missing`);
      if (entry.uncompressedSize > maxBytes) {
        throw new DataFileError({ file: this.file }, `${part} is over the limit of ${inMib(maxBytes)}. Save it as CSV`);
      }
      const parser = parserFor(handlers);
      const decoder = new TextDecoder('utf-8', { fatal: true });
      let done = 0;
      for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        parser.write(decoder.decode(chunk, { stream: true }));
        yield (done += chunk.length) / entry.uncompressedSize;
      }
      parser.close();
    } catch (error) {
      throw damaged(this.file, error);
    }
  }

  /** For a part whose content is kept in memory. */
  async read(part: string, handlers: XmlHandlers): Promise<void> {
    await Array.fromAsync(this.stream(part, handlers, LIMITS.workbookPartBytes));
  }
}

function parserFor(handlers: XmlHandlers): sax.SAXParser {
  const parser = sax.parser(true);
  parser.onopentag = ({ name, attributes }) => {
    const named = attributes as Record<string, string>;
    for (const key in named) if (key.includes(':')) named[localName(key)] ??= named[key]!;
    handlers.open?.(localName(name), named);
  };
  parser.ontext = parser.oncdata = (text) => handlers.text?.(text);
  parser.onclosetag = (name) => handlers.close?.(localName(name));
  parser.onerror = (error) => {
    throw error;
  };
  return parser;
}

function damaged(file: string, error: unknown): DataFileError {
  if (error instanceof DataFileError) return error;
  return new DataFileError({ file }, `the workbook is damaged or cut short (${messageOf(error).split('\n')[0]})`);
}
