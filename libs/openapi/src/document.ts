import { createHash } from 'node:crypto';
import type { App, Process } from '@tidewire/app';
import type { JsonSchema } from '@tidewire/metadata';
import { endpointOperation } from './endpoint-operation.js';
import { loginOperations } from './login-operations.js';
import { mergeOperations } from './merge.js';
import { messageOperations } from './message-operations.js';
import { SECURITY_SCHEMES, type Operation, type PlacedOperation } from './parts.js';
import { Schemas } from './schemas.js';

export interface OpenApiDocument {
  readonly openapi: string;
  readonly info: { readonly title: string; readonly version: string };
  readonly servers: readonly { readonly url: string }[];
  readonly security: Operation['security'];
  readonly paths: Record<string, Record<string, Operation>>;
  readonly components: { readonly schemas: Record<string, JsonSchema>; readonly securitySchemes: object };
}

/** Describes login and the app's endpoints, events and requests, or with `process`, login and those that it serves. */
export function openApiDocument(app: App, process?: Process): OpenApiDocument {
  const schemas = new Schemas();
  const routes = !process || process.service === 'gateway' ? app.endpoints : [];
  const endpoints = [...Map.groupBy(routes, ({ title }) => title).values()].map((alike): PlacedOperation => ({
    path: alike[0]!.path,
    method: alike[0]!.method.toLowerCase(),
    operation: mergeOperations(alike.map((route) => endpointOperation(route, schemas))),
  }));
  const messages = [...app.events, ...app.requests]
    .filter((each) => process?.serves.includes(each) ?? true)
    .sort((left, right) => Number(app.builtIn.has(left)) - Number(app.builtIn.has(right)))
    .flatMap((each) => messageOperations(app, each, schemas));

  const paths: OpenApiDocument['paths'] = {};
  const ids = new Set<string>();
  for (const { path, method, operation } of [...loginOperations(schemas), ...endpoints, ...messages]) {
    let { operationId } = operation;
    for (let count = 2; ids.has(operationId); count++) operationId = `${operation.operationId}${count}`;
    ids.add(operationId);
    // The gateway answers a login message itself, even if the app has an event of that name.
    (paths[path] ??= {})[method] ??= { ...operation, operationId };
  }
  const components = { schemas: schemas.all, securitySchemes: SECURITY_SCHEMES };
  const version = createHash('sha256')
    .update(JSON.stringify([paths, components]))
    .digest('hex')
    .slice(0, 12);
  return {
    openapi: '3.1.0',
    info: { title: process ? `${app.name}: ${process.name}` : app.name, version },
    servers: [{ url: app.settings.publicUrl?.replace(/\/$/, '') ?? '/' }],
    security: [{ bearer: [] }],
    paths,
    components,
  };
}
