import { getFormatDateInfo, isDateFormat } from 'numfmt';
import type { DataFile } from '../data-file.js';
import { EMPTY_CELL, type Cell, type Grid, type GridRow } from '../grid.js';
import { inMib, LIMITS } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { DataFileError } from '../place.js';
import { serialToText } from '../spellings/date-numbers.js';
import { CellText, readWorkbook, type Sheet, type Workbook } from './workbook.js';
import { XmlArchive, type XmlHandlers } from './xml-archive.js';

type NumberReader = (text: string) => Cell;

export async function* sheetGrids(file: DataFile, options: ReadOptions): AsyncGenerator<Grid> {
  const archive = await XmlArchive.open(file);
  const workbook = await readWorkbook(archive);
  const wanted = options.sheet?.toLowerCase();
  const sheets = workbook.sheets.filter(({ name }) => wanted === undefined || name.toLowerCase() === wanted);
  if (sheets.length === 0) {
    const names = workbook.sheets.map(({ name }) => name).join(', ') || 'none';
    throw new DataFileError({ file: file.name }, `there is no sheet ${options.sheet ?? 'to read'}. It has ${names}`);
  }
  const allNames = sheets.map(({ name }) => name);
  for (const [at, sheet] of sheets.entries()) {
    const onProgress = (share: number): void => options.onProgress?.((at + share) / sheets.length);
    yield {
      sheet: { name: sheet.name, isHidden: sheet.isHidden && wanted === undefined, allNames },
      batches: rowsOf(archive, workbook, sheet, onProgress),
    };
  }
}

async function* rowsOf(
  archive: XmlArchive,
  workbook: Workbook,
  sheet: Sheet,
  onProgress: (share: number) => void,
): AsyncGenerator<GridRow[]> {
  const content = new CellText();
  const numberReaders = workbook.formats.map((format) => numberReader(format, workbook.is1904));
  let rows: GridRow[] = [];
  let cells: Cell[] = [];
  let line = 0;
  let cell = { column: 0, type: 'n', style: 0, hasFormula: false };
  const refuse = (problem: string): never => {
    throw new DataFileError({ file: archive.file, sheet: sheet.name, line }, problem);
  };
  const finishCell = (text: string): Cell => {
    const { type, style, hasFormula } = cell;
    if (text === '') return hasFormula && type !== 'str' ? { text: 'a formula', kind: 'error' } : EMPTY_CELL;
    if (type === 'e') return { text, kind: 'error' };
    if (type === 'b') return { text: text === '1' ? 'TRUE' : 'FALSE', kind: 'bare' };
    if (type === 'n') return (numberReaders[style] ?? plainNumber)(text);
    const whole = type === 's' ? (workbook.strings[Number(text)] ?? refuse('the workbook is damaged')) : text;
    return { text: whole.trim(), kind: whole.trim() === whole ? 'bare' : 'padded' };
  };
  const handlers: XmlHandlers = {
    open(tag, { r, t = 'n', s = '0' }) {
      content.open(tag);
      if (tag === 'row') [line, cells] = [Number(r ?? line + 1), []];
      if (tag === 'f') cell.hasFormula = true;
      if (tag === 'c') cell = { column: r ? columnOf(r) : cells.length, type: t, style: Number(s), hasFormula: false };
      if (cell.column >= LIMITS.columns) refuse(`the row is over the limit of ${LIMITS.columns} columns`);
    },
    text(text) {
      content.add(text);
      if (content.length > LIMITS.rowBytes) refuse(`a cell is over the limit of ${inMib(LIMITS.rowBytes)}`);
    },
    close(tag) {
      content.close(tag);
      if (tag === 'row') rows.push({ line, cells });
      if (tag !== 'c') return;
      while (cells.length < cell.column) cells.push(EMPTY_CELL);
      cells[cell.column] = finishCell(content.take());
    },
  };
  for await (const share of archive.stream(sheet.part, handlers)) {
    yield rows;
    rows = [];
    onProgress(share);
  }
}

/** The place, from 0, of the column in a reference such as AB12. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)![0];
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Excel writes 0.1 as 0.10000000000000001. Some other programs write every digit of a long id, and those are kept. */
function plainNumber(text: string): Cell {
  return { text: /^-?\d+$/.test(text) ? text : String(Number(text)), kind: 'number' };
}

/** A date is a number too: only its format tells. */
function numberReader(format: string, is1904: boolean): NumberReader {
  if (/^0{2,}$/.test(format)) {
    return (text) => ({
      ...plainNumber(text),
      ...(/^\d+$/.test(text) && { shown: text.padStart(format.length, '0') }),
    });
  }
  if (!isDateFormat(format)) return plainNumber;
  const { year, month, day } = getFormatDateInfo(format);
  return (text) => {
    const isTimeOfDay = !year && !month && !day && Number(text) < 1;
    const moment = isTimeOfDay ? serialToText(Number(text), true)?.slice(11) : serialToText(Number(text), is1904);
    if (moment === undefined) return { text: `the date number ${text}`, kind: 'error' };
    return { text: isTimeOfDay ? moment || '00:00:00' : moment, kind: 'bare' };
  };
}
