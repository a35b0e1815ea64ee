import type { Catalogue } from '@tidewire/client';
import { operationPages } from './operations.js';
import type { Page } from './page.js';
import { resourcePages } from './resources.js';
import { userPages } from './users.js';
import { workPages } from './work.js';

const SECTIONS = ['Live data', 'Requests', 'Events', 'My work', 'Administration', 'Built in'];

export function pagesOf(catalogue: Catalogue, userName: string): Page[] {
  const pages = [
    ...resourcePages(catalogue),
    ...workPages(catalogue, userName),
    ...userPages(catalogue),
    ...operationPages(catalogue),
  ];
  return pages.sort((left, right) => SECTIONS.indexOf(left.section) - SECTIONS.indexOf(right.section));
}
