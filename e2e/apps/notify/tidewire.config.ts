import { batchSource, defineApp, notifyHandler, notifyOnCompletion, pipeline } from 'tidewire';

export const BATCH_SIZE = 16;
const { SMTP_PORT = '1', NOTIFY_QUEUE = 'postgres' } = process.env;
const hooks = [
  notifyHandler('HOOKS', { receiverTypes: ['http'], batchSize: BATCH_SIZE }),
  notifyHandler('FAILED_HOOKS', { receiverTypes: ['http'], batchSize: BATCH_SIZE, deadLetters: true }),
];

const count = pipeline('COUNT')
  .source(batchSource(() => [1, 2, 3]))
  .sink(() => {})
  .onCompletion(notifyOnCompletion(({ written }) => ({ topic: 'LOADS', header: 'Loaded', body: `${written} rows` })));

export default defineApp({
  name: 'post',
  tables: [],
  pipelines: [count],
  notify: {
    gateways: {
      mail: {
        type: 'email',
        host: '127.0.0.1',
        port: Number(SMTP_PORT),
        tls: 'none',
        from: 'app@desk.test',
        bcc: ['archive@desk.test'],
      },
    },
    handlers: hooks,
    queue: NOTIFY_QUEUE as 'postgres',
    allowedHosts: ['127.0.0.1'],
    retrySeconds: 0.05,
    leaseSeconds: 4,
    pollSeconds: 1,
    sendTimeoutSeconds: 60,
    passwordReset: { gateway: 'mail', url: 'https://desk.test/reset' },
  },
  processes: {
    WORKER_A: { service: 'notify', serves: hooks },
    WORKER_B: { service: 'notify', serves: hooks },
  },
});
