import { isView, pascalCase, type Column, type Source, type Table } from '@tidewire/model';
import { fieldKey, FieldTypes } from './field-types.js';
import { block, fileText, propertyKey, quoted } from './source-text.js';
import { originOf, type Form, type TypeNames } from './type-names.js';

export function enumsFile(names: TypeNames): string {
  const declarations = [...names.enums].map(([{ spec }, name]) => {
    const { values = [], labels = {} } = spec;
    const labelOf = (value: string): string => (Object.hasOwn(labels, value) ? labels[value] : undefined) ?? value;
    const entries = (textOf: (value: string) => string): string =>
      block(
        values.map((value) => `${propertyKey(value)}: ${quoted(textOf(value))}`),
        ',',
      );
    return [
      `export type ${name} = ${values.map(quoted).join(' | ')};`,
      `export const ${name} = ${entries(String)} as const;`,
      `export const ${names.claim(`${name}Values`)} = [${values.map(quoted).join(', ')}] as const;`,
      `export const ${names.claim(`${name}Labels`)} = ${entries(labelOf)} as const;`,
    ].join('\n');
  });
  return fileText([], declarations);
}

export function rowsFile(names: TypeNames): string {
  const types = new FieldTypes(names);
  const declare = (source: Source, form: Form): string => {
    const comment = `/** A row of the ${source.kind} ${source.name}${form === 'code' ? '' : ', as on the wire'}. */`;
    return `${comment}\nexport interface ${names.row(source, form)} ${rowType(types, source, source.columns, form)}`;
  };
  return types.file(names.sources.flatMap((source) => [declare(source, 'code'), declare(source, 'wire')]));
}

/** The columns need not all be the source's own. */
export function rowType(types: FieldTypes, source: Source | undefined, columns: readonly Column[], form: Form): string {
  const members = columns.map((column) => {
    const origin = originOf(source, column);
    const isNullable = !column.spec.notNull || isDerived(origin);
    return `${fieldKey(column, form)}: ${types.of(origin, form)}${isNullable ? ' | null' : ''}`;
  });
  return block(members, ';');
}

export function keysFile(names: TypeNames): string {
  const types = new FieldTypes(names);
  const declarations = tablesIn(names).flatMap((table) => {
    const keys = table.indices.map(({ wireName, columns }) => {
      const members = columns.map((column) => `${column.name}: ${types.of(column, 'code')}`);
      return `export interface ${names.claim(pascalCase(wireName))} ${block(members, ';')}`;
    });
    const entries = table.indices.map(({ name, wireName, columns, unique }) => {
      const fields = columns.map((column) => quoted(column.name)).join(', ');
      return `${name}: { name: ${quoted(wireName)}, fields: [${fields}], unique: ${unique} }`;
    });
    const name = names.claim(`${names.row(table, 'code')}Indices`);
    return [...keys, `export const ${name} = ${block(entries, ',')} as const;`];
  });
  return types.file(declarations);
}

export function tablesIn({ sources }: TypeNames): Table[] {
  return sources.filter((source) => !isView(source)).map(({ root }) => root);
}

/** A derived field is null where its calculation fails, whatever its type says. */
function isDerived(column: Column): boolean {
  return 'calculate' in column;
}
