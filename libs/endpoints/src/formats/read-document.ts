import { layoutOf, readInput } from '@tidewire/events';
import { TidewireError } from '@tidewire/model';
import { Refusal, type JsonObject } from '@tidewire/protocol';
import type { ReadOptions } from '@tidewire/tabular';
import type { z } from 'zod';
import type { Format } from '../definition/media-types.js';
import { readJson } from './read-json.js';
import { checkItemCount, decodeText, malformed, withWireKeys } from './reading.js';

const MIB = 2 ** 20;

/** A body or an uploaded file. */
export interface Document {
  /** Starts each message about it. */
  readonly name: string;
  readonly bytes: Buffer;
  readonly format: Format;
  readonly charset: string | undefined;
}

export interface DocumentRules {
  readonly maxItems: number;
  /** For CSV's values once they are unpacked, as the bytes may be gzip or a workbook. */
  readonly maxBytes: number;
  readonly csvOptions: () => ReadOptions;
}

/** YAML is far slower to parse than the others, and the gateway does nothing else meanwhile. */
export function defaultLimitOf(format: Format | undefined): number {
  return format === 'yaml' ? MIB : 8 * MIB;
}

/** Gives what the schema makes of it. A format's library is loaded when it is first needed. */
export async function readDocument(document: Document, schema: z.ZodType, rules: DocumentRules): Promise<unknown> {
  const { name, bytes, format, charset } = document;
  if (bytes.length === 0) {
    const { success, data } = await schema.safeParseAsync(undefined);
    if (success) return data;
    throw malformed(name, 'is empty');
  }
  if (format === 'csv') return (await import('./read-csv.js')).readCsv(document, schema, rules);
  const layout = layoutOf(schema);
  let value: unknown;
  if (format === 'json') value = readJson(name, decodeText(name, bytes, charset));
  else if (format === 'xml') value = (await import('./read-xml.js')).readXml(document, layout, rules.maxItems);
  else value = (await import('./read-yaml.js')).readYaml(name, decodeText(name, bytes, charset), layout);
  checkItemCount(name, value, rules.maxItems);
  return readInput(name, schema, withWireKeys(name, value, layout) as JsonObject).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.errors.map((each) => naming(name, each)));
  });
}

function naming(name: string, { code, message, field }: TidewireError): TidewireError {
  return new TidewireError(code, message.startsWith(name) ? message : `${name}: ${message.trim()}`, field);
}
