/** Something to decode. A file from `fileSource` is one. */
export interface Content {
  /** For messages. */
  readonly name: string;
  bytes(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** What a decoder takes: a file, or the text or bytes of a message. */
export type Decodable = Content | string | Uint8Array;

/** A line of a file, or a row of a workbook. */
export interface Line<Data> {
  /** From 1, counting the header. A row that spans lines is at its first. */
  readonly lineNumber: number;
  readonly data: Data;
}

export function contentOf(given: Decodable, position: string): Content {
  if (typeof given === 'string') return { name: position, bytes: () => [Buffer.from(given)] };
  if (ArrayBuffer.isView(given)) return { name: position, bytes: () => [given] };
  if (typeof given?.bytes !== 'function') throw new TypeError('A decoder takes a file, text or bytes');
  return given;
}

/** All of the bytes, with a refusal past `maxBytes`. */
export async function readWhole(content: Content, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of content.bytes()) {
    if ((size += chunk.byteLength) > maxBytes)
      throw new RangeError(`${content.name} is over ${maxBytes / 2 ** 20} MiB, which is too much to read at once`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const UTF_8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Refuses bytes that are not UTF-8, rather than change them. */
export function utf8(bytes: Uint8Array): string {
  try {
    return UTF_8.decode(bytes);
  } catch {
    throw new TypeError('The text is not UTF-8');
  }
}

export function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}
