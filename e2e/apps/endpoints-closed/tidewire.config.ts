import { defineApp, endpoint } from 'tidewire';

export default defineApp({
  name: 'closed',
  tables: [],
  endpoints: [endpoint('POST', 'echo', { body: 'text', config: { requiresAuth: false }, handle: ({ body }) => body })],
  settings: { openApi: 'OFF', receiveTimeoutSeconds: 4, strictHttpStatus: false },
});
