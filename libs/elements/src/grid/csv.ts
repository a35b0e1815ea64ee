import type { FieldMeta, WireRow } from '@tidewire/client';
import { addGuard } from '@tidewire/text';
import { textOf } from '../format.js';

function cellOf({ TYPE }: FieldMeta, value: unknown): string {
  if (value === null || value === undefined) return '';
  if (TYPE === 'DATE' || TYPE === 'DATETIME')
    return new Date(value as number).toISOString().slice(0, TYPE === 'DATE' ? 10 : 24);
  if (TYPE !== 'STRING' && TYPE !== 'ENUM' && TYPE !== 'RAW') return textOf(value);
  const text = addGuard(textOf(value));
  return /[",\r\n]|^\s|\s$|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Exact values under the fields' own names, so that `tidewire load` reads the file too. */
export function downloadCsv(name: string, fields: readonly FieldMeta[], rows: readonly WireRow[]): void {
  const lines = rows.map((row) => `${fields.map((field) => cellOf(field, row[field.NAME])).join()}\r\n`);
  const file = new Blob(['\uFEFF', `${fields.map(({ NAME }) => NAME).join()}\r\n`, lines.join('')], {
    type: 'text/csv',
  });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: `${name}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
