import { expect } from '@jest/globals';
import { Validator } from '@seriousme/openapi-schema-validator';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';

/** `json` is sent as such. The reply has `json` if it is that, and `error` if it is a NACK. */
export async function call(url, { token, json, body = json && JSON.stringify(json), headers, ...init } = {}) {
  const response = await fetch(url, {
    method: body ? 'POST' : 'GET',
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(json && { 'content-type': 'application/json' }),
      ...headers,
    },
    body,
    ...init,
  });
  const [text, type] = [await response.text(), response.headers.get('content-type')?.split(';')[0]];
  const value = type === 'application/json' ? JSON.parse(text) : undefined;
  return { status: response.status, headers: response.headers, type, text, json: value, error: value?.ERROR?.[0].TEXT };
}

export async function expectValidDocument(document) {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  // That validator leaves the schemas inside to JSON Schema's own.
  const ajv = new Ajv2020();
  const inline = [];
  JSON.stringify(document.paths, (key, value) => (key === 'schema' && inline.push(value), value));
  expect(
    [...inline, ...Object.values(document.components.schemas)].filter((schema) => !ajv.validateSchema(schema)),
  ).toEqual([]);
  const ids = Object.values(document.paths).flatMap((item) =>
    Object.values(item).map(({ operationId }) => operationId),
  );
  expect(new Set(ids).size).toBe(ids.length);
}

/** Where a value departs from the JSON of one of the document's request bodies or responses. */
export function faultsOf({ components }, { content }, value) {
  const ajv = addFormats(new Ajv2020({ strict: false }));
  return ajv.validate({ ...content['application/json'].schema, components }, value) ? [] : ajv.errors;
}
