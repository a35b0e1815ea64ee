import { connect, type NatsConnection } from '@nats-io/transport-node';
import { messageOf, TidewireError } from '@tidewire/model';

/** Connects to the servers of a comma-separated list of URLs, and reconnects for ever. */
export async function connectNats(urls: string, name: string, inboxPrefix?: string): Promise<NatsConnection> {
  const servers = urls.split(',').map((url) => URL.parse(url.includes('://') ? url.trim() : `nats://${url.trim()}`));
  if (!servers.every((server) => server !== null)) {
    throw new TidewireError('INVALID_PARAMETER', 'NATS_URL must look like nats://user:password@host:4222');
  }
  const { username, password, protocol } = servers[0]!;
  const [user, pass] = [decodeURIComponent(username), decodeURIComponent(password)];
  const hosts = servers.map(({ host }) => host);
  const { NATS_CA_FILE: caFile, NATS_CERT_FILE: certFile, NATS_KEY_FILE: keyFile } = process.env;
  try {
    return await connect({
      servers: hosts,
      name,
      inboxPrefix,
      ...(pass ? { user, pass } : user && { token: user }),
      ...(protocol === 'tls:' && { tls: { caFile, certFile, keyFile } }),
      maxReconnectAttempts: -1,
      reconnectTimeWait: 250,
      pingInterval: 5000,
      noAsyncTraces: true,
    });
  } catch (error) {
    throw new TidewireError('UNAVAILABLE', `Cannot connect to NATS at ${hosts.join(', ')}: ${messageOf(error)}`);
  }
}
