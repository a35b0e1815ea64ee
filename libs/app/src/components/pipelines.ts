import type { Settings } from '../settings.js';
import type { Contribution } from './component.js';

export type PipelineAppOptions = object;
export const pipelineOptions = {};

export const pipelineSettings = {};
export const DEFAULT_PIPELINE_SETTINGS = {};

export type PipelineWork = { readonly kind: 'pipeline'; readonly name: string };
export const PIPELINE_KINDS: readonly PipelineWork['kind'][] = ['pipeline'];

export type PipelineMembers = object;

export function pipelineContribution(
  _options: PipelineAppOptions,
  _settings: Settings,
): Contribution<PipelineMembers, PipelineWork> {
  return { members: {} };
}
