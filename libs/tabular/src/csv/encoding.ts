import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { DataFile } from '../data-file.js';
import type { Notices } from '../notices.js';
import { DataFileError } from '../place.js';

const BYTE_ORDER_MARKS = Object.entries({
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
}).sort(([left], [right]) => right.length - left.length);

const LETTER = '[äöüßéëçáíóúâîôàåÄÖÜÉÇÁÍÚ]';
/**
 * What only Western text explains: accents inside Latin words that no other Windows code page reads as another common
 * letter (so not è or ø, which are also č and ř), and signs where such signs stand.
 */
const WESTERN = new RegExp(
  [
    `(?<=[A-Za-z])${LETTER}{1,2}|${LETTER}{1,2}(?=[A-Za-z])| à `,
    '(?<=[A-Za-zç])[ãõ](?=[oe])|(?<=[aeiou])ñ(?=[aeiou])',
    '(?<![A-Za-z])[€“‘–—°§\\u00a0]|[€”’–—°\\u00a0](?![A-Za-z])|’(?=s\\b)|£(?=\\d)',
  ].join('|'),
  'g',
);
const NOT_ASCII = /[\x80-\uffff]/;
const LINE_END = /\r\n|\r|\n/;
const CODE_PAGES =
  'such as windows-1252 (Western), windows-1250 (Central European), windows-1251 (Cyrillic), macintosh, shift_jis or gbk';

/** Goes by the byte-order mark, then the option, then the bytes of the whole file. */
export async function detectEncoding(file: DataFile, given: string | undefined, notices: Notices): Promise<string> {
  const refuse = (problem: string, line?: number): never => {
    throw new DataFileError({ file: file.name, line }, problem);
  };
  if (given !== undefined && !iconv.encodingExists(given)) refuse(`--encoding takes a name ${CODE_PAGES}`);
  const head = await firstChunk(file);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.toString('hex', 0, 4).startsWith(mark))?.[1];
  const known = marked ?? given?.toLowerCase().replace(/^utf-?(8|16le|16be)$/, 'utf-$1') ?? unmarkedUtf16(head);
  if (known !== undefined && known !== 'utf-8') {
    if (!known.startsWith('utf-') && (await contentOf(file)) === 'utf-8') {
      notices.tell({ file: file.name }, `read as ${known}, as --encoding says, though it looks like UTF-8`);
    }
    return known;
  }
  if ((await contentOf(file)) !== 'other') return 'utf-8';
  const badLine = await firstBadLine(file);
  if (known) refuse('the file should be UTF-8, but this line has bytes that are not. Retype its accents', badLine);
  if (!(await isPlainlyWestern(file))) {
    refuse(
      `the text is not UTF-8. If the rest of the file is, retype this line. Otherwise name the code page with --encoding, ${CODE_PAGES}`,
      badLine,
    );
  }
  notices.tell({ file: file.name, line: badLine }, 'not UTF-8, so read as windows-1252. --encoding names another');
  return 'windows-1252';
}

/** The text, with no byte-order mark. */
export async function* decodedText(
  file: DataFile,
  encoding: string,
  onProgress?: (share: number) => void,
): AsyncGenerator<string> {
  const decode = strictDecoder(encoding);
  const checked = (chunk?: Buffer): string => {
    try {
      return decode(chunk);
    } catch {
      const problem = `the text is not valid ${encoding}. It is damaged, or needs another --encoding`;
      throw new DataFileError({ file: file.name }, problem);
    }
  };
  for await (const chunk of file.bytes(onProgress)) yield checked(chunk);
  yield checked();
}

/** Called with no chunk at the end. */
function strictDecoder(encoding: string): (chunk?: Buffer) => string {
  if (/^utf-(8|16le|16be)$/.test(encoding)) {
    const decoder = new TextDecoder(encoding, { fatal: true });
    return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
  }
  const decoder = iconv.getDecoder(encoding);
  return (chunk) => {
    const text = chunk ? decoder.write(chunk) : (decoder.end() ?? '');
    if (text.includes('\ufffd')) throw new RangeError('Unmapped bytes');
    return text;
  };
}

async function firstChunk(file: DataFile): Promise<Buffer> {
  for await (const chunk of file.bytes()) return chunk;
  return Buffer.alloc(0);
}

/** A header is mostly ASCII, so in UTF-16 every other byte is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 6).replaceAll(/[^\0]/g, 'x').replaceAll('\0', '0');
  return { x0x0x0: 'utf-16le', '0x0x0x': 'utf-16be' }[start];
}

/** Chunks that end in a space, a digit or the like where they can, so that no character, word or CRLF is cut. */
async function* piecesOf(file: DataFile): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of file.bytes()) {
    const bytes = Buffer.concat([rest, chunk]);
    const afterWord = bytes.findLastIndex((byte) => byte < 0x41 && byte !== 0x0d) + 1;
    const beforeCharacter = (): number => bytes.findLastIndex((byte) => byte >> 6 !== 2);
    const cut = afterWord || Math.max(beforeCharacter(), bytes.length - 4, 0);
    rest = bytes.subarray(cut);
    yield bytes.subarray(0, cut);
  }
  yield rest;
}

async function contentOf(file: DataFile): Promise<'ascii' | 'utf-8' | 'other'> {
  let isAllAscii = true;
  for await (const piece of piecesOf(file)) {
    if (!isUtf8(piece)) return 'other';
    isAllAscii &&= isAscii(piece);
  }
  return isAllAscii ? 'ascii' : 'utf-8';
}

async function firstBadLine(file: DataFile): Promise<number> {
  let line = 1;
  for await (const piece of piecesOf(file)) {
    const lines = piece.toString('latin1').split(LINE_END);
    if (!isUtf8(piece)) return line + lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1')));
    line += lines.length - 1;
  }
  return line;
}

async function isPlainlyWestern(file: DataFile): Promise<boolean> {
  for await (const piece of piecesOf(file)) {
    if (NOT_ASCII.test(iconv.decode(piece, 'windows-1252').replace(WESTERN, ''))) return false;
  }
  return true;
}
