import type { AnyRow, Column } from '@tidewire/model';
import { printTable } from '../output.js';
import { printable } from '../printable.js';

/** What a command gives: lines of cells for people, and the same for programs. */
export interface Result {
  readonly lines: readonly (readonly string[])[];
  readonly json: unknown;
}

export function message(text: string, json: unknown = { message: text }): Result {
  return { lines: [[text]], json };
}

/** A table with a heading, whose names are also the keys in JSON. */
export function listing(items: readonly Record<string, string | number | boolean>[]): Result {
  if (items.length === 0) return message('None.', []);
  const heading = Object.keys(items[0]!).map((name) => name.toUpperCase());
  return { lines: [heading, ...items.map((item) => Object.values(item).map(String))], json: items };
}

/** Text is in quotes wherever it could pass for null or hide its ends. */
export function valueText(column: Column, value: unknown): string {
  if (value === undefined) return '';
  if (value === null) return 'null';
  if (column.spec.sensitive) return column.show(value);
  const text = column.codec.toText(value);
  return /^(null)?$|^[\s"]|\s$|\p{Cc}/u.test(text) ? JSON.stringify(text) : text;
}

export function valueJson(column: Column, value: unknown): unknown {
  return column.spec.sensitive && value !== null && value !== undefined ? column.show(value) : column.toWire(value);
}

function rowJson(columns: readonly Column[], row: AnyRow): unknown {
  return Object.fromEntries(columns.map((column) => [column.wireName, valueJson(column, row[column.name])]));
}

/** One row, with a line for each field. */
export function record(columns: readonly Column[], row: AnyRow): Result {
  const lines = columns.map((column) => [column.wireName, valueText(column, row[column.name])]);
  return { lines, json: rowJson(columns, row) };
}

export function records(columns: readonly Column[], rows: readonly AnyRow[]): Result {
  const lines = rows.map((row) => columns.map((column) => valueText(column, row[column.name])));
  return { lines: [columns.map(({ wireName }) => wireName), ...lines], json: rows.map((row) => rowJson(columns, row)) };
}

export function printResult({ lines, json }: Result, asJson: boolean): void {
  if (asJson) console.log(printable(JSON.stringify(json)));
  else printTable(lines.map((cells) => cells.map((cell) => printable(cell))));
}
