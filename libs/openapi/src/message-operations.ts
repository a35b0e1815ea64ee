import type { App, RequestDefinition } from '@tidewire/app';
import type { EventDefinition } from '@tidewire/events';
import { messageSchemas, type JsonSchema } from '@tidewire/metadata';
import { camelCase, pascalCase } from '@tidewire/model';
import {
  ANY_REFUSAL,
  asJson,
  rightsNote,
  type Operation,
  type ParameterObject,
  type PlacedOperation,
} from './parts.js';
import { orAnything, type Schemas } from './schemas.js';

type Members = Record<string, JsonSchema>;

/** An event is a POST. A request is a POST too and, if its input fits in a query, a GET. */
export function messageOperations(
  app: App,
  resource: EventDefinition | RequestDefinition,
  schemas: Schemas,
): PlacedOperation[] {
  const isEvent = resource.kind === 'event';
  const type = `${isEvent ? 'EVENT' : 'REQ'}_${resource.name}`;
  const [name, path] = [pascalCase(type), `/${type.toLowerCase().replaceAll('_', '-')}`];
  let reply: JsonSchema = { type: 'object' };
  const message = orAnything(() => {
    const { INBOUND, OUTBOUND } = messageSchemas(app, resource);
    reply = OUTBOUND.oneOf![0]!;
    // The path and the Authorization header give these.
    const { MESSAGE_TYPE, SESSION_AUTH_TOKEN, ...properties } = INBOUND.properties as Members;
    return schemas.adopt(name, { ...INBOUND, properties });
  });
  const { codes } = isEvent ? resource.permissions : resource.presentation.permissions;
  const answer = isEvent ? reply : schemas.add(pascalCase(`REP_${resource.name}`), reply);
  const shared = {
    tags: [app.builtIn.has(resource) ? 'Platform' : isEvent ? 'Events' : 'Requests'],
    summary: type,
    description: rightsNote(codes),
    responses: {
      200: { description: isEvent ? 'It is committed' : 'The rows', content: asJson(answer) },
      default: ANY_REFUSAL,
    },
  };
  const post: Operation = {
    ...shared,
    operationId: camelCase(isEvent ? type : `POST_${type}`),
    requestBody: { required: !!message.required?.length, content: asJson(schemas.add(name, message)) },
  };
  const parameters = isEvent ? undefined : queryParameters(message);
  const get = parameters && { ...shared, operationId: camelCase(type), parameters };
  return [...(get ? [{ path, method: 'get', operation: get }] : []), { path, method: 'post', operation: post }];
}

/** Undefined if something that is required cannot be put in a query. */
function queryParameters({ properties }: JsonSchema): ParameterObject[] | undefined {
  const parameters: ParameterObject[] = [];
  for (const part of ['REQUEST', 'DETAILS']) {
    const { properties: members, required = [] } = (properties as Members | undefined)?.[part] ?? {};
    if (!members) return undefined;
    for (const [name, schema] of Object.entries(members as Members)) {
      const isRequired = required.includes(name);
      if (isFlat(schema)) parameters.push({ name: `${part}.${name}`, in: 'query', required: isRequired, schema });
      else if (isRequired) return undefined;
    }
  }
  return parameters;
}

function isFlat({ type, $ref, anyOf, oneOf }: JsonSchema): boolean {
  return !$ref && type !== 'object' && type !== 'array' && (anyOf ?? oneOf ?? []).every(isFlat);
}
