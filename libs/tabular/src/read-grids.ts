import { csvGrid } from './csv/csv-grid.js';
import { DataFile, type DataInput } from './data-file.js';
import type { Grid } from './grid.js';
import { Notices } from './notices.js';
import type { ReadOptions } from './options.js';
import { DataFileError } from './place.js';
import { sheetGrids } from './xlsx/sheet-grids.js';

/** The format is told by the content, whatever the file is called. */
export async function* gridsOf(
  file: DataFile,
  options: ReadOptions,
  notices: Notices,
  isHeading?: (text: string) => boolean,
): AsyncGenerator<Grid> {
  if (file.format === 'ole') {
    const problem = 'this is an old .xls workbook, or one with a password. Save it as plain .xlsx or as CSV';
    throw new DataFileError({ file: file.name }, problem);
  }
  if (file.format === 'zip') yield* sheetGrids(file, options);
  else yield await csvGrid(file, options, notices, isHeading);
}

export interface TextRow {
  readonly sheet?: string;
  readonly line: number;
  /** Null for an empty cell; `""` is empty text. */
  readonly cells: (string | null)[];
}

/** Every row that is not blank, headers included, as text and in batches. */
export async function* readText(input: DataInput, options: ReadOptions = {}): AsyncGenerator<TextRow[]> {
  const file = await DataFile.open(input);
  try {
    for await (const { sheet, batches } of gridsOf(file, options, new Notices(options.onNotice))) {
      for await (const batch of batches) {
        const rows = batch.map(({ line, cells }) => ({
          sheet: sheet?.name,
          line,
          cells: cells.map(({ text, kind, shown }) => (text === '' && kind !== 'quoted' ? null : (shown ?? text))),
        }));
        yield rows.filter(({ cells }) => cells.some((text) => text !== null));
      }
    }
  } finally {
    await file.close();
  }
}
