import { DefinitionError, TidewireError } from './errors.js';
import { didYouMean } from './names.js';
import type { Source } from './source.js';
import type { Table } from './table.js';
import { tablesOf, type View } from './view.js';

const PLATFORM_TABLE = /^(USER_SESSION|TIDEWIRE_.*)$/;

/** An app's tables and views. `name` is also its schema in PostgreSQL and the start of its NATS subjects. @internal */
export class DataModel {
  /** The declared tables, each followed by its audit table. */
  readonly appTables: readonly Table[];
  /** The app's tables, then the platform's. */
  readonly tables: readonly Table[];
  private readonly checked = new WeakSet<Source>();

  constructor(
    readonly name: string,
    tables: readonly Table[],
    readonly views: readonly View[] = [],
    platformTables: readonly Table[] = [],
  ) {
    if (
      typeof name !== 'string' ||
      !/^[a-z][a-z\d_]{0,29}$/.test(name) ||
      /^(pg_|public$|information_schema$)/.test(name)
    ) {
      throw new DefinitionError(
        `The app's name ${JSON.stringify(name)} must be lower_snake_case, of at most 30 characters, and not a schema of PostgreSQL's`,
      );
    }
    tables.forEach((table, at) => {
      if (table?.kind !== 'table') throw new DefinitionError(`tables[${at}] is not a table`);
      if (PLATFORM_TABLE.test(table.name) || platformTables.some((own) => own.name === table.name)) {
        throw new DefinitionError(`The table name ${table.name} is Tidewire's own`);
      }
    });
    this.appTables = withHistories(tables);
    this.tables = [...this.appTables, ...withHistories(platformTables)];
    views.forEach((view, at) => this.checkSource(`views[${at}]`, view));
    refuseTwins('tables or views', [...this.tables, ...views]);
  }

  table(name: string): Table {
    return found('table', name, this.tables);
  }

  source(name: string): Source {
    return found<Source>('table or view', name, [...this.tables, ...this.views]);
  }

  /** Checks that `user` refers to a table or view, made of this model's tables. */
  checkSource(user: string, source: Source): void {
    if (this.checked.has(source)) return;
    if (source?.kind !== 'table' && source?.kind !== 'view') {
      throw new DefinitionError(`${user} needs a table, or a view that has had its select`);
    }
    for (const table of tablesOf(source)) {
      if (this.tables.includes(table)) continue;
      const isTwin = this.tables.some(({ name }) => name === table.name);
      const problem = isTwin
        ? 'is not the one of that name in the app (derive gives a new table)'
        : "is not in the app's tables";
      throw new DefinitionError(`${user} uses the table ${table.name}, which ${problem}`);
    }
    this.checked.add(source);
  }
}

function withHistories(tables: readonly Table[]): Table[] {
  return [...new Set(tables.flatMap((table) => (table.audit ? [table, table.audit] : [table])))];
}

export function refuseTwins(kind: string, definitions: readonly { readonly name: string }[]): void {
  const names = new Set<string>();
  for (const { name } of definitions) {
    if (names.has(name)) throw new DefinitionError(`Two ${kind} are named ${name}`);
    names.add(name);
  }
}

function found<S extends Source>(kind: string, name: string, sources: readonly S[]): S {
  const source = sources.find((each) => each.name === name);
  if (source) return source;
  const hint = didYouMean(
    name,
    sources.map((each) => each.name),
  );
  throw new TidewireError('UNKNOWN_TABLE', `There is no ${kind} ${name}${hint}`);
}
