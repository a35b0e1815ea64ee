import { defineApp, field, query, request, table, tableEvents } from 'tidewire';

export const Memo = table('MEMO', { fields: { memoId: field.string() }, primaryKey: ['memoId'], audit: true });
const { STRICT_PORT, ISSUER } = process.env;

export default defineApp({
  name: 'office',
  tables: [Memo],
  events: tableEvents(Memo),
  queries: [query('ALL_MEMOS', Memo), query('SECRET_MEMOS', Memo, { permissions: { codes: ['READ_SECRETS'] } })],
  requests: [request('MEMO', Memo)],
  settings: {
    optimisticConcurrency: 'STRICT',
    passwordPolicy: { minDigits: 1, historicalCheck: 3, passwordExpiryDays: 90, passwordExpiryNotificationDays: 7 },
    allowedOrigins: ['https://desk.example.com'],
    oidc: ISSUER ? { issuer: ISSUER, clientId: 'office', profiles: { desk: ['TRADERS'], risk: ['RISK'] } } : undefined,
  },
  processes: {
    OFFICE_GATEWAY: { service: 'gateway' },
    ...(STRICT_PORT && {
      STRICT_GATEWAY: {
        service: 'gateway',
        port: Number(STRICT_PORT),
        maxSimultaneousLogins: 2,
        maxLoginFailuresPerMinute: 4,
        trustedProxies: ['127.0.0.1'],
        publicUrl: 'https://office.example.com',
      },
    }),
  },
});
