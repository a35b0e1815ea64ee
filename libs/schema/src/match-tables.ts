import type { DataModel, Table } from '@tidewire/model';
import type { Catalog, FoundTable, TableRecord } from './catalog/catalog.js';
import { matchNames } from './match-names.js';
import { isPlatformTable } from './platform-tables.js';
import { refusal } from './refusal.js';

export interface OwnTable {
  readonly found: FoundTable;
  readonly record: TableRecord;
}

export interface TableMatches {
  /** The app's tables but for audit tables. Renamed ones come first, in an order in which they can be renamed. */
  readonly declared: readonly Table[];
  readonly matches: ReadonlyMap<Table, OwnTable>;
  /** Tidewire's tables that the app no longer has. */
  readonly dropped: readonly FoundTable[];
}

export function matchTables(model: DataModel, catalog: Catalog): TableMatches {
  const tables = model.tables.filter(({ name }) => !isPlatformTable(name));
  const own = ownTables(tables, catalog);
  const bases = new Map(tables.filter(({ auditOf }) => !auditOf).map((table) => [table.sqlName, table]));
  const named = [...bases].map(([name, table]) => ({ name, renamedFrom: formerName(table) }));
  const names = matchNames('The tables', named, new Set(own.keys()), () => true);
  const declared = [...new Set([...names.keys(), ...bases.keys()])].map((name) => bases.get(name)!);
  const matches = new Map<Table, OwnTable>();
  const claim = (table: Table, name: string | undefined): boolean => {
    const match = own.get(name ?? '');
    if (match) matches.set(table, match);
    return own.delete(name ?? '');
  };
  for (const table of declared) claim(table, names.get(table.sqlName));
  const renamedAway = new Set([...names].filter(([to, from]) => to !== from).map(([, from]) => from));
  for (const table of declared) {
    // History goes with its table, whatever else has had the name.
    const name = names.get(table.sqlName) ?? (renamedAway.has(table.sqlName) ? undefined : table.sqlName);
    if (!table.audit || !name || claim(table.audit, `${name}_audit`)) continue;
    const former = formerName(table);
    if (former && matches.get(table)?.record.name === former) claim(table.audit, `${former}_audit`);
  }
  return { declared, matches, dropped: [...own.values()].map(({ found }) => found) };
}

function formerName({ definition }: Table): string | undefined {
  return definition.renamedFrom?.toLowerCase();
}

/** The tables that remap made, by their present names. It refuses to take over anyone else's. */
function ownTables(tables: readonly Table[], catalog: Catalog): Map<string, OwnTable> {
  const records = new Map(catalog.records.map((record) => [record.name, record]));
  const existing = new Set(catalog.tables.map(({ name }) => name));
  const own = new Map<string, OwnTable>();
  for (const found of catalog.tables) {
    const table = tables.find(({ sqlName }) => sqlName === found.name);
    const former = (table && formerName(table)) ?? '';
    // The declared rename may have been made by hand.
    const record = records.get(found.name) ?? (existing.has(former) ? undefined : records.get(former));
    if (record && !isPlatformTable(found.name)) own.set(found.name, { found, record });
    else if (table) {
      throw refusal(
        `The schema has a table ${found.name} that Tidewire did not make. Rename that one, or ${table.name}`,
      );
    }
  }
  return own;
}
