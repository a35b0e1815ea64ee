import { PlainError } from '../plain-error.js';
import { USER } from '../server-folder.js';

/** The longest that an event or a request may take, and a little more. */
const REPLY_WITHIN = '61m';
const WAYS_IN = ['event', 'request', 'inbox'];

/** Where the server is to find a login's password, unless it is given one. */
function passwordVariable(login: string): string {
  return `NATS_${login.toUpperCase()}_PASSWORD`;
}

/**
 * The accounts of an app's NATS server: one for its services, and one for each login that only publishes.
 *
 * Permissions alone would not do. They do not cover a message's reply subject, and JetStream acknowledges to whatever
 * that names, `$JS.API.STREAM.PURGE` included. Across accounts, a reply can only go back to the sender's own.
 */
export function natsAccounts(
  app: string,
  publishers: readonly string[],
  passwords: ReadonlyMap<string, string> = new Map(),
): string {
  publishers.forEach((login, at) => {
    if (!/^[a-z][a-z\d_]{0,63}$/.test(login))
      throw new PlainError(`The login ${JSON.stringify(login)} must be lower_snake_case, of at most 64 characters.`);
    // Outcomes that name no login go to "all".
    if ([USER, 'all', ...publishers.slice(0, at)].includes(login))
      throw new PlainError(`The login name ${login} is taken.`);
  });
  const credentials = (login: string): string =>
    `user: "${login}", password: ${passwords.has(login) ? JSON.stringify(passwords.get(login)) : `$${passwordVariable(login)}`}`;
  const list = (name: string, items: readonly string[]): string[] => [`${name}: [`, ...indented(items), ']'];
  const account = (name: string, lines: readonly string[]): string[] => [`"${name}": {`, ...indented(lines), '}'];
  const accountOf = (login: string): string => `${app}-${login}`;
  const outcomes = (login: string): string => `"${app}.outcome.${login}.>"`;
  const subjects = WAYS_IN.map((way) => `"${app}.${way}.*"`);
  const importers = publishers.map((login) => `"${accountOf(login)}"`).join(', ');
  const exports = [
    ...subjects.map(
      (subject) => `{ service: ${subject}, accounts: [${importers}], response_threshold: "${REPLY_WITHIN}" }`,
    ),
    ...publishers.map((login) => `{ stream: ${outcomes(login)}, accounts: ["${accountOf(login)}"] }`),
  ];
  const services = account(app, [
    'jetstream: enabled',
    `users: [{ ${credentials(USER)} }]`,
    ...(publishers.length > 0 ? list('exports', exports) : []),
  ]);
  const others = publishers.flatMap((login) =>
    account(accountOf(login), [
      ...list('users', [
        `{ ${credentials(login)}, permissions: {`,
        `  publish: { allow: [${subjects.join(', ')}] }`,
        `  subscribe: { allow: ["_INBOX.${login}.>", ${outcomes(login)}] }`,
        '} }',
      ]),
      ...list('imports', [
        ...subjects.map((subject) => `{ service: { account: "${app}", subject: ${subject} } }`),
        `{ stream: { account: "${app}", subject: ${outcomes(login)} } }`,
      ]),
    ]),
  );
  return ['accounts: {', ...indented([...services, ...others]), '}', ''].join('\n');
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
