import { requireCustom, requireRows, type AnyPermissions, type Viewer } from '@tidewire/access';
import { createReadDb, type ReadDb, type Store } from '@tidewire/db';
import type { AnyRow, Column, DataModel, Table } from '@tidewire/model';
import type { EventDefinition } from './event.js';
import { layoutOf } from './input-layout.js';

export interface Authorisation {
  readonly event: Pick<EventDefinition, 'name' | 'input' | 'subject'>;
  /** Its name in refusals, if it is no event. */
  readonly resource?: string;
  readonly permissions: AnyPermissions;
  readonly viewer: Viewer;
  readonly details: AnyRow;
}

/** The checks of a permission block that need the event's details. */
export async function authorise(
  model: DataModel,
  store: Store,
  { event, permissions, viewer, details, resource = `EVENT_${event.name}` }: Authorisation,
): Promise<void> {
  const db = createReadDb(model, store);
  await requireCustom(resource, permissions, viewer, details, db);
  await requireRows(resource, permissions, viewer, store, () => authRowsOf(model, db, event, details));
}

/** The rows that an event's `auth` must admit: the stored one, and the one that the details would make. */
export async function authRowsOf(
  model: DataModel,
  db: ReadDb,
  event: Authorisation['event'],
  details: AnyRow,
): Promise<AnyRow[]> {
  const table = event.subject ?? tableOfInput(model, event);
  const hasKey = table?.primaryKey.columns.every(({ name }) => details[name] !== undefined);
  const stored = table && hasKey ? await db.get(table, details, { index: 'primaryKey' }) : null;
  if (!table) return [details];
  const given = Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
  const base = stored ?? Object.fromEntries(table.stored.map(({ name, spec }) => [name, spec.default]));
  // The rule may look at a derived field, which must follow from the new values.
  const proposed = { ...given, ...table.copyRow({ ...base, ...given }) };
  return stored ? [{ ...given, ...stored }, proposed] : [proposed];
}

/** The table whose primary key, or else whose fields, the input was made from. */
function tableOfInput(model: DataModel, { input }: Authorisation['event']): Table | undefined {
  const layout = layoutOf(input);
  const columns = [...layout.members.values()].map(({ schemas }) => layout.child(schemas).column);
  const owns = (column: Column): boolean => columns.includes(column);
  return (
    model.tables.find(({ primaryKey }) => primaryKey.columns.every(owns)) ??
    model.tables.find(({ stored }) => stored.some(owns))
  );
}
