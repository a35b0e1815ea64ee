import {
  isView,
  joinsOf,
  keyOf,
  TidewireError,
  type AnyRow,
  type Column,
  type Join,
  type JoinedRows,
  type Source,
  type Table,
} from '@tidewire/model';
import type { Session, TextRow } from './session.js';
import { rowKeysOf, sqlAliasOf, sqlJoinsOf } from './source-sql.js';
import { columnList, Parameters, qualified, quote, sameColumns } from './sql-text.js';
import type { Condition, ReadOptions, ScanOptions } from './store.js';

/** A row of a source while it is put together, and the place of the key that found it. */
interface Partial {
  readonly rows: JoinedRows;
  readonly place: number;
}

/** Reads a table or view. Joins run in SQL up to the first dynamic one; the rest take a lookup for each batch. */
export class Select {
  readonly parameters = new Parameters();
  private readonly sqlJoins: readonly Join[];
  private readonly laterJoins: readonly Join[];

  constructor(
    private readonly session: Session,
    private readonly source: Source,
    private readonly options: ReadOptions,
  ) {
    this.sqlJoins = sqlJoinsOf(source);
    this.laterJoins = joinsOf(source).slice(this.sqlJoins.length);
  }

  /** The rows whose root has each key's values in `columns`: one list for each key. */
  async byKeys(columns: readonly Column[], keys: readonly AnyRow[]): Promise<AnyRow[][]> {
    const found = keys.map((): AnyRow[] => []);
    if (keys.length === 0) return found;
    const input = this.parameters.relation('input', columns, keys);
    const from = `${input} JOIN ${this.relation(this.source.root)} root ON ${sameColumns(columns, 'root', 'input')}`;
    const order = this.source.root.indices.some((index) => index.unique && index.columns === columns)
      ? ''
      : `ORDER BY ${columnList(this.source.root.primaryKey.columns, 'root')}`;
    const text = `SELECT input.__place, ${this.outputs()} FROM ${from} ${this.joins()} ${order}`;
    const texts = await this.session.prepared(text, this.parameters.values, true);
    const { source } = this;
    if (isView(source))
      for (const { rows, place } of await this.complete(texts)) found[place - 1]!.push(source.project(rows));
    else for (const each of texts) found[Number(each[0]) - 1]!.push(source.root.rowFromSql(each, 1));
    return found;
  }

  /** The text of a query whose result `rows` can read. */
  scanText({ where, orderBy = [], descending, orderSql, page }: ScanOptions): string {
    const joinedKeys = rowKeysOf(this.source).slice(this.source.root.primaryKey.columns.length);
    const joined = orderBy.length > 0 ? joinedKeys.flatMap(({ sql }) => sql ?? []) : [];
    const keys = [...orderBy.map((column) => columnList([column], 'root')), ...joined];
    const terms = orderSql ?? keys.map((term) => (descending ? `${term} DESC` : term));
    const count = (value: number): string => this.parameters.add(value, 'bigint');
    return [
      `SELECT 0, ${this.outputs()} ${this.from(where)}`,
      terms.length > 0 ? `ORDER BY ${terms.join(', ')}` : '',
      page ? `LIMIT ${count(page.limit)} OFFSET ${count(page.offset)}` : '',
    ].join(' ');
  }

  /** The FROM and WHERE clauses. */
  from(where: readonly Condition[] = []): string {
    const conditions = where.map((condition) => condition(this.parameters));
    const filter = conditions.length > 0 ? `WHERE ${conditions.join(' AND ')}` : '';
    return `FROM ${this.relation(this.source.root)} root ${this.joins()} ${filter}`;
  }

  async rows(texts: readonly TextRow[]): Promise<AnyRow[]> {
    const { source } = this;
    if (!isView(source)) return texts.map((text) => source.root.rowFromSql(text, 1));
    return (await this.complete(texts)).map(({ rows }) => source.project(rows));
  }

  private outputs(): string {
    const { root } = this.source;
    const wanted = this.options.columns;
    if (
      wanted &&
      this.source === root &&
      wanted.every((column) => root.stored.includes(column)) &&
      root.derived.length === 0
    ) {
      return root.stored.map((column) => (wanted.includes(column) ? columnList([column], 'root') : 'NULL')).join(', ');
    }
    return [
      columnList(root.stored, 'root'),
      ...this.sqlJoins.map(({ table }, at) => columnList(table.stored, `join${at}`)),
    ].join(', ');
  }

  private joins(): string {
    const sqlAlias = (alias: string): string => sqlAliasOf(this.source, alias)!;
    const clauses = this.sqlJoins.map(({ alias, table, inner, conditions }) => {
      const on = conditions.map(({ column, operand }) => {
        const other =
          operand.kind === 'field'
            ? columnList([operand.column], sqlAlias(operand.alias))
            : this.parameters.value(column, operand.kind === 'literal' ? operand.value : null);
        return `${columnList([column], sqlAlias(alias))} = ${other}`;
      });
      return `${inner ? '' : 'LEFT '}JOIN ${this.relation(table)} ${sqlAlias(alias)} ON ${on.join(' AND ')}`;
    });
    return clauses.join(' ');
  }

  private relation(table: Table): string {
    const { model } = this.session;
    const { asOf } = this.options;
    if (!asOf) return qualified(model, table.sqlName);
    if (!table.audit)
      throw new TidewireError('INVALID_PARAMETER', `asOf needs history, and ${table.name} is not audited`);
    const history = qualified(model, table.audit.sqlName);
    const id = quote(table.audit.primaryKey.columns[0]!.sqlName);
    const moment = this.parameters.add(asOf.toISOString(), 'timestamptz');
    return `(
      SELECT ${columnList(table.declared)}, audit_record_id AS record_id, audit_timestamp AS "timestamp"
      FROM ${history} version
      WHERE audit_event_datetime <= ${moment} AND audit_operation <> 'DELETE' AND NOT EXISTS (
        SELECT FROM ${history} later
        WHERE ${sameColumns(table.primaryKey.columns, 'later', 'version')}
          AND later.${id} > version.${id} AND later.audit_event_datetime <= ${moment}))`;
  }

  private async complete(texts: readonly TextRow[]): Promise<Partial[]> {
    let partials = texts.map((text): Partial => ({ rows: this.decode(text), place: Number(text[0]) }));
    for (const join of this.laterJoins) partials = await this.joinByLookup(partials, join);
    return partials;
  }

  private decode(text: TextRow): JoinedRows {
    const { root } = this.source;
    const rows: Record<string, AnyRow | null> = { root: root.rowFromSql(text, 1) };
    let end = 1 + root.stored.length;
    for (const { alias, table } of this.sqlJoins) {
      const start = end;
      end += table.stored.length;
      // The last column is TIMESTAMP, which is null only where an outer join missed.
      rows[alias] = text[end - 1] === null ? null : table.rowFromSql(text, start);
    }
    return rows;
  }

  private async joinByLookup(partials: readonly Partial[], join: Join): Promise<Partial[]> {
    const sought = partials.map(({ rows }) => join.sought(rows));
    const keys = new Map(sought.filter((key) => key !== null).map((key) => [keyOf(join.columns, key), key]));
    const select = new Select(this.session, join.table, { asOf: this.options.asOf });
    const lists = await select.byKeys(join.columns, [...keys.values()]);
    const matches = new Map([...keys.keys()].map((key, at) => [key, lists[at]!]));
    return partials.flatMap(({ rows, place }, at) => {
      const key = sought[at];
      const matched = key ? matches.get(keyOf(join.columns, key))! : [];
      const joined = matched.length > 0 || join.inner ? matched : [null];
      return joined.map((row) => ({ rows: { ...rows, [join.alias]: row }, place }));
    });
  }
}
