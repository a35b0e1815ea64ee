import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { until } from '@tidewire/fixtures';
import { z } from 'zod';
import { serve } from '../test/serve.js';
import { multipartEndpoint } from './index.js';

let handle;
const taking = (path, multipart, more = {}) =>
  multipartEndpoint(path, { config: { multipart }, handle: (context) => handle(context), ...more });
const LIMITS = { maxFileSize: 300_000, maxTotalSize: 500_000, maxFiles: 3, minSize: 1000, baseDir: 'spill/here' };
const app = serve([
  taking('files', LIMITS),
  taking('many', { baseDir: 'spill/here' }),
  taking('in-memory', { ...LIMITS, useDisk: false }),
  taking('typed', {}, { method: 'PUT', fields: z.object({ batchSize: z.int(), tag: z.array(z.string()) }) }),
]);

/** The files that this process has open in the folder, whether or not they have a name. */
function spilled() {
  const targets = readdirSync('/proc/self/fd').map((descriptor) => {
    try {
      return readlinkSync(`/proc/self/fd/${descriptor}`);
    } catch {
      return '';
    }
  });
  return targets.filter((target) => target.includes(join(app.folder, 'spill/here')));
}
afterEach(() => until(() => expect(spilled()).toEqual([])));

function formOf(files, fields = []) {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  for (const [name, content] of files) form.append('files', new Blob([content]), name);
  return form;
}
const upload = (files, path = 'files') => app.call(path, { body: formOf(files) });
const partOf = (disposition, content) =>
  `--b\r\nContent-Disposition: form-data; name="f"; ${disposition}\r\n\r\n${content}`;
const TYPE = 'multipart/form-data; boundary=b';

test('a file over minSize goes to disk, with no name there, and is read back whole in every way', async () => {
  const contents = [randomBytes(1000), randomBytes(1001), randomBytes(300_000)];
  handle = async ({ body: { fileUploads } }) => {
    for (const [at, file] of fileUploads.entries()) {
      await file.copyTo(`kept/${file.fileName}`);
      const readings = [
        await file.bytes(),
        Buffer.concat(await file.stream().toArray()),
        readFileSync(join(app.folder, 'kept', file.fileName)),
      ];
      expect(readings.map((bytes) => contents[at].equals(bytes))).toEqual([true, true, true]);
    }
    return [
      fileUploads.map(({ size, isOnDisk }) => [size, isOnDisk]),
      spilled().length,
      readdirSync(join(app.folder, 'spill/here')),
    ];
  };
  const files = contents.map((content, at) => [`é${at}.bin`, content]);
  expect((await upload(files)).json).toEqual([
    [
      [1000, false],
      [1001, true],
      [300_000, true],
    ],
    2,
    [],
  ]);
  expect(readdirSync(join(app.folder, 'kept'))).toEqual(['é0.bin', 'é1.bin', 'é2.bin']);
  await until(() => expect(spilled()).toEqual([]));
  expect((await upload(files, 'in-memory')).json).toEqual([
    [
      [1000, false],
      [1001, false],
      [300_000, false],
    ],
    0,
    [],
  ]);
});

test.each([
  ['filename="../../up.txt"', 'up.txt'],
  ['filename="/top/up.txt"', 'up.txt'],
  ["filename*=UTF-8''..%2F..%5Cup.txt", 'up.txt'],
  ['filename="C:up.txt"', 'C_up.txt'],
  ['filename=".."', 'upload'],
  ['filename="a/"', 'upload'],
  ['filename=".hidden"', '_hidden'],
  ['filename="nul.txt"', '_nul.txt'],
  ["filename*=UTF-8''a%00%1B.txt", 'a__.txt'],
  [`filename="${'é'.repeat(300)}.csv"`, `${'é'.repeat(98)}.csv`],
])('the name in %s cannot leave its folder', async (disposition, expected) => {
  handle = ({ body }) => body.fileUploads[0].fileName;
  expect((await app.call('files', { type: TYPE, body: `${partOf(disposition, 'x')}\r\n--b--\r\n` })).text).toBe(
    expected,
  );
});

test.each([
  [[300_001], 'The file "0.bin" is too large: the limit is 300000 bytes'],
  [[260_000, 260_000], 'The body is too large: the limit is 500000 bytes'],
  [[2000, 2000, 2000, 2000], 'The form has more than 3 files'],
])('files of %j bytes are refused before the handler runs', async (sizes, error) => {
  handle = () => 'ran';
  const form = new Response(formOf(sizes.map((size, at) => [`${at}.bin`, Buffer.alloc(size)])));
  // As a stream, so that no declared length gives it away.
  expect(await app.call('files', { body: form.body, type: form.headers.get('content-type') })).toMatchObject({
    status: 413,
    error,
  });
});

test('files are removed when the handler fails, and when the client leaves half-way', async () => {
  handle = () => Promise.reject(new Error('no'));
  expect((await upload([['a', Buffer.alloc(5000)]])).status).toBe(500);
  await until(() => expect(spilled()).toEqual([]));
  const request = app.open('files', { method: 'POST', type: TYPE });
  request.write(partOf('filename="a"', 'x'.repeat(200_000)));
  await until(() => expect(spilled()).toHaveLength(1));
  request.destroy();
});

test.each([
  [TYPE, partOf('filename="a"', 'x'.repeat(100_000)), 400],
  [TYPE, partOf('filename="a"', 'x\r\n--b\r\nContent-Dispo'), 400],
  [TYPE, partOf('', 'cut short'), 400],
  [TYPE, partOf("filename*=UTF-8''a%0A", 'x\r\n--b--\r\n'), 400],
  [TYPE, '--b\r\nContent-Type: text/csv\r\n\r\nx\r\n--b--\r\n', 400],
  [TYPE, 'no parts at all', 400],
  ['multipart/form-data', 'x', 400],
  ['application/json', '{}', 415],
])('a broken form is refused (%#)', async (type, body, status) => {
  handle = () => 'ran';
  expect((await app.call('files', { type, body })).status).toBe(status);
});

test('an empty form is taken, and many files come in their order', async () => {
  handle = ({ body }) => Promise.all(body.fileUploads.map((file) => file.text()));
  expect((await upload([])).json).toEqual([]);
  const texts = Array.from({ length: 100 }, (_, at) => String(at).repeat(at % 7 ? at : 70_000));
  expect((await app.call('many', { body: formOf(texts.map((text) => ['a', text])) })).json).toEqual(texts);
});

test('fields are text, or what their schema makes of them, and a field with no file chosen is left out', async () => {
  handle = ({ body }) => JSON.stringify([body.fields, body.fileUploads.length]);
  const fields = [
    ['batch_size', '5'],
    ['tag', 'é'],
  ];
  expect((await app.call('files', { body: formOf([['', '']], fields) })).text).toBe('[{"batch_size":"5","tag":"é"},0]');
  const put = (all) => app.call('typed', { method: 'PUT', body: formOf([], all) });
  expect((await put(fields)).text).toBe('[{"batchSize":5,"tag":["é"]},0]');
  expect((await put(fields.slice(1))).error).toBe('BATCH_SIZE is required');
  expect((await put([['tag', 'x'.repeat(2 ** 20 + 1)]])).status).toBe(413);
});

test('a file is read by its extension, and a fault names it', async () => {
  const Lots = z.array(z.object({ lotSize: z.int() }));
  handle = async ({ body }) => (await Promise.all(body.fileUploads.map((file) => file.read(Lots)))).flat();
  const files = [
    ['a.CSV', 'Lot Size\n1'],
    ['b.yml', '- lotSize: 2'],
    ['c.xml', '<a><b lotSize="3"/></a>'],
  ];
  expect((await upload(files)).json).toEqual([{ LOT_SIZE: 1 }, { LOT_SIZE: 2 }, { LOT_SIZE: 3 }]);
  expect((await upload([['a.csv', 'Lot Size\n1\nmany']])).error).toMatch(/^a.csv, line 3, column LOT_SIZE/);
  expect((await upload([['a.pdf', 'x']])).status).toBe(415);
});
