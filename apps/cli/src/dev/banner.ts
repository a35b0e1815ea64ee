import type { App } from '@tidewire/app';
import { shellQuote } from '../output.js';
import type { DemoPassword } from './demo.js';

/** What a newcomer needs first: the address, the logins, and something to paste. */
export function banner(app: App, url: string, password: DemoPassword | undefined): string {
  const lines = ['', `${app.name} is ready at ${url} (WebSocket: ${url.replace('http', 'ws')}/)`];
  const pages = [
    ...(app.page === undefined ? [] : [`  Page:      ${url}/`]),
    ...(app.settings.console ? [`  Console:   ${url}/console`] : []),
  ];
  if (pages.length > 0) lines.push('', ...pages);
  const [first] = app.demo.logins;
  if (password && first) {
    const secret = password.isGenerated ? password.value : '$TIDEWIRE_DEMO_PASSWORD';
    const body = shellQuote(JSON.stringify({ DETAILS: { USER_NAME: first.userName, PASSWORD: secret } }));
    const expanding = body.replace('$TIDEWIRE_DEMO_PASSWORD', `'"$&"'`);
    lines.push(
      '',
      `  Logins:    ${app.demo.logins.map(({ userName }) => userName).join(', ')}`,
      `  Password:  ${secret}`,
      '',
      'Try it:',
      `  curl -s ${url}/event-login-auth -d ${expanding}`,
    );
    const request = app.requests
      .find((each) => !app.builtIn.has(each))
      ?.name.toLowerCase()
      .replaceAll('_', '-');
    if (request)
      lines.push(
        'Then, with the SESSION_AUTH_TOKEN of the reply:',
        `  curl -s ${url}/req-${request} -H 'Authorization: Bearer TOKEN'`,
      );
  }
  return [...lines, '', 'Ctrl-C stops everything.'].join('\n');
}
