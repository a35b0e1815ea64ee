import { createHash, createHmac } from 'node:crypto';
import type { SftpServer } from './location.js';

/** As `ssh-keygen -l` prints it. */
export function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
}

/** Whether OpenSSH's known_hosts text has this key for the server, under its plain or its hashed name. */
export function isKnownHost(knownHosts: string, { host, port }: SftpServer, key: Buffer): boolean {
  const name = port === 22 ? host : `[${host}]:${port}`;
  const isNamed = (entry: string): boolean => {
    const [, , salt, digest] = entry.split('|');
    return salt
      ? createHmac('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === digest
      : entry === name;
  };
  const lines = knownHosts
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter((words) => words.includes(key.toString('base64')));
  return !lines.some(([first]) => first === '@revoked') && lines.some(([names]) => names!.split(',').some(isNamed));
}
