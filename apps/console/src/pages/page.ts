import type { Catalogue } from '@tidewire/client';
import type { ReactNode } from 'react';

export interface Page {
  readonly section: string;
  /** What follows `#/`. */
  readonly path: string;
  readonly title: string;
  readonly badge?: ReactNode;
  readonly content: ReactNode;
}

/** The page, if the app has this query and the user a right to it. */
export function withQuery({ queries }: Catalogue, query: string, page: Page): Page[] {
  return queries.some(({ name }) => name === query) ? [page] : [];
}

/** A form of these fields, with a control's options where it needs some. */
export function formOf(...fields: (string | [string, object])[]): { type: string; elements: object[] } {
  const elements = fields.map((field) => {
    const [name, options] = typeof field === 'string' ? [field] : field;
    return { type: 'Control', scope: `#/properties/${name}`, options };
  });
  return { type: 'VerticalLayout', elements };
}
