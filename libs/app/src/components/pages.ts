import type { ConsolidatorDefinition } from '@tidewire/consolidation';
import { z } from 'zod';
import type { QueryDefinition } from '../resources/query.js';
import type { Contribution } from './component.js';
import type { DrillDown } from './drill-downs/drill-down.js';
import { historyRequests } from './drill-downs/history.js';
import { inputRequests } from './drill-downs/inputs.js';

export interface PageAppOptions {
  /** A folder of static files, relative to the app. Its index.html is served at `/`, and the rest under `/page/`. */
  readonly page?: string;
  /** The requests for a row's history and for the rows behind a total: false for none, or the rights that open them. */
  readonly drillDowns?: boolean | { readonly codes: readonly string[] };
}

export const pageOptions = {
  page: z.string().min(1).optional(),
  drillDowns: z.union([z.boolean(), z.strictObject({ codes: z.array(z.string()).min(1) })]).optional(),
};

export const pageSettings = {
  /** Whether the gateway serves the console's page. */
  console: z.boolean(),
};
export const DEFAULT_PAGE_SETTINGS = { console: true };

export interface PageMembers {
  readonly page: string | undefined;
  readonly drillDowns: readonly DrillDown[];
}

interface Definitions {
  readonly queries?: readonly QueryDefinition[];
  readonly requests?: readonly { readonly name: string }[];
  readonly consolidators?: readonly ConsolidatorDefinition[];
}

export function pageContribution(options: PageAppOptions & Definitions): Contribution<PageMembers> {
  const { page, drillDowns: wanted = true, queries = [], requests = [], consolidators = [] } = options;
  const codes = typeof wanted === 'object' ? wanted.codes : undefined;
  const possible = wanted ? [...historyRequests(queries, codes), ...inputRequests(queries, consolidators, codes)] : [];
  const drillDowns = possible.filter(({ request }) => !requests.some(({ name }) => name === request.name));
  return { members: { page, drillDowns }, requests: drillDowns.map(({ request }) => request), rights: codes };
}
