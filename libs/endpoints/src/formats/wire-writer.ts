import { layoutOf, type InputLayout } from '@tidewire/events';
import { Decimal, isDate, upperSnake, ValueError, type AnyRow, type Column, type Source } from '@tidewire/model';
import { toWireValue } from '@tidewire/protocol';
import { z } from 'zod';
import type { PropertyCase } from '../definition/config.js';
import { isSource, type ValueType } from '../definition/output.js';

const MAX_KNOWN_NAMES = 10_000;
const ANYTHING = layoutOf(z.unknown());

export const SPELLINGS: Record<PropertyCase, (name: string) => string> = {
  UPPER_SNAKE: upperSnake,
  camelCase: (name) => name,
  snake_case: (name) => upperSnake(name).toLowerCase(),
};

export function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || !value || isDate(value) || Decimal.isDecimal(value) || ArrayBuffer.isView(value);
}

/** A value that does not fit is the app's fault, and goes to the log: the user may have no right to see it. */
export function checkedValue(column: Column, value: unknown): unknown {
  try {
    return value === null || value === undefined ? null : column.acceptSought(value);
  } catch (cause) {
    throw new Error(`The endpoint gave a ${column.wireName} that does not fit its field`, { cause });
  }
}

/** Turns what a handler returns into plain JSON values, in the forms that the rest of the wire has. */
export class WireWriter {
  private readonly names = new Map<string, string>();
  private readonly byFields = new Map<string, Source | undefined>();

  constructor(
    private readonly propertyCase: PropertyCase,
    sources: readonly Source[],
  ) {
    const formsOf = ({ columns }: Source): string => columns.map(({ spec }) => `${spec.type} ${spec.scale}`).join();
    for (const [fields, alike] of Map.groupBy(sources, ({ columns }) => columns.map(({ name }) => name).join()))
      if (alike.every((source) => formsOf(source) === formsOf(alike[0]!))) this.byFields.set(fields, alike[0]);
  }

  /** With a type, only its fields are written. */
  write(value: unknown, type: ValueType | undefined): unknown {
    if (!isSource(type)) return this.byLayout(value, type ? layoutOf(type) : ANYTHING, !!type);
    if (isScalar(value) || Symbol.iterator in (value as object) || Symbol.asyncIterator in (value as object))
      throw new TypeError(`The endpoint gave something other than a row of ${type.name}`);
    return this.row(value as AnyRow, type.columns, checkedValue);
  }

  /** For documentation: a value or a list of them, which may leave fields out. */
  writeExample(value: unknown, type: ValueType | undefined): unknown {
    const isListType = !!type && !isSource(type) && layoutOf(type).types.has('array');
    if (Array.isArray(value) && !isListType) return value.map((item) => this.writeExample(item, type));
    if (!isSource(type)) return this.write(value, type);
    const given = type.columns.filter(({ name }) => name in (value as AnyRow));
    return this.row(value as AnyRow, given, checkedValue);
  }

  /** The table or view whose whole row this is, so that its values have their fields' forms with no `output`. */
  sourceOf(row: object): Source | undefined {
    const source = this.byFields.get(Object.keys(row).join());
    return source?.columns.every((column) => isStoredForm(column, (row as AnyRow)[column.name])) ? source : undefined;
  }

  private row(row: AnyRow, columns: readonly Column[], check: typeof checkedValue = (_, value) => value): AnyRow {
    const written: AnyRow = {};
    for (const column of columns) written[this.nameOf(column.name)] = column.toWire(check(column, row[column.name]));
    return written;
  }

  /** The keys of a record or a Map are data, and stay as they are. */
  private byLayout(value: unknown, layout: InputLayout, isDeclared: boolean): unknown {
    if (layout.column) return layout.column.toWire(checkedValue(layout.column, value));
    if (typeof value === 'function' || typeof value === 'symbol')
      throw new TypeError(`A ${typeof value} cannot be sent`);
    if (isScalar(value)) return toWireValue(isDate(value) ? value.getTime() : (value ?? null));
    const object = value as AnyRow;
    if (Symbol.asyncIterator in object || typeof object.then === 'function')
      throw new TypeError('The endpoint gave a stream or a promise inside its result. Await it, or its toArray()');
    if (typeof object.toJSON === 'function') return this.byLayout(object.toJSON.call(object), layout, isDeclared);
    const isMap = Object.prototype.toString.call(value) === '[object Map]';
    if (Symbol.iterator in object && !isMap)
      return Array.from(value as Iterable<unknown>, (item, at) => this.byLayout(item, layout.itemAt(at), isDeclared));
    const source = isDeclared || isMap ? undefined : this.sourceOf(object);
    if (source) return this.row(object, source.columns);
    const entries: [string, unknown][] = [];
    for (const [key, member] of isMap ? (value as Map<string, unknown>) : Object.entries(object)) {
      const known = layout.members.size > 0 ? layout.members.get(upperSnake(String(key))) : undefined;
      const child = known ? layout.child(known.schemas) : layout.other;
      if (!child || member === undefined) continue;
      const name = known || !(isDeclared || isMap) ? this.nameOf(key) : key;
      entries.push([name, this.byLayout(member, child, isDeclared)]);
    }
    const written = Object.fromEntries(entries);
    if (Object.keys(written).length < entries.length)
      throw new TypeError(
        'Two keys of the result have one name on the wire. Return a Map, whose keys stay as they are',
      );
    return written;
  }

  private nameOf(key: string): string {
    let name = this.names.get(key);
    if (name === undefined) {
      if (this.names.size >= MAX_KNOWN_NAMES) this.names.clear();
      this.names.set(key, (name = SPELLINGS[this.propertyCase](key)));
    }
    return name;
  }
}

function isStoredForm(column: Column, value: unknown): boolean {
  try {
    const parsed = value === null ? null : column.codec.parse(value);
    return typeof parsed === 'object' ? typeof value === 'object' : parsed === value;
  } catch (error) {
    if (error instanceof ValueError) return false;
    throw error;
  }
}
