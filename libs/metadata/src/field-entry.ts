import type { FieldSpec } from '@tidewire/model';
import { toWireValue } from '@tidewire/protocol';
import { outboundField } from './field-schema.js';

/** What META_ACK says of a value. An undefined member is not sent. */
export type Entry = Record<string, unknown>;

/** The entry of a table's or view's field, but for its name and whether it may be left out. */
export function fieldEntry(spec: FieldSpec): Entry {
  const { type, values, labels } = spec;
  const bound = (value: unknown): unknown =>
    typeof value === 'string'
      ? Date.parse(value)
      : type === 'DATETIME' && value !== undefined
        ? Number(value)
        : toWireValue(value);
  return {
    TYPE: type,
    JSON_TYPE: [outboundField(spec).type].flat()[0],
    UI_LABEL: spec.title,
    NULLABLE: !spec.notNull,
    VALID_VALUES: values,
    VALUE_LABELS: values?.map((value) => labels?.[value] ?? value),
    MIN: bound(spec.min),
    MAX: bound(spec.max),
    MIN_LENGTH: spec.minLength,
    MAX_LENGTH: spec.maxLength,
    PATTERN: spec.pattern?.source,
    PATTERN_FLAGS: spec.pattern?.flags || undefined,
    PRECISION: spec.precision,
    SCALE: spec.scale,
    SENSITIVE: spec.sensitive,
  };
}
