import type { RefusalError } from '@tidewire/client';
import { use, useEffect, useState, type ReactNode, type SubmitEvent } from 'react';
import { HostContext, useConnection, useConnectionState, useLoaded } from './hooks.js';
import { labelOf } from './format.js';
import { Notice } from './notice.js';

/** Covers the page until a user is logged in. */
export function Login(): ReactNode {
  const { element } = use(HostContext);
  const { status, user } = useConnectionState();
  useEffect(() => void element.toggleAttribute('logged-in', !!user), [user]);
  if (user) return null;
  if (status === 'loggedOut') return <LoginForm />;
  return <Notice empty={status === 'offline' ? 'The server does not answer. Trying again…' : undefined} />;
}

function LoginForm(): ReactNode {
  const connection = useConnection();
  const app = useLoaded(() => connection.get<{ name: string; hasSingleSignOn: boolean }>('console/api/app'), []).value;
  const [problem, setProblem] = useState<string>();
  const [isExpired, setExpired] = useState(false);
  const [isBusy, setBusy] = useState(false);

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const given = Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>;
    const { userName = '', password = '', newPassword } = given;
    setBusy(true);
    try {
      if (newPassword) await connection.changePassword(userName, password, newPassword);
      await connection.login(userName, newPassword ?? password);
    } catch (error) {
      if ((error as RefusalError).code === 'PASSWORD_EXPIRED') setExpired(true);
      setProblem((error as Error).message);
    }
    setBusy(false);
  }

  const returnTo = encodeURIComponent(location.pathname + location.search + location.hash);
  return (
    <main className="tw-login">
      <h1 className="tw-brand">{app ? labelOf(app.name) : 'Log in'}</h1>
      <form className="tw-fields" onSubmit={(event) => void submit(event)}>
        <label className="tw-field">
          <span>User name</span>
          <input name="userName" autoComplete="username" autoCapitalize="none" required autoFocus />
        </label>
        <label className="tw-field">
          <span>Password</span>
          <input name="password" type="password" autoComplete="current-password" required />
        </label>
        {isExpired && (
          <label className="tw-field">
            <span>New password</span>
            <input name="newPassword" type="password" autoComplete="new-password" required autoFocus />
          </label>
        )}
        {problem && (
          <p className="tw-banner" data-tone="bad" role="alert">
            {problem}
          </p>
        )}
        <button className="tw-button tw-primary" disabled={isBusy}>
          Log in
        </button>
        {app?.hasSingleSignOn && (
          <a className="tw-button" href={`${connection.url}/sso/login?returnTo=${returnTo}`}>
            Use single sign-on
          </a>
        )}
      </form>
    </main>
  );
}
