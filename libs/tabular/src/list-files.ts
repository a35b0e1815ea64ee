import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileError } from './data-file.js';
import { DataFileError, noticeAt, type Notice } from './place.js';

const DATA_FILE = /\.((csv|tsv)(\.gz)?|xlsx)$/i;
/** What file managers and open spreadsheets leave in a folder. */
const LITTER = /^(\.|~\$|Thumbs\.db$|desktop\.ini$)/i;

/** The path itself or, for a folder, the data files directly in it, by name. */
export async function listDataFiles(path: string, onNotice?: (notice: Notice) => void): Promise<string[]> {
  try {
    if (!(await stat(path)).isDirectory()) return [path];
    const names = (await readdir(path)).filter((name) => !LITTER.test(name)).sort();
    for (const name of names.filter((each) => !DATA_FILE.test(each))) {
      onNotice?.(noticeAt({ file: join(path, name) }, 'skipped, as it is not a .csv, .tsv, .csv.gz or .xlsx file'));
    }
    const files = names.filter((name) => DATA_FILE.test(name)).map((name) => join(path, name));
    if (files.length > 0) return files;
    throw new DataFileError({ file: path }, 'the folder has no .csv, .tsv, .csv.gz or .xlsx file');
  } catch (error) {
    throw fileError(path, error);
  }
}
