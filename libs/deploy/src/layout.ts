/** What the image, the compose file and the pods agree on. */
export const LAYOUT = {
  app: '/app',
  data: '/data',
  cache: '/tmp/cache',
  secrets: '/secrets',
  /** `node`, in the official image. Kubernetes can tell only from a number that it is not root. */
  userId: 1000,
  monitorPort: 9464,
  /** A little more than `start` gives its processes to drain. */
  graceSeconds: 30,
} as const;

/** Each gets its own folder of secrets, so that none can read another's. */
export const SECRET_HOLDERS = ['app', 'postgres', 'nats', 'redis'] as const;
export type SecretHolder = (typeof SECRET_HOLDERS)[number];

export function secretsOf(holder: SecretHolder): string {
  return `${LAYOUT.secrets}/${holder}`;
}
