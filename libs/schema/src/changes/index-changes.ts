import { qualified, quote } from '@tidewire/db';
import type { FoundIndex } from '../catalog/catalog.js';
import { createIndex, indicesOf, type IndexDefinition } from '../table-ddl.js';
import type { Draft, Probe } from './draft.js';
import { misfitProbe } from './probes.js';
import type { TablePair } from './table-pair.js';

/** A table can have only one primary key, so whichever it has counts as Tidewire's. */
function ownIndices(pair: TablePair): FoundIndex[] {
  return pair.found.indices.filter(({ name, primary }) => primary || pair.owns(name));
}

/** The index that can serve each declared one, perhaps after a rename. */
export function matchIndices(pair: TablePair): Map<IndexDefinition, FoundIndex | undefined> {
  const own = ownIndices(pair);
  const declared = indicesOf(pair.table);
  const spare = new Set(own.filter((found) => !declared.some(({ name }) => name === found.name)));
  return new Map(
    declared.map((index) => {
      const columns = index.columns.map((column) => pair.pairOf(column).found?.name).join();
      const namesake = own.find(({ name }) => name === index.name);
      const match = (namesake ? [namesake] : [...spare]).find(
        (found) =>
          found.isPlain &&
          found.unique === index.unique &&
          found.primary === index.primary &&
          found.columns.join() === columns,
      );
      if (match) spare.delete(match);
      return [index, match];
    }),
  );
}

export function indexChanges(pair: TablePair): Draft[] {
  const subject = pair.table.name;
  const matches = matchIndices(pair);
  const kept = new Set(matches.values());
  const drops = ownIndices(pair)
    .filter((found) => !kept.has(found))
    .map(({ name, columns, primary, isConstraint }): Draft => {
      const drop = isConstraint
        ? `ALTER TABLE ${pair.nameAt('found')} DROP CONSTRAINT ${quote(name)}`
        : `DROP INDEX ${qualified(pair.model, name)}`;
      const description = `Drop the ${primary ? 'primary key' : 'index'} on ${columns.join(', ').toUpperCase()}`;
      return { subject, description, sql: { release: [drop] } };
    });
  const additions = [...matches]
    .filter(([, found]) => !found)
    .map(([index]): Draft => ({
      subject,
      description: `Add the ${index.label} on ${fieldsOf(index)}`,
      sql: { tighten: [createIndex(pair.model, pair.table, index)] },
      misfits: index.unique ? [duplicates(pair, index)] : [],
    }));
  return [...drops, ...additions];
}

function fieldsOf({ columns }: IndexDefinition): string {
  return columns.map(({ wireName }) => wireName).join(', ');
}

function duplicates(pair: TablePair, index: IndexDefinition): Probe {
  const fields = index.columns.map((column) => pair.pairOf(column));
  return misfitProbe(pair, fields, `${fieldsOf(index)} must be unique`, (moment) => {
    const values = fields.map((field) => field.final(moment));
    const places = values.map((_, at) => at + 1).join(', ');
    const repeated = `SELECT ${values.join(', ')} FROM ${pair.nameAt(moment)} GROUP BY ${places} HAVING count(*) > 1`;
    return `(${values.join(', ')}) IN (${repeated})`;
  });
}
