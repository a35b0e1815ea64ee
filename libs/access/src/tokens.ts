import { hash, randomInt } from 'node:crypto';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

/** Random letters and digits. */
export function newToken(length: number = 32): string {
  return Array.from({ length }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
}

/** Tokens are stored hashed, so that reading the database gives no way in. They are random, so a fast hash will do. */
export function hashToken(token: string): string {
  return hash('sha256', token);
}
