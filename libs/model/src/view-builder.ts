import { Column } from './column.js';
import { DefinitionError, messageOf } from './errors.js';
import type { FieldType } from './field-spec.js';
import type { Field } from './field.js';
import { dynamicKey, Join, type Condition, type DynamicKey, type JoinedRows, type Operand } from './join.js';
import { checkMemberName, didYouMean } from './names.js';
import type { Table } from './table.js';
import { View, type Selection } from './view.js';

/** Stands for a field or a parameter while a view is declared. */
export class Reference {
  constructor(readonly operand: Exclude<Operand, { kind: 'literal' }>) {}
}

type Describe = (references: Record<string, Record<string, Reference>>) => Record<string, unknown>;

interface DynamicJoinOptions {
  readonly index?: string;
  readonly key: (rows: JoinedRows) => unknown;
  readonly and?: Describe;
  readonly inner?: boolean;
}

/** Types whose values can be compared with each other. */
const FAMILY: Partial<Record<FieldType, string>> = { ENUM: 'STRING', SHORT: 'INT', NANO_TIMESTAMP: 'LONG' };
const familyOf = ({ spec }: Column): string => FAMILY[spec.type] ?? spec.type;

/** The untyped code behind `view`. */
export class ViewBuilder {
  constructor(
    private readonly name: string,
    private readonly root: Table,
    private readonly joins: readonly Join[] = [],
    private readonly parameters: readonly Column[] = [],
  ) {}

  parameter(name: string, type: Field): ViewBuilder {
    if (this.parameters.some((other) => other.name === name)) this.refuse(`there are two parameters named ${name}`);
    const column = new Column(this.name, name, { ...type.spec, notNull: true });
    return new ViewBuilder(this.name, this.root, this.joins, [...this.parameters, column]);
  }

  join(alias: string, table: Table, on: Describe): ViewBuilder {
    return this.withJoin(alias, table, false, on);
  }

  innerJoin(alias: string, table: Table, on: Describe): ViewBuilder {
    return this.withJoin(alias, table, true, on);
  }

  dynamicJoin(alias: string, table: Table, { index = 'primaryKey', key, and, inner }: DynamicJoinOptions): ViewBuilder {
    const { columns } = this.checked(() => table.index(index));
    return this.withJoin(
      alias,
      table,
      inner ?? false,
      and,
      dynamicKey(`${this.name}: the join ${alias}`, columns, key),
    );
  }

  select(choose: Describe): View {
    const selections = Object.entries(choose(this.references())).map(([name, reference]): Selection => {
      if (!(reference instanceof Reference) || reference.operand.kind !== 'field') {
        this.refuse(`${name} must be a field of the root or of a join; use derive for a calculation`);
      }
      const { alias, column: from } = reference.operand;
      const canMiss = this.joins.some((join) => join.alias === alias && !join.inner);
      const spec = { ...from.spec, notNull: from.spec.notNull && !canMiss };
      return { column: new Column(this.name, name, spec), alias, from };
    });
    if (selections.length === 0) this.refuse('select at least one field');
    const { root, joins, parameters } = this;
    return new View(this.name, { root, joins, selections, derived: [], parameters });
  }

  private withJoin(alias: string, table: Table, inner: boolean, on?: Describe, dynamic?: DynamicKey): ViewBuilder {
    checkMemberName(this.name, alias);
    if (alias in this.references()) this.refuse(`the name ${alias} is taken`);
    if (table?.kind !== 'table') this.refuse(`the join ${alias} needs a table`);
    const conditions = Object.entries(on?.(this.references()) ?? {}).map(([name, to]) => {
      const column = this.checked(() => table.column(name));
      if (!table.stored.includes(column)) this.refuse(`the join ${alias} cannot compare the derived field ${name}`);
      if (dynamic?.columns.includes(column)) this.refuse(`the join ${alias} has ${name} in its key already`);
      return this.condition(`the join ${alias}`, column, to);
    });
    if (conditions.length === 0 && !dynamic) this.refuse(`the join ${alias} needs a condition`);
    const join = new Join(alias, table, inner, conditions, dynamic);
    return new ViewBuilder(this.name, this.root, [...this.joins, join], this.parameters);
  }

  private condition(label: string, column: Column, to: unknown): Condition {
    if (!(to instanceof Reference)) {
      if (to === null || to === undefined) this.refuse(`${label} compares ${column.name} with nothing`);
      return { column, operand: { kind: 'literal', value: this.checked(() => column.accept(to)) } };
    }
    const other = to.operand.column;
    if (familyOf(other) !== familyOf(column)) {
      this.refuse(`${label} compares ${column.name} (${column.spec.type}) with ${other.name} (${other.spec.type})`);
    }
    if ('calculate' in other) this.refuse(`${label} uses the derived field ${other.name}, which needs a dynamicJoin`);
    return { column, operand: to.operand };
  }

  private references(): Record<string, Record<string, Reference>> {
    const group = (label: string, operands: Reference['operand'][]): Record<string, Reference> =>
      new Proxy(Object.fromEntries(operands.map((operand) => [operand.column.name, new Reference(operand)])), {
        get: (known, name: string) =>
          known[name] ??
          this.refuse(`${label} has no field ${String(name)}${didYouMean(String(name), Object.keys(known))}`),
      });
    const tables = [{ alias: 'root', table: this.root }, ...this.joins].map(
      ({ alias, table }) =>
        [
          alias,
          group(
            table.name,
            table.columns.map((column) => ({ kind: 'field', alias, column })),
          ),
        ] as const,
    );
    const params = group(
      'params',
      this.parameters.map((column) => ({ kind: 'parameter', column })),
    );
    return { ...Object.fromEntries(tables), params };
  }

  private checked<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      this.refuse(messageOf(error));
    }
  }

  private refuse(problem: string): never {
    throw new DefinitionError(`${this.name}: ${problem}`);
  }
}
