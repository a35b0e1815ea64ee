import { randomBytes } from 'node:crypto';
import { afterAll, expect, test } from '@jest/globals';
import { connectNats } from '@tidewire/feed';
import { Subjects } from '@tidewire/protocol';
import { Bus } from './bus.js';

const subjects = new Subjects(`app_${randomBytes(4).toString('hex')}`);
const connections = await Promise.all(
  ['caller', 'service'].map((name) => connectNats(process.env.TEST_NATS_URL, name)),
);
const [caller, service] = connections.map((nats) => new Bus(nats, subjects, { error() {} }));
afterAll(() => Promise.all(connections.map((nats) => nats.close())));

const ask = (name, text) =>
  caller.request(subjects.event(name), text, { title: name, timeoutMs: 30_000, bundles: true });

async function serve(name, handler) {
  service.serve(subjects.event(name), 'all', handler);
  await connections[1].flush();
}

test('requests that come together share messages, keep their order, and each gets its own reply, of any size', async () => {
  const seen = [];
  const replyTo = (text) =>
    text.endsWith('7') ? text.repeat(400_000) : `${text}\n`.slice(0, text.endsWith('3') ? 9 : -1);
  for (const name of ['ONE', 'TWO']) await serve(name, (text) => (seen.push(text), replyTo(text)));
  const texts = Array.from({ length: 200 }, (_, at) => (at === 150 ? 'x'.repeat(5000) : `é ${at}`));
  const before = connections[0].stats().outMsgs;
  const replies = Promise.all(texts.map((text, at) => ask(at % 90 === 0 ? 'TWO' : 'ONE', text)));
  await new Promise(setImmediate);
  expect(connections[0].stats().outMsgs - before).toBeLessThan(15);
  expect((await replies).filter((reply, at) => reply !== replyTo(texts[at]))).toEqual([]);
  expect(seen).toEqual(texts);
});

test('every request of a bundle hears that nobody serves it', async () => {
  const results = await Promise.allSettled(['a', 'b', 'c'].map((text) => ask('NOBODY', text)));
  expect(results.map(({ reason }) => reason.message)).toEqual(Array(3).fill('NOBODY is not running'));
});

test('a slow request holds up none of its bundle, and is finished by a drain', async () => {
  const release = Promise.withResolvers();
  await serve('MIXED', (text) => (text === 'slow' ? release.promise : text));
  const [slow, quick] = [ask('MIXED', 'slow'), ask('MIXED', 'quick')];
  expect(await quick).toBe('quick');
  const drained = service.drain();
  release.resolve('at last');
  await drained;
  expect(await slow).toBe('at last');
});
