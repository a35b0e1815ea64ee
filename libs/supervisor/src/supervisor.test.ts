import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { descendantsOf, isAlive, launch, tempFolder, until, untilGone } from '../../../tools/test/processes.js';
import { openSupervisor, spec } from '../test/open-supervisor.js';
import { PlainError, readStatus } from './index.js';

describe('children', () => {
  test('are STARTING until they say that they are ready', async () => {
    const { supervisor, lines } = await openSupervisor();
    await supervisor.run([spec('A'), spec('B', 'slow')]);
    let ready = false;
    const readiness = supervisor.whenReady().then(() => (ready = true));
    await until(() => lines.includes('[B] waiting') && supervisor.list()[0].status === 'RUNNING');
    const slow = supervisor.list()[1];
    expect(slow).toEqual({ name: 'B', service: 'sample', pid: expect.any(Number), status: 'STARTING', restarts: 0 });
    expect(ready).toBe(false);

    process.kill(slow.pid, 'SIGUSR2');
    await readiness;
    expect(supervisor.list().map(({ status }) => status)).toEqual(['RUNNING', 'RUNNING']);
  });

  test('are restarted after a crash, later each time, with one line for each crash', async () => {
    const { supervisor, lines } = await openSupervisor({ backoff: { firstMs: 10 } });
    await supervisor.run([spec('A')]);
    await supervisor.whenReady();
    for (let restarts = 1; restarts <= 4; restarts++) {
      process.kill(supervisor.list()[0].pid, 'SIGKILL');
      await until(() => supervisor.list()[0].restarts === restarts);
      await supervisor.whenReady();
    }
    expect(lines.filter((line) => !line.startsWith('[A]'))).toEqual(
      [0.01, 0.02, 0.04, 0.08].map((seconds) => `A was ended by SIGKILL; restarting in ${seconds} s`),
    );
  });

  test('are MISSING while they wait for a restart, which a stop cancels', async () => {
    const { supervisor } = await openSupervisor({ backoff: { firstMs: 600_000, maxMs: 600_000 } });
    await supervisor.run([spec('A', 'broken')]);
    const readiness = expect(supervisor.whenReady()).rejects.toThrow('Stopped before everything was ready.');
    await until(() => supervisor.list()[0].status === 'MISSING');
    expect(supervisor.list()[0].pid).toBeNull();
    await supervisor.stop();
    await readiness;
  });

  test.each([
    [spec('A', 'broken'), 'A cannot start: it exited with code 3. It said: FATAL no such table'],
    [{ ...spec('A'), script: '/no/such.js' }, "It said: Error: Cannot find module '/no/such.js'"],
  ])('that never get ready fail whenReady with the reason, until they are replaced (%#)', async (bad, message) => {
    const { supervisor } = await openSupervisor({ backoff: { firstMs: 10 } });
    await supervisor.run([bad]);
    await expect(supervisor.whenReady()).rejects.toThrow(message);
    await expect(supervisor.whenReady()).rejects.toThrow(PlainError);
    await supervisor.run([spec('A')]);
    await supervisor.whenReady();
  });

  test('are replaced in the order asked, a stuck one by force', async () => {
    const { supervisor } = await openSupervisor({ graceMs: 100 });
    await supervisor.run([spec('A', 'stuck')]);
    await supervisor.whenReady();
    const { pid } = supervisor.list()[0];

    void supervisor.run([spec('B')]);
    void supervisor.run([spec('C')]);
    await supervisor.whenReady();
    expect(isAlive(pid)).toBe(false);
    expect(supervisor.list()).toMatchObject([{ name: 'C', status: 'RUNNING' }]);

    await supervisor.stop();
    await supervisor.run([spec('D')]);
    expect(supervisor.list()).toEqual([]);
  });

  test('get their memory limit, and their JSON lines pass unchanged', async () => {
    const { supervisor, lines } = await openSupervisor({ logFormat: 'json' });
    await supervisor.run([100, 300].map((memoryMb) => ({ ...spec(`M${memoryMb}`), memoryMb })));
    await until(() => lines.length === 2);
    const [one, other] = lines.map((line) => Number(/^\{"level":30,"msg":"heap (\d+)"\}$/.exec(line)![1]));
    expect(Math.abs(one - other)).toBe(200);
  });
});

describe('a supervisor with embedded servers', () => {
  const script = fileURLToPath(new URL('../test/supervise.js', import.meta.url));

  async function supervise(dataDir, ...behaviours) {
    const run = launch([process.execPath, script, dataDir, ...behaviours]);
    await until(() => run.output.includes('\nready\n'));
    return run;
  }

  test('stops quietly on Ctrl-C, children first', async () => {
    const run = await supervise(tempFolder(), 'good');
    const family = descendantsOf(run.pid);
    await until(() => run.output.includes('[good] heap'));
    run.output = '';

    process.kill(-run.pid, 'SIGINT');
    process.kill(run.pid, 'SIGINT');
    expect(await run.closed).toBe(0);
    expect(run.output).toBe('[good] stopped while NATS was up\n');
    await untilGone(family);
  });

  test('leaves nothing behind on kill -9, and starts again at once', async () => {
    const dataDir = tempFolder();
    const killed = await supervise(dataDir, 'good', 'stuck');
    const family = descendantsOf(killed.pid);
    const { processes } = await readStatus(dataDir);
    expect(family).toEqual(expect.arrayContaining(processes.map(({ pid }) => pid)));

    process.kill(killed.pid, 'SIGKILL');
    await killed.closed;
    await expect(readStatus(dataDir)).rejects.toThrow('Nothing is running');
    await untilGone(family);

    const next = await supervise(dataDir, 'good');
    process.kill(next.pid, 'SIGKILL');
    const last = await supervise(dataDir, 'good');
    expect((await readStatus(dataDir)).pid).toBe(last.pid);
  });

  test('stops quietly in the middle of its first start, and the folder still works', async () => {
    const dataDir = tempFolder();
    const run = launch([process.execPath, script, dataDir, 'good']);
    await until(() => run.output.includes('Creating the database'));
    process.kill(-run.pid, 'SIGINT');
    expect(await run.closed).toBe(0);
    expect(run.output).not.toMatch(/error/i);
    await supervise(dataDir, 'good');
  });
});
