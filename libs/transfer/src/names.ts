import type { Column, DataModel, Index, Source, Table } from '@tidewire/model';
import { findNamed } from '@tidewire/tabular';

// People type names in any case. Where none fits, the model's own look-up gives the refusal.

export function findTable(model: DataModel, name: string): Table {
  return findNamed(name, model.tables, (table) => table.name) ?? model.table(name);
}

export function findSource(model: DataModel, name: string): Source {
  return findNamed<Source>(name, [...model.tables, ...model.views], (source) => source.name) ?? model.source(name);
}

export function findColumn(source: Source, name: string): Column {
  return findNamed(name, source.columns, ({ wireName }) => wireName) ?? source.wireColumn(name);
}

export function findIndex(table: Table, name: string): Index {
  const { indices } = table;
  const index = findNamed(name, indices, (each) => each.wireName) ?? findNamed(name, indices, (each) => each.name);
  return index ?? table.index(name);
}
