import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Receives the app's notifications, and keeps the REF that each is about. */
export async function startHook() {
  const refs = new Set();
  const server = createServer(async (request, response) => {
    for (const [ref] of (await text(request).catch(() => '')).matchAll(/ref \d+/g)) refs.add(ref);
    response.end();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { refs, url: `http://127.0.0.1:${server.address().port}/` };
}
