import type { App } from '@tidewire/app';
import { fieldEntry, type Entry } from './field-entry.js';
import { carriedEntry, inputEntries } from './input-entries.js';
import { inputSchema } from './input-schema.js';
import { detailsSchema } from './message-schemas.js';
import { fieldsOf, RESOURCE_TYPES, resourceName, type Resource, type WireField } from './resources.js';

/** The DETAILS of a resource's META_ACK. */
export function metaDetails(app: App, resource: Resource): Entry {
  const head = { NAME: resourceName(resource), TYPE: RESOURCE_TYPES[resource.kind] };
  if (resource.kind === 'event') return { ...head, ...inputEntries(detailsSchema(app, resource, carriedEntry)) };
  const { reply, filters, parameters, indices } = fieldsOf(resource);
  const INDEXES = [...indices].map(([NAME, columns]) => ({
    NAME,
    FIELDS: columns.map((column) => column.wireName).join(' '),
  }));
  if (resource.kind === 'query') return { ...head, FIELD: reply.map(rowEntry), INDEXES };
  const { FIELD, ...others } = resource.reply
    ? inputEntries(inputSchema(`REQ_${resource.name}`, resource.input, carriedEntry))
    : { FIELD: [...parameters, ...filters].map(requestEntry) };
  return {
    ...head,
    ...others,
    REQUEST_FIELD: FIELD,
    REPLY_FIELD: reply.map(rowEntry),
    INDEXES,
  };
}

function rowEntry({ name, spec }: WireField): Entry {
  const READ_ONLY = !!(spec.generator ?? spec.stamp) || !!spec.readonly || !!spec.applicationProvided;
  return { NAME: name, ...fieldEntry(spec), OPTIONAL: false, READ_ONLY };
}

function requestEntry({ name, spec }: WireField): Entry {
  return { NAME: name, ...fieldEntry(spec), OPTIONAL: !spec.notNull };
}
