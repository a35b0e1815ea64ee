// A supervised child that behaves as BEHAVIOUR says.
import { connect } from 'node:net';
import { getHeapStatistics } from 'node:v8';

const log = (level, msg) => console.log(JSON.stringify({ level, msg }));
const keepRunning = () => setInterval(() => undefined, 1000);

const behaviours = {
  good() {
    keepRunning();
    log(30, `heap ${Math.round(getHeapStatistics().heap_size_limit / 2 ** 20)}`);
    process.on('SIGTERM', () => {
      if (!process.env.NATS_URL) process.exit(0);
      connect(new URL(process.env.NATS_URL).port, '127.0.0.1', () => {
        log(30, 'stopped while NATS was up');
        process.exit(0);
      });
    });
    process.send({ type: 'ready' });
  },
  slow() {
    keepRunning();
    process.on('SIGUSR2', () => process.send({ type: 'ready' }));
    log(30, 'waiting');
  },
  stuck() {
    process.on('SIGTERM', () => undefined);
    process.send({ type: 'ready' }, () => {
      for (;;);
    });
  },
  broken() {
    log(60, 'no such table');
    process.exit(3);
  },
};

behaviours[process.env.BEHAVIOUR]();
