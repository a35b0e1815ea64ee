import type { JsonSchema } from '@tidewire/metadata';
import { paragraphs, type ContentMap, type Operation, type ParameterObject, type ResponseObject } from './parts.js';

/** OpenAPI has one operation for a method and a path, so endpoints that differ only in their parameters share it. */
export function mergeOperations(operations: readonly Operation[]): Operation {
  const [first] = operations as [Operation];
  if (operations.length === 1) return first;
  const parameters = Map.groupBy(
    operations.flatMap((each) => each.parameters ?? []),
    (each) => `${each.in} ${each.in === 'header' ? each.name.toLowerCase() : each.name}`,
  );
  const mergeParameter = (alike: ParameterObject[]): ParameterObject => ({
    ...alike[0]!,
    required: alike.length === operations.length && alike.every(({ required }) => required),
    schema: anyOf(alike.map(({ schema }) => schema)),
  });
  const bodies = operations.flatMap(({ requestBody }) => requestBody ?? []);
  const responses = mergeBy(
    operations.map((each) => each.responses),
    (alike): ResponseObject => ({
      ...alike[0]!,
      content: mergeContent(alike.map(({ content }) => content).filter((content) => !!content)),
    }),
  );
  return {
    ...first,
    summary: operations.find(({ summary }) => summary)?.summary,
    description: paragraphs(...operations.map(({ description }) => description)),
    security: operations.find(({ security }) => security)?.security,
    parameters: [...parameters.values()].map(mergeParameter),
    requestBody: bodies[0] && {
      ...bodies[0],
      required: bodies.length === operations.length && bodies.every(({ required }) => required),
      content: mergeContent(bodies.map(({ content }) => content))!,
    },
    responses,
  };
}

function mergeContent(contents: readonly ContentMap[]): ContentMap | undefined {
  if (contents.length === 0) return undefined;
  return mergeBy(contents, (alike) => ({ ...alike[0], schema: anyOf(alike.map(({ schema }) => schema)) }));
}

function mergeBy<T>(records: readonly Record<string, T>[], merge: (alike: T[]) => T): Record<string, T> {
  const keys = new Set(records.flatMap((record) => Object.keys(record)));
  return Object.fromEntries([...keys].map((key) => [key, merge(records.flatMap((record) => record[key] ?? []))]));
}

function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length === 1 ? distinct[0]! : { anyOf: distinct };
}
