import { z } from 'zod';

/** In PEM. Without `ca`, the server's certificate is checked against those that Node trusts. */
export interface TlsOptions {
  readonly ca?: string | Buffer;
  readonly cert?: string | Buffer;
  readonly key?: string | Buffer;
  readonly passphrase?: string;
  /** The name that the server's certificate must have, if it is not the host's. */
  readonly servername?: string;
}

const pem = z.union([z.string(), z.instanceof(Uint8Array)]).optional();
export const tlsOptions = z
  .strictObject({ ca: pem, cert: pem, key: pem, passphrase: z.string().optional(), servername: z.string().optional() })
  .optional();
