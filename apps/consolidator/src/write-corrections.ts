import { columnList, Parameters, qualified, quote, sameColumns, Session } from '@tidewire/db';
import type { Consolidation, ConsolidatorDefinition, Correction } from '@tidewire/live';
import type { DataModel } from '@tidewire/model';
import type pg from 'pg';

/** A value or a constraint is at fault, so trying again would not help. */
const REFUSED_DATA = /^(22|23|54|P0|DUPLICATE_KEY|VALIDATION_ERROR)/;

/** Writes what a consolidation has to correct, in one statement. Gives whether there was anything. */
export async function writeCorrections(
  model: DataModel,
  client: pg.Client,
  consolidation: Consolidation,
): Promise<boolean> {
  // A refused row is found by halving, so that it stops no other group.
  const write = async (corrections: readonly Correction[]): Promise<void> => {
    try {
      await upsert(new Session(model, client), consolidation.definition, corrections);
    } catch (error) {
      if (!REFUSED_DATA.test((error as { code?: string }).code ?? '')) throw error;
      if (corrections.length === 1) return consolidation.refused(corrections[0]!, error);
      await write(corrections.slice(0, corrections.length >> 1));
      await write(corrections.slice(corrections.length >> 1));
    }
  };
  const corrections = consolidation.takeCorrections();
  if (corrections.length === 0) return false;
  try {
    await write(corrections);
  } catch (error) {
    for (const { values } of corrections) consolidation.markStale(values);
    throw error;
  }
  return true;
}

/** Not ON CONFLICT, which would draw a generated id for every update. */
async function upsert(
  session: Session,
  { output, index, owned }: ConsolidatorDefinition,
  corrections: readonly Correction[],
): Promise<void> {
  const parameters = new Parameters();
  const table = qualified(session.model, output.sqlName);
  const columns = [...index.columns, ...owned];
  const input = parameters.relation(
    'input',
    columns,
    corrections.map(({ values }) => values),
  );
  const mustExist = parameters.add(
    corrections.map((each) => each.mustExist),
    'boolean[]',
  );
  const isSameGroup = sameColumns(index.columns, 'target', 'input');
  await session.prepared(
    `WITH input AS (SELECT * FROM ${input}),
    updated AS (
      UPDATE ${table} target SET ${owned.map(({ sqlName }) => `${quote(sqlName)} = input.${quote(sqlName)}`).join(', ')}
      FROM input WHERE ${isSameGroup} AND (${columnList(owned, 'target')}) IS DISTINCT FROM (${columnList(owned, 'input')}))
    INSERT INTO ${table} (${columnList(columns)}) SELECT ${columnList(columns)} FROM input
    WHERE (${mustExist})[__place] AND NOT EXISTS (SELECT FROM ${table} target WHERE ${isSameGroup})`,
    parameters.values,
  );
}
