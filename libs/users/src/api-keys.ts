import { hashToken, newToken } from '@tidewire/access';
import type { Db } from '@tidewire/db';
import { showValue, TidewireError } from '@tidewire/model';
import { UserApiKey } from '@tidewire/platform';
import { requireUser } from './users.js';

/** Lets people and scanners tell a key that has leaked for what it is. */
const PREFIX = 'twk_';

export interface NewApiKey {
  readonly userName: string;
  readonly name?: string | null;
  readonly expiresAt?: Date | null;
}

/** Only the key's hash is stored, so this is the one time that it can be read. */
export async function createApiKey(
  db: Db,
  { userName, name, expiresAt }: NewApiKey,
): Promise<{ keyId: string; apiKey: string }> {
  const createdAt = new Date();
  if (expiresAt && expiresAt <= createdAt)
    throw new TidewireError('VALIDATION_ERROR', 'The key would have expired already', 'EXPIRES_AT');
  await requireUser(db, userName);
  const { keyId } = await db.insert(UserApiKey, { userName, name, createdAt, expiresAt });
  const apiKey = PREFIX + newToken(40);
  await db.sql`INSERT INTO tidewire_api_key (key_id, token_hash) VALUES (${keyId}, ${hashToken(apiKey)})`;
  return { keyId, apiKey };
}

export async function revokeApiKey(db: Db, keyId: string): Promise<void> {
  const key = await db.get(UserApiKey, { keyId });
  // Someone who has mixed the two up must not have the key repeated in a reply or a log.
  const shown = keyId.startsWith(PREFIX) ? 'that is a key itself' : showValue(keyId);
  if (!key) throw new TidewireError('RECORD_NOT_FOUND', `There is no API key with an id ${shown}`, 'KEY_ID');
  await db.delete(UserApiKey, key);
}
