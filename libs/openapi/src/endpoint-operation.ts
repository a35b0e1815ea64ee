import { STATUS_CODES } from 'node:http';
import {
  fits,
  formatOf,
  isParameter,
  planOutput,
  RequiredValue,
  type OutputPlan,
  type ResponseDoc,
  type Route,
} from '@tidewire/endpoints';
import { inboundField } from '@tidewire/metadata';
import { camelCase, pascalCase, upperSnake } from '@tidewire/model';
import { toWireValue } from '@tidewire/protocol';
import { EndpointContent } from './endpoint-content.js';
import {
  ANY_REFUSAL,
  paragraphs,
  rightsNote,
  TEXT,
  type Operation,
  type ParameterObject,
  type ResponseObject,
} from './parts.js';
import type { Schemas } from './schemas.js';

const PLACES = { path: 'path', query: 'query', headers: 'header' } as const;

export function endpointOperation(route: Route, schemas: Schemas): Operation {
  const { method, segments, openapi, config, permissions } = route;
  const words = [method, ...segments.map((each) => (isParameter(each) ? `by_${each}` : each))].map(upperSnake);
  const id = words
    .join('_')
    .replace(/[^A-Z\d]+/g, '_')
    .replace(/_$/, '');
  const content = new EndpointContent(route, pascalCase(id), schemas);
  const cut = config.maxRecords === undefined ? undefined : `A list has at most ${config.maxRecords} rows.`;
  const parameters = parametersOf(route, schemas);
  return {
    operationId: openapi.operationId ?? camelCase(id),
    tags: openapi.tags ?? [segments[0]!],
    summary: openapi.summary,
    description: paragraphs(openapi.description, rightsNote(permissions.request.codes), cut),
    deprecated: openapi.deprecated,
    security: config.requiresAuth ? undefined : [{}, { bearer: [] }],
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody: requestBodyOf(route, content),
    responses: responsesOf(route, content),
  };
}

function parametersOf({ parameters, openapi: { parameters: docs = {} } }: Route, schemas: Schemas): ParameterObject[] {
  const declared = parameters.map(({ place, name, rule, isRequired }): ParameterObject => {
    const { description, example } = docs[place]?.[name] ?? {};
    const shared = { name, in: PLACES[place], required: isRequired, description };
    if (rule instanceof RequiredValue && !rule.published) return { ...shared, schema: { ...TEXT, format: 'password' } };
    const schema =
      rule instanceof RequiredValue
        ? { ...TEXT, enum: [...rule.published!] }
        : schemas.of(name, rule, inboundField, 'UPPER_SNAKE');
    return { ...shared, schema, description: description ?? schema.description, example: toWireValue(example) };
  });
  const others = (['query', 'headers'] as const).flatMap((place) =>
    Object.entries(docs[place] ?? {})
      .filter(([name]) => !parameters.some((each) => each.place === place && each.name === name))
      .map(([name, described]) => ({ name, in: PLACES[place], required: false, schema: TEXT, ...described })),
  );
  return [...declared, ...others];
}

function requestBodyOf({ body, accepts, openapi }: Route, content: EndpointContent): Operation['requestBody'] {
  if (!body) return undefined;
  const { description, example, schema } = openapi.requestBody ?? {};
  if (body === 'multipart') return { description, required: true, content: content.form() };
  const own: OutputPlan = typeof body === 'string' ? { kind: body } : { kind: 'one', type: body };
  const plan = schema ? planOutput('requestBody', schema) : own;
  return {
    description,
    required: typeof body === 'string' || !fits(body, undefined),
    content: content.of({ direction: 'in', plan, types: accepts, example }),
  };
}

function responsesOf(route: Route, content: EndpointContent): Record<string, ResponseObject> {
  const { status, output, produces, variants, openapi, config } = route;
  const statuses = [
    status,
    ...variants.map(([each]) => each),
    ...config.exceptionHandlers.map((handler) => handler.status),
    ...Object.keys(openapi.responses ?? {}).map(Number),
  ];
  const responseOf = (each: number): ResponseObject => {
    const doc: ResponseDoc = { ...(each === status && openapi.response), ...openapi.responses?.[each] };
    const { description = STATUS_CODES[each] ?? `Status ${each}`, example } = doc;
    const variant = variants.find(([other]) => other === each)?.[1];
    const own = variant
      ? ({ kind: 'one', type: variant } as const)
      : each === status || each < 300
        ? output
        : undefined;
    const plan = doc.schema ? planOutput('response', doc.schema) : own;
    if (doc.noBody || each === 204 || each === 304) return { description };
    // What is not the usual output goes as plain text, or in a built-in format.
    const isValue = plan ? !!plan.type : example !== undefined && typeof example !== 'string';
    const formats = isValue ? produces?.filter(formatOf) : undefined;
    const types = each < 300 || each === status ? produces : formats?.length ? formats : undefined;
    return { description, content: content.of({ direction: 'out', plan, types, example }) };
  };
  return { ...Object.fromEntries(statuses.map((each) => [each, responseOf(each)])), default: ANY_REFUSAL };
}
