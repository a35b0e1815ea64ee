import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { parseExactJson, TidewireError } from '@tidewire/model';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const MIN_KEY_LENGTH = 32;

/** Encrypts secrets for the database, with a key that the database never sees. */
export class Sealer {
  private derived: Buffer | undefined;

  constructor(private readonly secretKey: string = '') {}

  seal(value: object): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.requireKey(), nonce);
    const body = Buffer.concat([cipher.update(JSON.stringify(value)), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64');
  }

  open<T extends object>(sealed: string | null): Partial<T> {
    if (sealed === null) return {};
    const [bytes, key] = [Buffer.from(sealed, 'base64'), this.requireKey()];
    try {
      const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
      decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      const body = Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), decipher.final()]);
      return parseExactJson(body.toString()) as T;
    } catch {
      throw new TidewireError(
        'VALIDATION_ERROR',
        'The secrets were saved under another TIDEWIRE_SECRET_KEY. Give them again',
      );
    }
  }

  requireKey(): Buffer {
    if (this.secretKey.length < MIN_KEY_LENGTH)
      throw new TidewireError(
        'VALIDATION_ERROR',
        `Secrets need TIDEWIRE_SECRET_KEY to be set, to ${MIN_KEY_LENGTH} characters or more`,
      );
    return (this.derived ??= Buffer.from(hkdfSync('sha256', this.secretKey, '', 'tidewire notify', 32)));
  }
}
