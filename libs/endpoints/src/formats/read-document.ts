import { layoutOf, readInput } from '@tidewire/events';
import type { JsonObject } from '@tidewire/protocol';
import type { z } from 'zod';
import type { Format } from '../definition/media-types.js';
import type { CsvInput } from './read-csv.js';
import { readJson } from './read-json.js';
import { decodeText, malformed, withWireKeys } from './reading.js';

const MIB = 2 ** 20;

/** A body or an uploaded file. */
export interface Document {
  /** Starts each message about it. */
  readonly name: string;
  readonly bytes: Buffer;
  readonly format: Format;
  readonly charset: string | undefined;
}

/** YAML is far slower to parse than the others, and the gateway does nothing else meanwhile. */
export function defaultLimitOf(format: Format | undefined): number {
  return format === 'yaml' ? MIB : 8 * MIB;
}

/** Gives what the schema makes of it. A format's library is loaded when it is first needed. */
export async function readDocument(
  { name, bytes, format, charset }: Document,
  schema: z.ZodType,
  csv: () => Pick<CsvInput, 'options' | 'maxBytes'>,
): Promise<unknown> {
  if (bytes.length === 0) {
    const { success, data } = await schema.safeParseAsync(undefined);
    if (success) return data;
    throw malformed(name, 'is empty');
  }
  if (format === 'csv') {
    const { options, maxBytes } = csv();
    const { readCsv } = await import('./read-csv.js');
    return readCsv({ name, bytes, schema, maxBytes, options: { ...options, encoding: charset ?? options.encoding } });
  }
  const layout = layoutOf(schema);
  let value: unknown;
  if (format === 'json') value = readJson(name, decodeText(name, bytes, charset));
  else if (format === 'xml') value = (await import('./read-xml.js')).readXml(name, bytes, charset, layout);
  else value = (await import('./read-yaml.js')).readYaml(name, decodeText(name, bytes, charset), layout);
  return readInput(name, schema, withWireKeys(name, value, layout) as JsonObject);
}
