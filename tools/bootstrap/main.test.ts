import { appendFileSync, rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { fakeCheckout } from '../test/fake-checkout.js';
import { descendantsOf, until, untilGone } from '../test/processes.js';

test('npm start sets up, then runs dev where it was typed, and passes flags in and the exit code out', async () => {
  const { start, path, calls } = fakeCheckout();
  const run = start(['--data', 'my $data'], path('apps'));
  expect(await run.closed).toBe(7);
  expect(calls()).toEqual(['install', 'build']);
  expect(JSON.parse(run.output.trim().split('\n').at(-1)!)).toEqual({
    args: ['dev', '--app', path('examples/alpha'), '--data', 'my $data'],
    cwd: path('apps'),
  });
});

test('a later start repeats only the steps that a change calls for', async () => {
  const { start, path, write, calls } = fakeCheckout();
  async function stepsAfter(change) {
    change();
    rmSync(path('calls'), { force: true });
    await start().closed;
    return calls();
  }
  await start().closed;

  expect(await stepsAfter(() => write('apps/cli/src/main.test.ts'))).toEqual([]);
  expect(await stepsAfter(() => appendFileSync(path('apps/cli/src/main.js'), '\n'))).toEqual(['build']);
  expect(await stepsAfter(() => rmSync(path('apps/cli/dist/main.js')))).toEqual(['build']);
  expect(await stepsAfter(() => rmSync(path('node_modules'), { recursive: true }))).toEqual(['install']);
  expect(await stepsAfter(() => write('pnpm-lock.yaml', 'new'))).toEqual(['install', 'build']);
});

test('a failed build stops the start, and is tried again', async () => {
  const { start, path, write } = fakeCheckout();
  write('fail');
  const run = start();
  expect(await run.closed).toBe(1);
  expect(run.output).toMatch(/"nx run-many -t build.*" failed: see above.\n$/);
  rmSync(path('fail'));
  expect(await start().closed).toBe(7);
});

test('simultaneous first starts set up once', async () => {
  const { start, path, write, calls } = fakeCheckout();
  write('hold');
  const runs = [start(), start()];
  await until(() => runs.some(({ output }) => output.includes('Waiting for another set-up')));
  rmSync(path('hold'));
  expect(await Promise.all(runs.map(({ closed }) => closed))).toEqual([7, 7]);
  expect(calls()).toEqual(['install', 'build']);
});

test('a kill during the build ends the build, and does not block the next start', async () => {
  const { start, path, write, calls } = fakeCheckout();
  write('hold');
  const run = start();
  await until(() => calls().includes('build'));
  const family = descendantsOf(run.pid);
  process.kill(family[0], 'SIGKILL');
  await untilGone(family);
  rmSync(path('hold'));
  expect(await start().closed).toBe(7);
});

test.each([
  ['SIGINT', 'the process group'],
  ['SIGTERM', 'npm'],
  ['SIGKILL', 'npm'],
  ['SIGTERM', 'the bootstrap'],
  ['SIGKILL', 'the bootstrap'],
])('%s to %s gives the command an orderly stop', async (signal, target) => {
  const run = fakeCheckout().start(['--stay']);
  await until(() => run.output.includes('staying'));
  const family = descendantsOf(run.pid);
  process.kill({ 'the process group': -run.pid, npm: run.pid, 'the bootstrap': family[0] }[target], signal);
  await run.closed;
  await untilGone(family);
  expect(run.output).toMatch(/staying\nstopped\n$/);
});

test('bin/tidewire.js asks for a build, and on an old Node moves to the pinned one', async () => {
  const { run, start, write } = fakeCheckout();
  // The pinned Node is given the same flags, so this acts only once.
  write(
    'old.cjs',
    "if (!process.env.MOVED) Object.defineProperty(process.versions, 'node', { value: '20.0.0' }); process.env.MOVED = 1;",
  );
  const bin = [process.execPath, '--require', './old.cjs', 'bin/tidewire.js'];
  const early = run(bin);
  expect(await early.closed).toBe(1);
  expect(early.output).toContain('Run "npm start" or "npm run build"');

  await start().closed;
  expect(await run(bin).closed).toBe(7);
  const wrapper = run([...bin, '--stay']);
  await until(() => wrapper.output.includes('staying'));
  process.kill(wrapper.pid, 'SIGKILL');
  await wrapper.closed;
  expect(wrapper.output).toMatch(/stopped\n$/);
});
