import type { Column, FieldType } from '@tidewire/model';
import { fileText, quoted } from './source-text.js';
import type { Form, TypeNames } from './type-names.js';

const EITHER = 'number | string';
const all = (type: string): Record<Form, string> => ({ code: type, wire: type, wireInput: type });

const TYPES: Record<FieldType, Record<Form, string>> = {
  STRING: all('string'),
  ENUM: all('string'),
  BOOLEAN: all('boolean'),
  SHORT: all('number'),
  INT: all('number'),
  DOUBLE: all('number'),
  LONG: { code: 'bigint', wire: EITHER, wireInput: EITHER },
  NANO_TIMESTAMP: { code: 'bigint', wire: 'string', wireInput: EITHER },
  BIGDECIMAL: { code: 'decimal.Decimal', wire: 'string', wireInput: EITHER },
  DATE: { code: 'string', wire: 'number', wireInput: EITHER },
  DATETIME: { code: 'Date', wire: 'number', wireInput: EITHER },
  RAW: { code: 'Uint8Array', wire: 'string', wireInput: 'string' },
};

// Imported under lower-case names, which no table's type can have.
const MODULES = { decimal: 'decimal.js', enums: './enums.js', rows: './rows.js' };

/** Writes the types of fields for one file, and keeps track of what that file must import. */
export class FieldTypes {
  private readonly used = new Set<keyof typeof MODULES>();

  constructor(readonly names: TypeNames) {}

  /** The type of a field's values, null aside. */
  of(column: Column, form: Form): string {
    const { type, values, generator } = column.spec;
    const enumName = this.names.enums.get(column);
    if (enumName) return this.from('enums', enumName);
    if (values) return values.map(quoted).join(' | ');
    const isStamp = generator?.kind === 'recordId' || generator?.kind === 'timestamp';
    return this.ofType(isStamp ? 'NANO_TIMESTAMP' : type, form);
  }

  ofType(type: FieldType, form: Form): string {
    if (type === 'BIGDECIMAL' && form === 'code') this.used.add('decimal');
    return this.names.global(TYPES[type][form]);
  }

  from(module: keyof typeof MODULES, name: string): string {
    this.used.add(module);
    return `${module}.${name}`;
  }

  file(declarations: readonly string[]): string {
    const imports = [...this.used].sort().map((name) => `import type * as ${name} from '${MODULES[name]}';`);
    return fileText(imports, declarations);
  }
}

export function fieldKey(column: Column, form: Form): string {
  return form === 'code' ? column.name : column.wireName;
}
