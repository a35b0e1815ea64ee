export type { Api, Input, Output, UntypedApi } from './api-types.js';
export type { Catalogue, CatalogueEvent, CatalogueSource } from './catalogue.js';
export {
  Client,
  createClient,
  logonDetails,
  type EventOptions,
  type Page,
  type RequestOptions,
  type SubscribeOptions,
} from './client.js';
export { Connection, type ConnectionOptions, type ConnectionState } from './connection.js';
export { and, literal, not, or, type Condition, type Fields, type Where } from './criteria.js';
export type { FieldMeta, ResourceMeta } from './metadata.js';
export { RefusalError, type Message, type Problem, type WireRow } from './protocol.js';
export type { User } from './session.js';
export { Store } from './store.js';
export type { Subscription, SubscriptionState } from './subscription.js';
