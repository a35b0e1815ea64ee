import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';

const SOME = [
  'kill event-handler',
  'kill gateway',
  'kill consolidator',
  'pause data-server',
  'kill a NATS node',
  'drop the slot',
  'restart PostgreSQL',
];

test('two replicas of every service on a NATS cluster keep the promises through a short run of faults', async () => {
  const flags = ['--seeds', '1', '--only', SOME.join(), '--brief'];
  const { stdout } = await promisify(execFile)(process.execPath, ['tools/faults/main.js', ...flags]).catch(
    (error) => error,
  );
  expect(stdout).toMatch(/Faults survived: 7\. Events acknowledged: \d{3,}, lost: 0, doubled: 0/);
}, 400_000);
