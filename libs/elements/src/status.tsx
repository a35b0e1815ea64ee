import { useEffect, useState, type ReactNode } from 'react';
import { useConnection, useConnectionState } from './hooks.js';
import { toast } from './toasts.js';

const THEME_KEY = 'tidewire-theme';
const WORDS = { connecting: 'Connecting', online: 'Live', offline: 'Offline: reconnecting', loggedOut: '', closed: '' };

function startingTheme(): string {
  return localStorage.getItem(THEME_KEY) ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
}

/** Whether the page is live, who is logged in, and the choice of light or dark. */
export function Status(): ReactNode {
  const connection = useConnection();
  const { status, user } = useConnectionState();
  const [theme, setTheme] = useState(startingTheme);
  const other = theme === 'dark' ? 'light' : 'dark';
  useEffect(() => {
    if (localStorage.getItem(THEME_KEY)) document.documentElement.dataset.theme = theme;
  }, [theme]);
  const logOut = (): void =>
    void connection.logout().catch((error: Error) => toast('You are still logged in', error.message, 'bad'));
  return (
    <>
      <span className="tw-link-state" role="status" data-status={status}>
        {WORDS[status]}
      </span>
      <button
        type="button"
        className="tw-button tw-quiet"
        aria-label={`Use the ${other} theme`}
        title={`Use the ${other} theme`}
        onClick={() => (localStorage.setItem(THEME_KEY, other), setTheme(other))}
      >
        <svg viewBox="0 0 16 16" width="14" height="14" aria-hidden>
          <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" strokeWidth="1.5" />
          <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
        </svg>
      </button>
      {user && (
        <>
          <span className="tw-user">{user.userName}</span>
          <button type="button" className="tw-button tw-quiet" onClick={logOut}>
            Log out
          </button>
        </>
      )}
    </>
  );
}
