import { DefinitionError, showValue } from '@tidewire/model';

export const JSON_TYPE = 'application/json';
export const BINARY_TYPE = 'application/octet-stream';
export const TEXT_TYPE = 'text/plain';
export const MULTIPART_TYPE = 'multipart/form-data';

/** The five that are built in, or any other, for text, bytes or a parser or composer of your own. */
export type MediaType =
  'application/json' | 'application/octet-stream' | 'text/csv' | 'text/yaml' | 'text/xml' | (string & {});

export type Format = 'json' | 'csv' | 'yaml' | 'xml';

const NAMES: Record<Format, readonly string[]> = {
  json: [JSON_TYPE],
  csv: ['text/csv'],
  yaml: ['text/yaml', 'application/yaml', 'application/x-yaml', 'text/x-yaml'],
  xml: ['text/xml', 'application/xml'],
};

/** Every name of the same type, starting with this one. */
export function namesOf(type: string): string[] {
  return [...new Set([type, ...(Object.values(NAMES).find((names) => names.includes(type)) ?? [])])];
}

/** Also by a suffix, as in `application/vnd.acme+json`. */
export function formatOf(type: string): Format | undefined {
  return (Object.keys(NAMES) as Format[]).find((format) => NAMES[format].includes(type) || type.endsWith(`+${format}`));
}

export function checkMediaTypes(owner: string, types: readonly string[] | undefined): void {
  if (types === undefined) return;
  const isType = (type: unknown): boolean => typeof type === 'string' && /^[a-z\d][a-z\d.+-]*\/[a-z\d.+-]+$/.test(type);
  if (!Array.isArray(types) || types.length === 0 || !types.every(isType)) {
    const wrong: unknown = Array.isArray(types) ? (types.find((type) => !isType(type)) ?? types) : types;
    throw new DefinitionError(`${owner} needs a list of media types such as text/csv, not ${showValue(wrong)}`);
  }
}
