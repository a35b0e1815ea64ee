import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { customRequest, defineApp, query, request } from '@tidewire/app';
import { event } from '@tidewire/events';
import { EveryType, EXTREMES } from '@tidewire/fixtures';
import { field, table, toWireRow, view } from '@tidewire/model';
import { z } from 'zod';
import { buildLibrary, emptyFolder, pathInRepo } from '../test/library-folder.js';
import { staleFiles, writeLibrary } from './index.js';
import { libraryFiles } from './library.js';

const ODD = ['__proto__', 'constructor', "it's \\", '\\"', '*/ `${x}`', 'a\n\u2028b', '10', '2', '😀'];
const plain = (name, fields = {}) => table(name, { fields: { id: field.int(), ...fields }, primaryKey: ['id'] });
const Loan = table('LOAN', {
  fields: {
    loanId: field.sequence('LN'),
    deskId: field.int(),
    kind: field.enum(...ODD).labels({ 10: 'Ten' }),
    amount: field.decimal().notNull(),
  },
  primaryKey: ['loanId'],
  indices: { byDesk: ['deskId', 'amount'] },
}).derive('isLarge', field.boolean().notNull(), ({ amount }) => amount.gt(9));
const Desk = plain('DESK', { region: field.enum('EU', 'US') });
const LoanView = view('LOAN_VIEW', Loan)
  .parameter('region', field.enum('EU', 'US'))
  .join('desk', Desk, ({ root, params }) => ({ id: root.deskId, region: params.region }))
  .select(({ root, desk }) => ({ loanId: root.loanId, large: root.isLarge, where: desk.region }));
const CLASHING = 'DATE UINT8_ARRAY DECIMAL OBJECT STRING OMIT EVENTS A1 A_1 LOAN_WIRE LOAN_KIND LOAN_BY_ID LOAN_ENTITY';

const Tree = z.object({
  label: z.string(),
  get subTrees() {
    return z.array(Tree).optional();
  },
});
const mixed = z.object({
  dueAt: z.date(),
  count: z.bigint().default(1n),
  tags: z.array(z.enum(['a', 'b']).nullable()),
  pair: z.tuple([z.string(), z.number().optional()]),
  byName: z.record(z.string(), z.object({ innerKey: z.boolean() })),
  bySide: z.partialRecord(z.enum(['buySide', 'sellSide']), z.number()),
  choice: z.discriminatedUnion('is', [z.object({ is: z.literal(1) }), z.looseObject({ is: z.literal('x') })]),
  length: z.string().transform((text) => text.length),
  both: z.intersection(z.object({ a: z.string() }), z.object({ b: z.string() })),
  tree: Tree,
  json: z.json(),
  loan: Loan.insertShape.pick({ amount: true }),
});
const on = (name, input) => event(name, { input, onCommit() {} });
const DEFINITIONS = {
  tables: [EveryType, Loan, Desk, ...CLASHING.split(' ').map((name) => plain(name))],
  events: [
    on('ADD', EveryType.insertShape),
    on('EDIT', EveryType.modifyShape),
    on('MIXED', mixed),
    on('PING', z.object({})),
  ],
  queries: [
    query('ALL_LOANS', Loan),
    query('ALL_DESKS', Desk),
    query('FEW', Desk, {
      derive: { one: { type: field.int().notNull(), value: () => 1 } },
      fields: ['region', 'one'],
      permissions: { hide: { region: () => true } },
    }),
  ],
  requests: [
    request('LOAN', LoanView, { by: ['deskId'] }),
    request('DESK', Desk, { by: ['region'] }),
    customRequest('QUOTE', {
      input: z.object({ dueAt: z.date() }),
      output: { price: field.decimal().notNull() },
      reply: () => null,
    }),
  ],
};
const app = defineApp({ name: 'bank', ...DEFINITIONS });

const wireRows = EXTREMES.map((row) =>
  toWireRow(EveryType.stored, { side: 'BUY', ...row, recordId: 1n, timestamp: 1n }),
);
const USAGE = `
import type { Decimal } from 'decimal.js';
import type { z } from 'zod';
import type { EveryType } from ${JSON.stringify(pathInRepo('libs/fixtures/dist/index.js'))};
import type * as lib from './index.js';

type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false;
type Exact<T> = { [K in keyof T]: Exclude<T[K], undefined> };
type All<T extends true[]> = T;
export type Checks = All<[
  Same<lib.EveryType, (typeof EveryType)['$types']['row']>,
  Same<lib.Events_2['ADD']['details'], Exact<z.output<typeof EveryType.insertShape>>>,
  Same<lib.Events_2['EDIT']['details'], Exact<z.output<typeof EveryType.modifyShape>>>,
  Same<lib.LoanView, { loanId: string; large: boolean | null; where: 'EU' | 'US' | null }>,
  Same<lib.LoanByDesk, { deskId: number; amount: Decimal }>,
  Same<lib.EveryTypeAuditWire['AUDIT_EVENT_DATETIME' | 'AUDIT_OPERATION'], number | 'INSERT' | 'MODIFY' | 'DELETE'>,
  Same<lib.EveryTypeWire['TIMESTAMP' | 'AMOUNT' | 'NANOS'], string | null>,
  Same<lib.Queries['ALL_LOANS']['wireRow'], lib.LoanWire_2>,
  Same<lib.LoanWire | lib.Date | lib.A1 | lib.A1_2, { id: number; recordId: bigint; timestamp: bigint }>,
  Same<lib.Requests['LOAN']['wireRequest'], { REGION: 'EU' | 'US'; DESK_ID?: number; DESK_ID_FROM?: number; DESK_ID_TO?: number }>,
  Same<lib.Queries['FEW']['row'], { region: 'EU' | 'US' | null; one: number | null }>,
  Same<lib.Requests['QUOTE']['request'], { dueAt: globalThis.Date }>,
  Same<lib.Requests['QUOTE']['wireRow'], { PRICE: string }>,
]>;
export const rows: lib.EveryTypeWire[] = ${JSON.stringify(wireRows)};
export const anyRegion: lib.DeskRequest = { region: 'E*' };
export const mixed: lib.MixedDetailsWire = {
  DUE_AT: '2025-01-01', TAGS: ['a', null], PAIR: ['x'], BY_NAME: { anyKey: { INNER_KEY: true } }, BY_SIDE: { buySide: 1 },
  CHOICE: { IS: 'x', more: 1 }, LENGTH: 'text', BOTH: { A: '', B: '' }, JSON: { a: [1, null] }, LOAN: { AMOUNT: '1.5' },
  TREE: { LABEL: 'a', SUB_TREES: [{ LABEL: 'b', SUB_TREES: [] }] },
};
// @ts-expect-error A nested tree has its type too.
export const tree: lib.MixedDetails['tree'] = { label: 'a', subTrees: [{ label: 1 }] };
// @ts-expect-error The key is mandatory.
export const edit: lib.EditDetailsWire = { NAME: 'x' };
// @ts-expect-error It takes no details.
export const ping: lib.PingDetailsWire = { A: 1 };
`;

test('the types match what the app infers and sends, whatever the names and enum values', async () => {
  const { dir, load } = await buildLibrary(app, USAGE);
  const library = await load('index');
  expect(library.LoanKind_2Values).toEqual(ODD);
  for (const value of ODD) {
    expect(Object.getOwnPropertyDescriptor(library.LoanKind_2, value).value).toBe(value);
    expect(library.LoanKind_2Labels[value]).toBe(value === '10' ? 'Ten' : value);
  }
  expect(library.LoanIndices.byDesk).toEqual({ name: 'LOAN_BY_DESK', fields: ['deskId', 'amount'], unique: false });
  for (const name of ['index', 'enums', 'keys', 'messages', 'rows']) {
    // A front end loads no other package.
    expect(await readFile(join(dir, 'dist', `${name}.js`), 'utf8')).not.toMatch(/from '[^.]/);
  }
});

test('an app with nothing in it gives a library that compiles', async () => {
  const { load } = await buildLibrary(defineApp({ name: 'empty', tables: [] }));
  expect((await load('typeorm')).entities).toEqual([]);
});

test("one of the platform's tables is there only if the app serves it", () => {
  const served = defineApp({ name: 'bank', tables: [], queries: [query('ALL_USERS', app.model.table('USER'))] });
  expect(libraryFiles(served)['src/rows.ts']).toContain('export interface User {');
  expect(libraryFiles(app)['src/rows.ts']).not.toContain('export interface User {');
});

test("the order of an app's lists makes no difference", () => {
  const reversed = Object.entries(DEFINITIONS).map(([name, list]) => [name, list.toReversed()]);
  expect(libraryFiles(defineApp({ name: 'bank', ...Object.fromEntries(reversed) }))).toEqual(libraryFiles(app));
});

describe('writing', () => {
  const small = defineApp({ name: 'bank', tables: [Desk] });

  test("only stale files are written, and the user's own stay", async () => {
    const dir = await emptyFolder();
    await writeLibrary(app, dir);
    const own = { 'package.json': '{}', 'src/mine.ts': 'mine' };
    for (const [path, text] of Object.entries(own)) await writeFile(join(dir, path), text);
    const index = join(dir, 'src/index.ts');
    await writeFile(index, (await readFile(index, 'utf8')).replaceAll('\n', '\r\n'));
    expect(await staleFiles(app, dir)).toEqual([]);
    const stale = await staleFiles(small, dir);
    expect(stale).toContain('src/rows.ts');
    expect(await writeLibrary(small, dir)).toEqual(stale);
    expect(await staleFiles(small, dir)).toEqual([]);
    for (const [path, text] of Object.entries(own)) expect(await readFile(join(dir, path), 'utf8')).toBe(text);
  });

  test("a file of the user's is never overwritten", async () => {
    const dir = await emptyFolder();
    await mkdir(join(dir, 'src'));
    await writeFile(join(dir, 'src/index.ts'), 'mine');
    await expect(writeLibrary(small, dir)).rejects.toThrow('index.ts was not written by tidewire generate');
    expect(await readdir(dir, { recursive: true })).toEqual(['src', 'src/index.ts']);
  });
});
