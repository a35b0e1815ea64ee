import { posix } from 'node:path';
import { DataFileError } from '../place.js';
import type { XmlArchive } from './xml-archive.js';

const WORKBOOK_PART = 'xl/workbook.xml';

/** The formats that a workbook may use by number alone, as far as they change how a value is read. */
function builtInFormat(id: number): string {
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'h:mm:ss';
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? 'yyyy-mm-dd' : 'General';
}

export interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

/** What the cells of every sheet refer to. */
export interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly is1904: boolean;
  readonly strings: readonly string[];
  /** The number format of each style. */
  readonly formats: readonly string[];
}

export async function readWorkbook(archive: XmlArchive): Promise<Workbook> {
  if (!archive.has(WORKBOOK_PART)) {
    throw new DataFileError({ file: archive.file }, 'this zip file is not an .xlsx workbook. Save it as .xlsx or CSV');
  }
  const related: { id: string; type: string; part: string }[] = [];
  await archive.read('xl/_rels/workbook.xml.rels', {
    open(_, { Id: id = '', Type = '', Target }) {
      if (Target) related.push({ id, type: posix.basename(Type), part: posix.resolve('/xl', Target).slice(1) });
    },
  });
  const sheets: Sheet[] = [];
  let is1904 = false;
  await archive.read(WORKBOOK_PART, {
    open(tag, { name = '', id, state = 'visible', date1904 }) {
      if (tag === 'workbookPr') is1904 ||= date1904 === '1' || date1904 === 'true';
      const part = tag === 'sheet' && related.find((each) => each.id === id && each.type === 'worksheet')?.part;
      if (part) sheets.push({ name, part, isHidden: state !== 'visible' });
    },
  });
  const [strings, styles] = ['sharedStrings', 'styles'].map((type) => related.find((each) => each.type === type)?.part);
  return {
    sheets,
    is1904,
    strings: strings ? await readStrings(archive, strings) : [],
    formats: styles ? await readFormats(archive, styles) : [],
  };
}

/** Gathers the text of a cell or a shared string, without the phonetic guides that Japanese Excel adds. */
export class CellText {
  private gathered = '';
  private isOpen = false;
  private isPhonetic = false;

  get length(): number {
    return this.gathered.length;
  }

  open(tag: string): void {
    if (tag === 'rPh') this.isPhonetic = true;
    this.isOpen = (tag === 't' || tag === 'v') && !this.isPhonetic;
  }

  add(text: string): void {
    if (this.isOpen) this.gathered += text;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.isPhonetic = false;
    this.isOpen = false;
  }

  take(): string {
    const text = this.gathered.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    this.gathered = '';
    return text;
  }
}

async function readStrings(archive: XmlArchive, part: string): Promise<string[]> {
  const strings: string[] = [];
  const content = new CellText();
  await archive.read(part, {
    open: (tag) => content.open(tag),
    text: (text) => content.add(text),
    close: (tag) => (tag === 'si' ? strings.push(content.take()) : content.close(tag)),
  });
  return strings;
}

async function readFormats(archive: XmlArchive, part: string): Promise<string[]> {
  const custom = new Map<number, string>();
  const ids: number[] = [];
  let list: string | undefined;
  await archive.read(part, {
    open(tag, { numFmtId = '0', formatCode = 'General' }) {
      if (tag === 'numFmts' || tag === 'cellXfs') list = tag;
      if (list === 'numFmts' && tag === 'numFmt') custom.set(Number(numFmtId), formatCode);
      if (list === 'cellXfs' && tag === 'xf') ids.push(Number(numFmtId));
    },
    close(tag) {
      if (tag === list) list = undefined;
    },
  });
  return ids.map((id) => custom.get(id) ?? builtInFormat(id));
}
