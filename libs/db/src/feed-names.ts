import type { DataModel, Table } from '@tidewire/model';
import { qualified, quote } from './sql-text.js';

/** A logical message with this prefix, whose content is an app's name, makes that app's readers load again. */
export const RESET_MESSAGE_PREFIX = 'tidewire.reset';

export function publicationName(model: Pick<DataModel, 'name'>): string {
  return `tidewire_${model.name}`;
}

export function publishSql(model: DataModel, table: Table): string {
  return `ALTER PUBLICATION ${quote(publicationName(model))} ADD TABLE ${qualified(model, table.sqlName)}`;
}
