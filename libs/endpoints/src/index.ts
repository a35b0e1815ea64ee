import type { Route } from './definition/routes.js';
import type { EndpointServer } from './serving/endpoint-server.js';
import type { EndpointHost } from './serving/host.js';

export type { EndpointConfig, PropertyCase } from './definition/config.js';
export type { EndpointRequest, Upload, WriteContext } from './definition/context.js';
export { composeResponse, exceptionHandler, parseRequest } from './definition/conversions.js';
export { endpoint, multipartEndpoint, type EndpointDefinition } from './definition/endpoint.js';
export { grouping, webHandlers, type Grouping, type WebHandlers } from './definition/groups.js';
export { BINARY_TYPE, formatOf, JSON_TYPE, MULTIPART_TYPE, TEXT_TYPE } from './definition/media-types.js';
export type { Described, ResponseDoc } from './definition/openapi-block.js';
export { isSource, planOutput, type OutputPlan, type ValueType } from './definition/output.js';
export { fits, RequiredValue, requiredValue, secretValue, type Parameter } from './definition/parameters.js';
export { isParameter } from './definition/paths.js';
export { reply, sendFile, type FileResult, type Reply } from './definition/results.js';
export { routesOf, type EndpointTree, type Route } from './definition/routes.js';
export { SPELLINGS, WireWriter } from './formats/wire-writer.js';
export type { EndpointHost, EndpointServer };

/** Every process loads the definitions, and only a gateway with endpoints loads the code that serves them. */
export async function endpointServer(routes: readonly Route[], host: EndpointHost): Promise<EndpointServer> {
  return new (await import('./serving/endpoint-server.js')).EndpointServer(routes, host);
}
