import type { AnyRow } from '@tidewire/model';

/** Writes plain JSON values. A list is its start, its rows and its end, so that it can stream. */
export interface TextWriter {
  one(value: unknown): string;
  row(value: unknown, isFirst: boolean): string;
  end(isEmpty: boolean): string;
}

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

const COMPACT_JSON: TextWriter = {
  one: (value) => JSON.stringify(value),
  row: (value, isFirst) => (isFirst ? '[' : ',') + JSON.stringify(value),
  end: (isEmpty) => (isEmpty ? '[]' : ']'),
};

const PRETTY_JSON: TextWriter = {
  one: (value) => `${JSON.stringify(value, null, 2)}\n`,
  row: (value, isFirst) => (isFirst ? '[' : ',') + JSON.stringify([value], null, 2).slice(1, -2),
  end: (isEmpty) => (isEmpty ? '[]\n' : '\n]\n'),
};

const PLAIN_YAML_KEY = /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z]\w{0,200}$/i;
/** What JSON leaves as it is, but YAML forbids or takes for a line break. */
const ESCAPED_IN_YAML = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const MAX_IMPLICIT_KEY_LENGTH = 1000;

/** Text is always quoted and an exponent has a point, so that readers of YAML 1.1 and 1.2 agree. */
function yamlScalar(value: unknown): string {
  const json = JSON.stringify(value);
  if (typeof value !== 'string') return json.replace(/^(-?\d+)e/, '$1.0e');
  return json.replace(ESCAPED_IN_YAML, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** With no indent on its first line, and no line end after its last. */
function yamlOf(value: unknown, indent: string): string {
  if (!isNested(value)) return yamlScalar(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) return value.map((item) => `- ${yamlOf(item, inner)}`).join(`\n${indent}`) || '[]';
  const lines = Object.entries(value).map(([key, member]) => {
    const name = PLAIN_YAML_KEY.test(key) ? key : yamlScalar(key);
    const gap = isNested(member) && Object.keys(member).length > 0 ? `\n${inner}` : ' ';
    return `${name.length > MAX_IMPLICIT_KEY_LENGTH ? `? ${name}\n${indent}` : name}:${gap}${yamlOf(member, inner)}`;
  });
  return lines.join(`\n${indent}`) || '{}';
}

const YAML: TextWriter = {
  one: (value) => `${yamlOf(value, '')}\n`,
  row: (value) => `${yamlOf([value], '')}\n`,
  end: (isEmpty) => (isEmpty ? '[]\n' : ''),
};

const XML_START = '<?xml version="1.0" encoding="UTF-8"?>\n';
const XSI = ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const XML_NAME = /^(?!xml|ENTRY$)[A-Za-z_][\w.-]*$/;
const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escaped = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);

function xmlOf(name: string, value: unknown, attributes: string = ''): string {
  if (value === null) return `<${name}${attributes} xsi:nil="true"/>`;
  if (typeof value === 'string' && NOT_IN_XML.test(value))
    return `<${name}${attributes} encoding="base64">${Buffer.from(value).toString('base64')}</${name}>`;
  let content = '';
  if (typeof value === 'string') content = escaped(value, /[&<>\r]/g);
  else if (!isNested(value)) content = JSON.stringify(value);
  else if (Array.isArray(value)) for (const item of value) content += xmlOf('ITEM', item);
  else for (const [key, member] of Object.entries(value as AnyRow)) content += xmlMember(key, member);
  return `<${name}${attributes}>${content}</${name}>`;
}

function xmlMember(key: string, value: unknown): string {
  if (XML_NAME.test(key)) return xmlOf(key, value);
  if (NOT_IN_XML.test(key)) throw new TypeError('A key of the result has a character that XML cannot carry');
  return xmlOf('ENTRY', value, ` key="${escaped(key, /[&<>"\t\n\r]/g)}"`);
}

const XML: TextWriter = {
  one: (value) => `${XML_START}${xmlOf('ROW', value, XSI)}\n`,
  row: (value, isFirst) => `${isFirst ? `${XML_START}<ROWS${XSI}>\n` : ''}${xmlOf('ROW', value)}\n`,
  end: (isEmpty) => (isEmpty ? `${XML_START}<ROWS/>\n` : '</ROWS>\n'),
};

export function textWriterOf(format: 'json' | 'yaml' | 'xml', prettyPrint: boolean): TextWriter {
  return { json: prettyPrint ? PRETTY_JSON : COMPACT_JSON, yaml: YAML, xml: XML }[format];
}
