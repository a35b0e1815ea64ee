import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { freePort } from '@tidewire/embedded';
import { until } from '@tidewire/fixtures';
import { ROOT } from '../tools/bootstrap/paths.js';
import { launch, tempFolder } from '../tools/test/processes.js';
import { CLI, http } from './support.js';

const FILES = {
  'node_modules/boxes/package.json': '{ "name": "boxes", "type": "module", "exports": "./index.js" }',
  'node_modules/boxes/index.js': `import { field, table, TidewireError } from 'tidewire';
    export const Box = table('BOX', { fields: { id: field.int() }, primaryKey: ['id'] });
    export const unlucky = () => new TidewireError('UNLUCKY', 'No box has that number');`,
  'tidewire.config.ts': `import { Box, unlucky } from 'boxes';
    import { defineApp, event, request } from 'tidewire';
    const pack = event('PACK', {
      input: Box.insertShape,
      async onCommit({ details, db }) {
        if (details.id === 13) throw unlucky();
        await db.insert(Box, details);
      },
    });
    export default defineApp({ name: 'depot', tables: [Box], events: [pack], requests: [request('BOX', Box)] });`,
};

test("a package that the app imports has the services' own tidewire, so its tables and errors are known", async () => {
  const [dir, port] = [tempFolder(), await freePort()];
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
  symlinkSync(ROOT, join(dir, 'node_modules/tidewire'));
  const env = { ...process.env, TIDEWIRE_DEMO_PASSWORD: 'open sesame' };
  const run = launch([process.execPath, CLI, 'dev', '--no-watch', '--port', String(port)], { cwd: dir, env });
  await until(() => expect(run.output).toContain('Ctrl-C'), 90_000);

  const url = `http://127.0.0.1:${port}`;
  const { SESSION_AUTH_TOKEN: token } = await http(`${url}/event-login-auth`, {
    body: { DETAILS: { USER_NAME: 'admin', PASSWORD: 'open sesame' } },
  });
  const pack = (ID) => http(`${url}/event-pack`, { token, body: { DETAILS: { ID } } });
  expect(await pack(1)).toMatchObject({ status: 200 });
  expect(await pack(13)).toMatchObject({ ERROR: [{ CODE: 'UNLUCKY', TEXT: 'No box has that number' }] });
  expect((await http(`${url}/req-box`, { token })).REPLY).toMatchObject([{ ID: 1 }]);
}, 120_000);
