import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { mark, useApps } from '../test/app-database.js';
import { EVERY_CHANGE, evolve, GENERATED, tableEvolution } from '../test/evolutions.js';
import { dataStep } from './index.js';

const newApp = useApps();
const RUNS = Number(process.env.REMAP_RUNS ?? (process.env.LONG_TESTS ? 50 : 12));

/** Writes, moves and deletes rows. Gives the rows as they stood at two moments. */
async function live(app, { before, values }) {
  const { db } = app;
  await db.insertAll(
    before,
    [1, 2, 3].map((id) => ({ id, code: `c${id}`, ...values(id) })),
  );
  const first = { rows: await app.rows(before), moment: await mark() };
  await db.modify(before, { id: 1, code: 'c1', ...values(4) });
  await app.sql(`UPDATE ${before.sqlName} SET code = 'moved' WHERE id = 2`);
  await db.delete(before, { id: 3, code: 'c3' });
  return [first, { rows: await app.rows(before), moment: await mark() }];
}

function expectRows(table, actual, expected) {
  const printed = (rows) =>
    rows
      .map((row) =>
        Object.fromEntries(
          table.stored.map((column) => {
            const value = row[column.name];
            const isGenerated = expected[0][column.name] === GENERATED && value !== null;
            return [
              column.name,
              isGenerated ? 'generated' : column.toSql(value === null ? null : column.codec.parse(value)),
            ];
          }),
        ),
      )
      .sort((left, right) => left.id - right.id);
  expect(printed(actual)).toEqual(printed(expected));
}

test(
  'any change of model gives the schema of a new database, and keeps the rows and their history',
  async () => {
    const property = fc.asyncProperty(
      fc.array(tableEvolution, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      async (drawn, hasStep) => {
        const evolutions = drawn.map(evolve);
        const [before, after] = ['before', 'after'].map((side) => evolutions.map((each) => each[side]).filter(Boolean));
        const app = await newApp(before);
        const pasts = new Map();
        for (const each of evolutions) if (each.before) pasts.set(each, await live(app, each));

        const options = { allowDataLoss: true, dataSteps: hasStep ? [dataStep('nothing', { run() {} })] : [] };
        const plan = await app.plan(after, options);
        expect(plan).toMatchObject({ refusals: [], notes: [] });
        expect(await app.remap(after, options)).toEqual(plan);
        await app.expectLikeNew(after);

        const now = await mark();
        for (const [{ before, after, expected }, moments] of pasts) {
          if (!after) continue;
          const rows = await app.rows(after);
          expectRows(after, rows, moments[1].rows.map(expected));
          if (after.audit) expect(await app.rows(after, now)).toEqual(rows);
          for (const { rows, moment } of after.audit && before.audit ? moments : []) {
            expectRows(after, await app.rows(after, moment), rows.map(expected));
          }
        }
        await app.close();
      },
    );
    await fc.assert(property, {
      seed: Number(process.env.REMAP_SEED ?? 3),
      numRuns: RUNS,
      endOnFailure: true,
      examples: [
        [[EVERY_CHANGE], false],
        [[EVERY_CHANGE], true],
      ],
    });
  },
  60_000 + RUNS * 10_000,
);
