import { parametersOf, isView, type Source } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { findColumn, findSource } from '@tidewire/transfer';
import { commaList } from '../commands/load-options.js';
import { listing } from './result.js';
import { Selection, type ShellCommand, type ShellState } from './shell-state.js';
import type { Word } from './words.js';

function bound(shell: ShellState, source: Source, values: readonly Word[]): Source {
  const parameters = parametersOf(source);
  if (values.length !== parameters.length) {
    throw new PlainError(
      `Write: ${[source.kind, source.name, ...parameters.map(({ wireName }) => wireName)].join(' ')}`,
    );
  }
  if (!isView(source) || parameters.length === 0) return source;
  const entries = parameters.map((column, at) => [column.name, shell.valueOf(column, values[at]!)]);
  return source.bind(Object.fromEntries(entries) as never);
}

export const MODEL_COMMANDS: ShellCommand[] = [
  {
    usage: 'tables',
    aliases: ['showTables'],
    help: 'list the tables',
    run: ({ transactions }) => listing(transactions.model.tables.map(({ name }) => ({ table: name }))),
  },
  {
    usage: 'views',
    aliases: ['showViews'],
    help: 'list the views',
    run: ({ transactions }) => listing(transactions.model.views.map(({ name }) => ({ view: name }))),
  },
  {
    usage: 'table NAME [PARAMETER...]',
    aliases: ['view'],
    help: 'choose a table or view',
    run(shell, [name, ...values]) {
      shell.selection = undefined;
      const source = bound(shell, findSource(shell.transactions.model, name!.text), values);
      shell.selection = new Selection(shell.transactions, source);
    },
  },
  {
    usage: 'describe',
    help: 'list the fields and their types',
    run: ({ selected }) =>
      listing(
        selected.source.columns.map(({ wireName, spec: { type, values, notNull = false } }) => ({
          field: wireName,
          type: values ? `${type}(${values.join(', ')})` : type,
          nullable: !notNull,
        })),
      ),
  },
  {
    usage: 'keys',
    aliases: ['showKeys'],
    help: 'list the indices',
    run: ({ selected }) =>
      listing(
        selected.source.root.indices.map(({ wireName, columns, unique }) => ({
          key: wireName,
          fields: columns.map((column) => column.wireName).join(', '),
          unique,
        })),
      ),
  },
  {
    usage: 'fields [FIELD...]',
    aliases: ['displayFields'],
    help: 'show only these fields, or all again',
    run({ selected }, words) {
      const chosen = words.flatMap(({ text }) => commaList(text)).map((name) => findColumn(selected.source, name));
      selected.shown = chosen.length > 0 ? chosen : selected.source.columns;
    },
  },
];
