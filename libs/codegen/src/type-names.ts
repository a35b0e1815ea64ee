import type { App } from '@tidewire/app';
import { isView, pascalCase, type Column, type Source } from '@tidewire/model';
import { byName } from './source-text.js';

/** How values are written: as in an app's code, as Tidewire sends them, or as a client may send them. */
export type Form = 'code' | 'wire' | 'wireInput';

/** Gives out the library's names. Tables and views get theirs first, and a name that is taken gets `_2`, `_3`... */
export class TypeNames {
  readonly sources: readonly Source[];
  /** The name of each field's enum. A view's field has the enum of the field that it shows. */
  readonly enums = new Map<Column, string>();
  private readonly taken = new Set<string>();
  private readonly rows = new Map<string, string>();
  private readonly wireRows = new Map<string, string>();

  constructor({ model, queries, requests }: App) {
    // Of the platform's own tables, only those that the app serves.
    const served = [...queries, ...requests].flatMap(({ source }) => (source && !isView(source) ? source : []));
    this.sources = [...byName([...new Set([...model.appTables, ...served])]), ...byName(model.views)];
    for (const { name } of this.sources) this.rows.set(name, this.claim(pascalCase(name)));
    for (const [name, row] of this.rows) this.wireRows.set(name, this.claim(`${row}Wire`));
    for (const source of this.sources) {
      for (const column of source.columns) {
        if (!column.spec.values || originOf(source, column) !== column) continue;
        const owner = (isView(source) ? source : (source.root.auditOf ?? source)).name;
        const name = pascalCase(
          column.wireName.startsWith(`${owner}_`) ? column.wireName : `${owner}_${column.wireName}`,
        );
        this.enums.set(column, this.claim(name));
      }
    }
  }

  claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name); count++) name = `${wanted}_${count}`;
    this.taken.add(name);
    return name;
  }

  row({ name }: Source, form: Form): string {
    return (form === 'code' ? this.rows : this.wireRows).get(name)!;
  }

  /** One of JavaScript's own types, which a table such as DATE would hide. */
  global(name: string): string {
    return this.taken.has(name) ? `globalThis.${name}` : name;
  }
}

/** The table's field that a view's field shows, or else the field itself. */
export function originOf(source: Source | undefined, column: Column): Column {
  const selection = source && isView(source) && source.plan.selections.find((each) => each.column.name === column.name);
  return selection ? selection.from : (source?.findColumn(column.name) ?? column);
}
