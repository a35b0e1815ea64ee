export { writeCsv, type CsvSection, type UntypedColumn } from './csv/write-csv.js';
export { fileError, namelessFile, type ByteSource, type DataInput } from './data-file.js';
export { listDataFiles } from './list-files.js';
export type { ReadOptions } from './options.js';
export { DataFileError, noticeAt, showPlace, type Notice, type Place } from './place.js';
export { readText, type TextRow } from './read-grids.js';
export { readTables, readValue, type Batch, type DataRow, type Section } from './read-tables.js';
export { findNamed, type Target, type Targets } from './target.js';
