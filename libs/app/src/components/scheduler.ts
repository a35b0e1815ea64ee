import type { Settings } from '../settings.js';
import type { Contribution } from './component.js';

export type SchedulerAppOptions = object;
export const schedulerOptions = {};

export const schedulerSettings = {};
export const DEFAULT_SCHEDULER_SETTINGS = {};

export type SchedulerWork = { readonly kind: 'job'; readonly name: string };
export const SCHEDULER_KINDS: readonly SchedulerWork['kind'][] = ['job'];

export type SchedulerMembers = object;

export function schedulerContribution(
  _options: SchedulerAppOptions,
  _settings: Settings,
): Contribution<SchedulerMembers, SchedulerWork> {
  return { members: {} };
}
