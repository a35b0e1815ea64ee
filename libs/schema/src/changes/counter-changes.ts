import { literal, qualified, quote, SEQUENCE_DIGITS, sequenceSqlName, sequenceSuffix } from '@tidewire/db';
import type { Column } from '@tidewire/model';
import type { FoundSequence } from '../catalog/catalog.js';
import { counterLimit, createSequence, ownSequence } from '../table-ddl.js';
import type { ColumnPair } from './column-pair.js';
import { present, type Draft } from './draft.js';
import type { TablePair } from './table-pair.js';

/** Counters are made before the fields that use them, and set once the fields are there. */
export function counterChanges(pair: TablePair, audit: TablePair | undefined): Draft[] {
  const kept = new Set(pair.columns.map(({ sequence }) => sequence));
  return [
    ...pair.sequences.filter((sequence) => !kept.has(sequence)).map((sequence) => dropCounter(pair, sequence)),
    ...pair.columns
      .filter(({ column, sequence, hasRightDefault }) => counterLimit(column) && !(sequence?.column && hasRightDefault))
      .map((field) => setCounter(pair, field, audit)),
  ];
}

function dropCounter(pair: TablePair, { name, column }: FoundSequence): Draft {
  const users = pair.found.columns.filter((each) => each.name === column || each.default?.includes(name));
  return {
    subject: pair.table.name,
    description: `Drop the counter of ${(column ?? name).toUpperCase()}`,
    sql: {
      release: [
        ...users.map((user) => `ALTER TABLE ${pair.nameAt('found')} ALTER ${quote(user.name)} DROP DEFAULT`),
        `DROP SEQUENCE ${qualified(pair.model, name)}`,
      ],
    },
  };
}

function setCounter(pair: TablePair, { column, found, sequence }: ColumnPair, audit: TablePair | undefined): Draft {
  const { model, table } = pair;
  const name = qualified(model, sequenceSqlName(table, column));
  // The ids of deleted rows live on in the history, and must not be given out again.
  const advance = present(pair, audit?.pairOf(column).found && audit).map(
    (holder) => `SELECT setval(${literal(name)}, highest) FROM ${name},
  (SELECT max(${counterIn(column)}) AS highest FROM ${holder.name}) ids WHERE highest >= last_value`,
  );
  return {
    subject: table.name,
    description: `Count ${column.wireName} from ${found ? 'past its highest id' : '1'}`,
    sql: {
      add: present(!sequence && createSequence(model, table, column)),
      rewrite: [ownSequence(model, table, column), ...(found ? advance : [])],
      // A data step may have written ids by SQL.
      narrow: pair.hasDataSteps ? advance : [],
    },
  };
}

/** SQL for the counter value that would generate the field's value, if any would. The column may not be converted yet. */
function counterIn({ sqlName, spec: { generator } }: Column): string {
  const text = `${quote(sqlName)}::text`;
  if (generator?.kind !== 'sequence') {
    const whole = `CASE WHEN ${text} ~ '^[0-9]{1,19}([.]0+)?$' THEN least(${text}::numeric, ${2n ** 63n - 1n}) END`;
    return `(${whole})::bigint`;
  }
  return `substring(${text} FROM '^([0-9]{${SEQUENCE_DIGITS}})${sequenceSuffix(generator.code)}$')::bigint`;
}
