import { checkOptionNames, DefinitionError } from '@tidewire/model';
import type { Environment } from '@tidewire/pipelines';
import type { WritableFolder } from './folder.js';

const SFTP_OPTIONS = [
  'username',
  'password',
  'privateKeyFile',
  'privateKeyPassphrase',
  'knownHostsFile',
  'hostFingerprint',
  'strictHostKeyChecking',
] as const;
const FILE_FORM = /^file:(?:\/\/)?(?<path>[^?]+)(?:\?(?<query>.*))?$/s;
const SFTP_FORM =
  /^sftp:\/\/(?:(?<user>[^@/?:]+)@)?(?<host>\[[\da-f:.]+\]|[\w.-]+)(?::(?<port>\d{1,5}))?(?:\/(?<path>[^?]*))?(?:\?(?<query>.*))?$/is;
/** RAW(...) keeps a value as it is, and may hold an ampersand. */
const OPTION = /([^&=]+)(?:=(?:RAW\((.*?)\)(?=&|$)|([^&]*)))?/gs;

export type SftpServer = Partial<Record<(typeof SFTP_OPTIONS)[number], string>> & {
  readonly host: string;
  readonly port: number;
};

export interface Location {
  /** Without its options, which may be secret. */
  readonly title: string;
  readonly path: string;
  readonly server?: SftpServer;
  /** Those that are not the server's, as text. */
  readonly options: Readonly<Record<string, string>>;
}

/** A percent sign that starts no escape is itself, as in a password. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Reads a location in Apache Camel's style. No message shows the value of an option. */
export function parseLocation(owner: string, text: string, known: readonly string[]): Location {
  const parts = typeof text === 'string' ? (FILE_FORM.exec(text) ?? SFTP_FORM.exec(text))?.groups : undefined;
  if (!parts) throw new DefinitionError(`${owner} needs a location such as file://in?noop=true or sftp://user@host/in`);
  const { user, host, port = '22', query = '' } = parts;
  const path = decoded(parts.path ?? '').replace(/(?<=.)\/+$/, '');
  const title = host ? `sftp://${host}:${port}/${path}` : `file://${path}`;
  const entries = [...query.matchAll(OPTION)].map(
    ([, name, raw, value = '']) => [name!, raw ?? decoded(value)] as const,
  );
  const given = Object.fromEntries(entries);
  const refuse = (problem: string): never => {
    throw new DefinitionError(`${owner}, at ${title}, ${problem}`);
  };
  checkOptionNames(`${owner}, at ${title},`, given, host ? [...known, ...SFTP_OPTIONS] : known);
  if (Object.keys(given).length < entries.length) refuse('has an option twice');
  const options = Object.fromEntries(entries.filter(([name]) => known.includes(name)));
  if (!host) return { title, path, options };
  const server: SftpServer = {
    username: user && decoded(user),
    ...given,
    host: host.replace(/^\[|\]$/g, ''),
    port: Number(port),
  };
  if (!server.username) refuse('needs a username');
  if (!server.password && !server.privateKeyFile) refuse('needs a password or a privateKeyFile');
  if (!server.knownHostsFile && !server.hostFingerprint && server.strictHostKeyChecking !== 'no')
    refuse('needs a knownHostsFile or a hostFingerprint to know the server by, or else strictHostKeyChecking=no');
  return { title, path: path || '.', server, options };
}

export async function openLocation(
  { title, path, server }: Location,
  { dataFolder }: Environment,
): Promise<WritableFolder> {
  if (server) return (await import('./sftp-folder.js')).SftpFolder.connect(title, server, path, dataFolder);
  return (await import('./local-folder.js')).LocalFolder.open(dataFolder, path);
}

/** Fills in the file expressions of Camel's that are supported. */
export function expand(
  template: string,
  { name, size, modifiedAt }: { name: string; size: number; modifiedAt: Date },
): string {
  const values: Record<string, string | number> = {
    'file:name': name,
    'file:name.noext': name.replace(/(?<=.)\..*$/s, ''),
    'file:size': size,
    'file:modified': modifiedAt.getTime(),
  };
  return template.replace(/\$\{([^}]*)\}/g, (whole, key: string) => {
    if (Object.hasOwn(values, key)) return String(values[key]);
    throw new DefinitionError(`${whole} is not supported in a location. Use one of ${Object.keys(values).join(', ')}`);
  });
}
