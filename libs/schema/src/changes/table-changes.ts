import { publicationName, publishSql, qualified, quote, sequenceSqlName } from '@tidewire/db';
import type { FoundTrigger } from '../catalog/catalog.js';
import { checkSqlName, needsPublishing, setFullIdentity, stampTriggers, type TriggerDefinition } from '../table-ddl.js';
import { counterChanges } from './counter-changes.js';
import { present, type Draft } from './draft.js';
import { fieldChanges } from './field-changes.js';
import { indexChanges, matchIndices } from './index-changes.js';
import type { TablePair } from './table-pair.js';

/** The changes to a table that exists, but for those that concern its history. `audit` is the pair of its audit table. */
export function tableChanges(pair: TablePair, audit?: TablePair): Draft[] {
  return [
    ...renames(pair),
    ...feedChanges(pair),
    ...stampChanges(pair),
    ...counterChanges(pair, audit),
    ...fieldChanges(pair),
    ...indexChanges(pair),
  ];
}

function renames(pair: TablePair): Draft[] {
  const { model, table, found, columns } = pair;
  const rename = (description: string, ...sql: string[]): Draft => ({
    subject: table.name,
    description,
    sql: { rename: sql },
  });
  const follow = (what: string, from: string | undefined, to: string): string | false =>
    from !== undefined &&
    from !== to &&
    (what === 'CONSTRAINT'
      ? `ALTER TABLE ${pair.name} RENAME CONSTRAINT ${quote(from)} TO ${quote(to)}`
      : `ALTER ${what} ${qualified(model, from)} RENAME TO ${quote(to)}`);
  const followers = present(
    ...[...matchIndices(pair)].map(([index, match]) => follow('INDEX', match?.name, index.name)),
    ...columns.map(({ column, sequence }) => follow('SEQUENCE', sequence?.name, sequenceSqlName(table, column))),
    ...columns.map(({ column, check }) => follow('CONSTRAINT', check?.name, checkSqlName(table, column))),
  );
  return present(
    pair.isRenamed &&
      rename(
        `Rename the table from ${found.name.toUpperCase()}`,
        `ALTER TABLE ${pair.nameAt('found')} RENAME TO ${quote(table.sqlName)}`,
      ),
    ...columns
      .filter(({ isRenamed }) => isRenamed)
      .map((field) =>
        rename(
          `Rename the field ${field.found!.name.toUpperCase()} to ${field.column.wireName}`,
          `ALTER TABLE ${pair.name} RENAME ${quote(field.found!.name)} TO ${quote(field.column.sqlName)}`,
        ),
      ),
    followers.length > 0 && rename('Rename indices, counters and checks to match', ...followers),
  );
}

function feedChanges(pair: TablePair): Draft[] {
  const { model, table, found } = pair;
  const unpublish = `ALTER PUBLICATION ${quote(publicationName(model))} DROP TABLE ${pair.nameAt('found')}`;
  return present(
    !found.hasFullIdentity && {
      subject: table.name,
      description: 'Restore the full replica identity',
      sql: { add: [setFullIdentity(model, table)] },
    },
    needsPublishing(table, found.published) && {
      subject: table.name,
      description: 'Publish the table to the change feed',
      sql: { release: present(found.published === 'partial' && unpublish), add: [publishSql(model, table)] },
    },
  );
}

function stampChanges(pair: TablePair): Draft[] {
  const { model, table, found } = pair;
  if (stampTriggers(model, found.name).every((trigger) => hasTrigger(pair, trigger))) return [];
  const description = 'Restore the triggers that set TIMESTAMP';
  const add = stampTriggers(model, table.sqlName).map(({ sql }) => sql);
  // Made with the other rewrites, by when every column that they name is there.
  return [{ subject: table.name, description, sql: { release: dropTriggers(pair, 'stamp'), rewrite: add } }];
}

export function hasTrigger({ model, found }: TablePair, { sql }: TriggerDefinition): boolean {
  const bare = (text: string): string =>
    text
      .replace(/::text|["()]/g, '')
      .toLowerCase()
      .replace(new RegExp(`\\b${model.name}\\.`, 'g'), '')
      .replace(/\s/g, '');
  return found.triggers.some(({ definition, isEnabled }) => isEnabled && bare(definition) === bare(sql));
}

export function triggersOf({ found }: TablePair, kind: 'stamp' | 'audit'): FoundTrigger[] {
  return found.triggers.filter(({ name }) => name.startsWith(`tidewire_${kind}_`));
}

export function dropTriggers(pair: TablePair, kind: 'stamp' | 'audit'): string[] {
  return triggersOf(pair, kind).map(({ name }) => `DROP TRIGGER ${quote(name)} ON ${pair.nameAt('found')}`);
}
