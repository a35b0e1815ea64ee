import type { JsonSchema } from '@tidewire/metadata';
import { camelCase } from '@tidewire/model';
import { ANY_REFUSAL, asJson, TEXT, type PlacedOperation } from './parts.js';
import type { Schemas } from './schemas.js';

const PASSWORD: JsonSchema = { ...TEXT, format: 'password' };
const TEXT_OR_NULL: JsonSchema = { type: ['string', 'null'] as never };
const TEXTS: JsonSchema = { type: 'array', items: TEXT };

function objectOf(properties: Record<string, JsonSchema>, required: string[] = Object.keys(properties)): JsonSchema {
  return { type: 'object', properties, required };
}

/** The messages that the gateway answers itself. */
export function loginOperations(schemas: Schemas): PlacedOperation[] {
  const login = schemas.add(
    'LoginAck',
    objectOf({
      MESSAGE_TYPE: TEXT,
      USER_NAME: TEXT,
      SESSION_AUTH_TOKEN: { ...TEXT_OR_NULL, description: 'Send it as the bearer token' },
      REFRESH_AUTH_TOKEN: TEXT_OR_NULL,
      SESSION_ID: TEXT_OR_NULL,
      PERMISSION: TEXTS,
      PROFILE: TEXTS,
      USER_DETAILS: objectOf({ FIRST_NAME: TEXT_OR_NULL, LAST_NAME: TEXT_OR_NULL }),
      DETAILS: { type: 'object', additionalProperties: true, description: "The session's limits, and the last login" },
    }),
  );
  const credentials = {
    anyOf: [objectOf({ USER_NAME: TEXT, PASSWORD }), objectOf({ REFRESH_AUTH_TOKEN: TEXT })],
  };
  const change = objectOf({ USER_NAME: TEXT, OLD_PASSWORD: PASSWORD, NEW_PASSWORD: PASSWORD });
  const done = objectOf({ MESSAGE_TYPE: TEXT });
  return [
    operation('EVENT_LOGIN_AUTH', 'Log in, with a password or a refresh token', login, credentials),
    operation('EVENT_LOGIN_DETAILS', 'Describe the login', login),
    operation('EVENT_LOGOUT', 'Log out', done),
    operation('EVENT_CHANGE_USER_PASSWORD', 'Change a password', done, change),
  ];
}

/** Those that take DETAILS prove the user by them, and need no token. */
function operation(type: string, summary: string, reply: JsonSchema, DETAILS?: JsonSchema): PlacedOperation {
  return {
    path: `/${type.toLowerCase().replaceAll('_', '-')}`,
    method: 'post',
    operation: {
      operationId: camelCase(type),
      tags: ['Login'],
      summary,
      ...(DETAILS && { security: [], requestBody: { required: true, content: asJson(objectOf({ DETAILS })) } }),
      responses: { 200: { description: 'Done', content: asJson(reply) }, default: ANY_REFUSAL },
    },
  };
}
