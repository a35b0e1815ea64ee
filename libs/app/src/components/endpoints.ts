import type { Settings } from '../settings.js';
import type { Contribution } from './component.js';

export type EndpointAppOptions = object;
export const endpointOptions = {};

export const endpointSettings = {};
export const DEFAULT_ENDPOINT_SETTINGS = {};

export type EndpointMembers = object;

export function endpointContribution(_options: EndpointAppOptions, _settings: Settings): Contribution<EndpointMembers> {
  return { members: {} };
}
