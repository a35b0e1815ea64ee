import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { field, table, view } from '@tidewire/model';
import type { TestDatabase } from '@tidewire/fixtures';
import { dumpTables, loadFiles, type DumpOptions, type LoadOptions } from '../src/index.js';

export const Customer = table('CUSTOMER', {
  fields: {
    customerId: field.autoIncrement(),
    email: field.string().sensitive(),
    name: field.text().notNull(),
    tier: field.enum('BASIC', 'GOLD'),
    notes: field.text(),
  },
  primaryKey: ['customerId'],
  uniqueIndices: { byEmail: ['email'] },
  indices: { byName: ['name'] },
});

export const Sale = table('SALE', {
  fields: {
    saleId: field.sequence('SA'),
    customerId: field.long(),
    quantity: field.int().default(1),
    token: field.uuid(),
    enteredBy: field.string().username().readonly(),
    changedBy: field.string().username(),
  },
  primaryKey: ['saleId'],
  audit: true,
}).derive('doubled', field.int(), (row) => row.quantity * 2);

export const SaleView = view('SALE_VIEW', Sale)
  .join('customer', Customer, ({ root }) => ({ customerId: root.customerId }))
  .select(({ root, customer }) => ({ quantity: root.quantity, name: customer.name }));

export const saleId = (counter: number) => `${String(counter).padStart(15, '0')}SALO1`;

/** Loads texts, by file name. */
export function load({ model, url }: TestDatabase, files: Record<string, string>, options: Partial<LoadOptions> = {}) {
  const paths = Object.entries(files).map(([name, content]) => ({ name, bytes: [Buffer.from(content)] }));
  return loadFiles({ model, databaseUrl: url, paths, ...options });
}

export async function dump({ model, url }: TestDatabase, options: Partial<DumpOptions> = {}) {
  const to = new PassThrough();
  const [csv] = await Promise.all([
    text(to),
    dumpTables({ model, databaseUrl: url, to, ...options }).finally(() => to.end()),
  ]);
  return csv;
}

/** Rows as PostgreSQL prints them. */
export async function select({ pool }: TestDatabase, columns: string, from: string): Promise<string[]> {
  const { rows } = await pool.query(
    `SELECT row(${columns})::text AS text FROM ${from} ORDER BY ${columns.includes('*') ? 1 : columns}`,
  );
  return rows.map(({ text }) => text);
}
