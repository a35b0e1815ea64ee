import type { Settings } from '../settings.js';
import type { Contribution } from './component.js';

export type NotifyAppOptions = object;
export const notifyOptions = {};

export const notifySettings = {};
export const DEFAULT_NOTIFY_SETTINGS = {};

export type NotifyWork = { readonly kind: 'notify'; readonly name: string };
export const NOTIFY_KINDS: readonly NotifyWork['kind'][] = ['notify'];

export type NotifyMembers = object;

export function notifyContribution(
  _options: NotifyAppOptions,
  _settings: Settings,
): Contribution<NotifyMembers, NotifyWork> {
  return { members: {} };
}
