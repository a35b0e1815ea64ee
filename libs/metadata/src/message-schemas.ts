import { settingsOf, type App, type QueryDefinition, type RequestDefinition } from '@tidewire/app';
import type { EventDefinition } from '@tidewire/events';
import { inboundField, outboundField, soughtField, type DescribeField, type JsonSchema } from './field-schema.js';
import { inputSchema, type InputSchema } from './input-schema.js';
import { fieldsOf, type Resource, type WireField } from './resources.js';

type Members = Record<string, JsonSchema>;

export interface MessageSchemas {
  readonly INBOUND: JsonSchema;
  readonly OUTBOUND: JsonSchema;
}

const TEXT: JsonSchema = { type: 'string' };
const FLAG: JsonSchema = { type: 'boolean' };
const SOURCE_REF: JsonSchema = { type: ['string', 'number'] as never, maxLength: 256 };

const count = (minimum: number): JsonSchema => ({ type: 'integer', minimum });
const listOf = (items: JsonSchema): JsonSchema => ({ type: 'array', items });
const open = (properties: Members, required: string[] = []): JsonSchema => ({ type: 'object', properties, required });
const closed = (properties: Members, required: string[]): JsonSchema => ({
  ...open(properties, required),
  additionalProperties: false,
});

const mayBeEmpty = ({ type, required }: JsonSchema): boolean => type === 'object' && !required?.length;

const membersOf = (fields: readonly WireField[], describe: DescribeField): Members =>
  Object.fromEntries(fields.map(({ name, spec }) => [name, describe(spec)]));

/** MESSAGE_TYPE is optional, as over HTTP the path gives it. */
function inbound(type: string, members: Members, required: string[]): JsonSchema {
  return open({ MESSAGE_TYPE: { const: type }, SOURCE_REF, SESSION_AUTH_TOKEN: TEXT, ...members }, required);
}

function reply(type: string | undefined, members: Members, required: string[] = Object.keys(members)): JsonSchema {
  return open({ MESSAGE_TYPE: type ? { const: type } : TEXT, SOURCE_REF, ...members }, ['MESSAGE_TYPE', ...required]);
}

/** With no type, a NACK of any. */
export function nack(type?: string): JsonSchema {
  const members = { '@type': TEXT, CODE: TEXT, TEXT, STATUS_CODE: TEXT };
  const problems = listOf(open({ ...members, FIELD: TEXT }, Object.keys(members)));
  return reply(type, { ERROR: problems, WARNING: problems });
}

/** Schemas of the whole messages that a resource takes and sends. They hold under draft 7 and draft 2019-09 alike. */
export function messageSchemas(app: App, resource: Resource): MessageSchemas {
  if (resource.kind === 'event') return eventSchemas(app, resource);
  return resource.kind === 'query' ? querySchemas(resource) : requestSchemas(resource);
}

/** An event's DETAILS. Under STRICT optimistic concurrency, the TIMESTAMP of a table's shape is required. */
export function detailsSchema(app: App, event: EventDefinition, describe: DescribeField): InputSchema {
  let hasTimestamp = false;
  const schema = inputSchema(`EVENT_${event.name}`, event.input, (spec) => {
    hasTimestamp ||= spec.generator?.kind === 'timestamp';
    return describe(spec);
  });
  const { details } = schema;
  if (hasTimestamp && details.properties?.TIMESTAMP && settingsOf(app, event).optimisticConcurrency === 'STRICT') {
    details.required = [...new Set(details.required).add('TIMESTAMP')];
  }
  return schema;
}

function eventSchemas(app: App, event: EventDefinition): MessageSchemas {
  const { details, definitions } = detailsSchema(app, event, inboundField);
  const members = {
    DETAILS: details,
    VALIDATE: FLAG,
    IGNORE_WARNINGS: FLAG,
    REASON: TEXT,
    REQUIRES_APPROVAL: FLAG,
    APPROVAL_MESSAGE: TEXT,
    IDEMPOTENCY_KEY: { ...TEXT, minLength: 1, maxLength: 255 },
  };
  return {
    INBOUND: { ...inbound(`EVENT_${event.name}`, members, mayBeEmpty(details) ? [] : ['DETAILS']), definitions },
    OUTBOUND: { oneOf: [reply('EVENT_ACK', { GENERATED: listOf(open({})), METADATA: open({}) }), nack('EVENT_NACK')] },
  };
}

function querySchemas(query: QueryDefinition): MessageSchemas {
  const options = {
    DATASOURCE_NAME: { const: query.name },
    MAX_ROWS: count(1),
    MAX_VIEW: count(0),
    MOVING_VIEW: FLAG,
    VIEW_NUMBER: count(0),
    CRITERIA_MATCH: TEXT,
    ORDER_BY: TEXT,
    REVERSE: FLAG,
    FIELDS: TEXT,
  };
  const operation = open({ OPERATION: { enum: ['INSERT', 'MODIFY', 'DELETE'] }, ROW_REF: TEXT }, [
    'OPERATION',
    'ROW_REF',
  ]);
  // A MODIFY has only the fields that changed, and a DELETE none.
  const row = closed({ ...membersOf(fieldsOf(query).reply, outboundField), DETAILS: operation }, ['DETAILS']);
  const update = { SEQUENCE_ID: count(0), ROW: listOf(row), ROWS_COUNT: count(0), MORE_ROWS: FLAG };
  return {
    INBOUND: inbound('DATA_LOGON', { DETAILS: open(options, ['DATASOURCE_NAME']) }, ['DETAILS']),
    OUTBOUND: {
      oneOf: [
        reply('QUERY_UPDATE', update, ['SEQUENCE_ID', 'ROW']),
        reply('LOGON_ACK', { SEQUENCE_ID: count(0) }),
        nack('LOGON_NACK'),
      ],
    },
  };
}

function requestSchemas(request: RequestDefinition): MessageSchemas {
  const { reply: fields, filters, parameters } = fieldsOf(request);
  const needed = parameters.filter(({ spec }) => spec.notNull).map(({ name }) => name);
  const { details: REQUEST, definitions }: InputSchema = request.reply
    ? inputSchema(`REQ_${request.name}`, request.input, inboundField)
    : {
        details: closed({ ...membersOf(parameters, inboundField), ...membersOf(filters, soughtField) }, needed),
        definitions: undefined,
      };
  const DETAILS = open({
    MAX_ROWS: count(1),
    MAX_BYTES: count(4096),
    OFFSET: count(0),
    VIEW_NUMBER: count(0),
    CRITERIA_MATCH: TEXT,
    ORDER_BY: TEXT,
    COUNT_ROWS: FLAG,
  });
  const paging = { NEXT_OFFSET: count(1), NEXT_VIEW: count(2), ROWS_COUNT: count(0) };
  const row = membersOf(fields, outboundField);
  return {
    INBOUND: {
      ...inbound(`REQ_${request.name}`, { REQUEST, DETAILS }, mayBeEmpty(REQUEST) ? [] : ['REQUEST']),
      definitions,
    },
    OUTBOUND: {
      oneOf: [
        reply(`REP_${request.name}`, { REPLY: listOf(closed(row, Object.keys(row))), MORE_ROWS: FLAG, ...paging }, [
          'REPLY',
          'MORE_ROWS',
        ]),
        nack('MSG_NACK'),
      ],
    },
  };
}
