import {
  BINARY_TYPE,
  formatOf,
  JSON_TYPE,
  MULTIPART_TYPE,
  TEXT_TYPE,
  WireWriter,
  type OutputPlan,
  type Route,
} from '@tidewire/endpoints';
import { inboundField, outboundField, type JsonSchema } from '@tidewire/metadata';
import { BINARY, TEXT, type ContentMap, type MediaObject } from './parts.js';
import type { Schemas } from './schemas.js';

const CSV: JsonSchema = { ...TEXT, description: 'A header of field names, and then a line for each row' };

export interface ContentOptions {
  readonly direction: 'in' | 'out';
  readonly plan: OutputPlan | undefined;
  readonly types: readonly string[] | undefined;
  readonly example: unknown;
}

/** The bodies of one endpoint's request and responses. */
export class EndpointContent {
  private readonly writer: WireWriter;

  constructor(
    private readonly route: Route,
    private readonly name: string,
    private readonly schemas: Schemas,
  ) {
    this.writer = new WireWriter(route.config.json.propertyCase, []);
  }

  of({ direction, plan, types, example }: ContentOptions): ContentMap {
    const isText = plan?.kind === 'text' || (!plan && typeof example === 'string');
    const raw = isText ? TEXT : plan?.kind === 'bytes' ? BINARY : undefined;
    const usual = types ?? [isText ? TEXT_TYPE : raw ? BINARY_TYPE : plan || example ? JSON_TYPE : '*/*'];
    if (raw) return Object.fromEntries(usual.map((type) => [type, { schema: raw, example }]));
    const schema = plan ? this.schemaOf(direction, plan) : schemaLike(this.writer.write(example, undefined));
    const shown = example === undefined ? undefined : this.writer.writeExample(example, plan?.type);
    const own = this.conversionsOf(direction, plan);
    const mediaOf = (type: string): MediaObject => {
      const format = formatOf(type);
      if (own.some(({ contentType = type }) => contentType === type)) return { schema: format === 'json' ? {} : TEXT };
      if (!format) return { schema: type === '*/*' ? {} : type.startsWith('text/') ? TEXT : BINARY };
      if (format === 'csv') return { schema: CSV };
      return { schema: format === 'xml' ? asXml(schema) : schema, example: shown };
    };
    return Object.fromEntries(usual.map((type) => [type, mediaOf(type)]));
  }

  /** Files may come under any field's name, and the document suggests one. */
  form(): ContentMap {
    const { fields } = this.route;
    const known = fields ? this.schemaOf('in', { kind: 'one', type: fields }) : {};
    const properties = { files: { type: 'array', items: BINARY } satisfies JsonSchema, ...known.properties };
    return { [MULTIPART_TYPE]: { schema: { type: 'object', properties, required: known.required } } };
  }

  private schemaOf(direction: 'in' | 'out', plan: OutputPlan): JsonSchema {
    const { output, permissions, config } = this.route;
    const hidden = plan === output ? Object.keys(permissions.response.hide ?? {}) : [];
    const describe = direction === 'in' ? inboundField : outboundField;
    const one = this.schemas.of(this.name, plan.type!, describe, config.json.propertyCase, hidden);
    return plan.kind === 'list' ? { type: 'array', items: one } : one;
  }

  /** What the app's own parsers and composers take or give is not known, unless the `openapi` block has a schema. */
  private conversionsOf(direction: 'in' | 'out', plan: OutputPlan | undefined): readonly { contentType?: string }[] {
    const { config, output, openapi } = this.route;
    if (direction === 'in') return openapi.requestBody?.schema ? [] : config.parsers;
    return plan === output ? config.composers : [];
  }
}

function asXml(schema: JsonSchema): JsonSchema {
  if (schema.type !== 'array') return { ...schema, xml: { name: 'ROW' } };
  return { ...schema, items: asXml(schema.items as JsonSchema), xml: { name: 'ROWS', wrapped: true } };
}

/** For a value that only has an example. */
function schemaLike(value: unknown): JsonSchema {
  if (value === null) return {};
  if (Array.isArray(value)) return { type: 'array', items: schemaLike(value[0] ?? null) };
  if (typeof value !== 'object') return { type: typeof value as 'string' };
  const members = Object.entries(value).map(([name, member]) => [name, schemaLike(member)] as const);
  return { type: 'object', properties: Object.fromEntries(members) };
}
