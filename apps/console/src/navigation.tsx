import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Page } from './pages/page.js';

/** These are long, and most of what is in them is reached from a grid too. */
const FOLDED = ['Events', 'Built in'];

export function Navigation({ pages, current }: { pages: readonly Page[]; current: Page | undefined }): ReactNode {
  const [search, setSearch] = useState('');
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      input.current!.focus();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  const words = search.toLowerCase().split(/[\s_]+/);
  const found = pages.filter(({ title, path }) =>
    words.every((word) => `${title} ${path}`.toLowerCase().includes(word)),
  );
  function openFirst(): void {
    if (!found[0]) return;
    location.hash = `/${found[0].path}`;
    setSearch('');
    document.getElementById('page')!.focus();
  }

  return (
    <nav aria-label="Pages">
      <input
        ref={input}
        type="search"
        aria-label="Go to a page"
        placeholder="Go to…  Ctrl+K"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && openFirst()}
      />
      {[...Map.groupBy(found, ({ section }) => section)].map(([section, members]) => (
        <details key={section} open={!!search || !FOLDED.includes(section) || current?.section === section}>
          <summary>{section}</summary>
          {members.map(({ path, title, badge }) => (
            <a key={path} href={`#/${path}`} aria-current={path === current?.path ? 'page' : undefined}>
              {title} {badge}
            </a>
          ))}
        </details>
      ))}
      {search && found.length === 0 && <p>No page matches</p>}
    </nav>
  );
}
