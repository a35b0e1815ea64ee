import type { Settings } from '../settings.js';
import type { Contribution } from './component.js';

export type PageAppOptions = object;
export const pageOptions = {};

export const pageSettings = {};
export const DEFAULT_PAGE_SETTINGS = {};

export type PageMembers = object;

export function pageContribution(_options: PageAppOptions, _settings: Settings): Contribution<PageMembers> {
  return { members: {} };
}
