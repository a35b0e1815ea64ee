import { once } from 'node:events';
import { describe, expect, test } from '@jest/globals';
import { TidewireError } from '@tidewire/model';
import { z } from 'zod';
import { serve } from '../test/serve.js';
import {
  composeResponse,
  endpoint,
  exceptionHandler,
  grouping,
  parseRequest,
  reply,
  requiredValue,
  secretValue,
} from './index.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'HEAD'];
const says = (path, text, more = {}) => endpoint('GET', path, { handle: () => text, ...more });
const Point = z.object({ xAt: z.number() });
const points = (path, config) => endpoint('GET', path, { config, handle: () => [{ xAt: 1 }, { xAt: 2 }, { xAt: 3 }] });
let thrown;

const app = serve([
  ...METHODS.map((method) =>
    endpoint(method, 'any', { handle: () => reply(200, method, { headers: { ran: method } }) }),
  ),
  endpoint('GET', 'items/{id}', { handle: ({ path }) => `item ${path.id}` }),
  says('items/new', 'the form'),
  says('twin', 'plain'),
  says('twin', 'second', { headers: { Version: requiredValue('2', '2.1') } }),
  says('twin', 'by query', { query: { q: z.string() } }),
  says('hook', 'hooked', { query: { key: secretValue('old-key', 'new-key') }, config: { requiresAuth: false } }),
  says('unset', 'never', { headers: { Key: secretValue(undefined, '') } }),
  grouping('desks/{desk}', {
    endpoints: [
      endpoint('GET', '{floor}', {
        path: { floor: z.int() },
        query: { since: z.date(), tag: z.array(z.string()).default([]), all: z.boolean().optional() },
        headers: { 'X-Ids': z.array(z.bigint()).optional() },
        handle: ({ path, query, headers }) => ({ path, query, ids: headers['X-Ids'] }),
      }),
    ],
  }),
  endpoint('GET', 'formats', { produces: ['text/csv', 'application/json', 'text/xml'], handle: () => [{ a: 1 }] }),
  endpoint('POST', 'point', { body: Point, accepts: ['text/yaml', 'application/json'], handle: ({ body }) => body }),
  endpoint('POST', 'bytes', { body: 'bytes', accepts: ['application/octet-stream'], handle: ({ body }) => body }),
  grouping('outer', {
    config: { requiresAuth: false, maxRecords: 2, logLevel: 'debug', json: { propertyCase: 'camelCase' } },
    endpoints: [
      points('inherits'),
      grouping('inner', {
        config: { json: { prettyPrint: true }, logLevel: 'error' },
        endpoints: [points('own', { maxRecords: 1, requiresAuth: true })],
      }),
      endpoint('GET', 'who', { handle: ({ userName }) => userName ?? 'nobody' }),
    ],
  }),
  grouping('converted', {
    config: {
      parsers: [parseRequest({ from: 'text', to: Point, contentType: 'text/plain' }, (text) => ({ xAt: +text }))],
      composers: [
        composeResponse({ from: [Point], contentType: 'text/html' }, async function* (rows) {
          for await (const { xAt } of rows) yield `<p>${xAt}`;
        }),
      ],
      exceptionHandlers: [exceptionHandler(Error, 502, ({ message }) => [{ cause: message }])],
    },
    endpoints: [
      endpoint('POST', 'twice', { body: Point, output: [Point], handle: ({ body }) => [body, body] }),
      endpoint('GET', 'fails', {
        config: {
          exceptionHandlers: [exceptionHandler(RangeError, 416), exceptionHandler('SOLD_OUT', 410, () => 'Gone')],
        },
        handle: () => Promise.reject(thrown),
      }),
    ],
  }),
  endpoint('GET', 'bad-header', { handle: () => reply(200, 'a', { headers: { note: 'a\r\nset-cookie: b' } }) }),
]);
const outcome = async (...given) => app.call(...given).then(({ status, error, text }) => `${status} ${error ?? text}`);

describe('matching', () => {
  test.each(METHODS)('%s reaches its own endpoint', async (method) => {
    expect((await app.call('any', { method })).headers.get('ran')).toBe(method);
  });

  test('HEAD and OPTIONS are answered for a GET, and another method is a 405', async () => {
    const head = await app.call('items/new', { method: 'HEAD' });
    expect([head.status, head.headers.get('content-length'), head.text]).toEqual([200, '8', '']);
    for (const [method, status] of [
      ['OPTIONS', 204],
      ['PUT', 405],
    ]) {
      const response = await app.call('items/new', { method });
      expect([response.status, response.headers.get('allow')]).toEqual([status, 'GET, HEAD, OPTIONS']);
    }
  });

  test('a fixed part comes before a parameter, which is decoded', async () => {
    expect(await outcome('items/new/')).toBe('200 the form');
    expect(await outcome('items/a%2Fb%20%C3%A9')).toBe('200 item a/b é');
    expect(await outcome('items')).toBe('404 There is no endpoint "/app/items"');
    for (const path of ['items/%E9', 'items/1?a=%E9']) expect(await outcome(path)).toMatch(/^400 .* not UTF-8/);
  });

  test('required parameters tell endpoints of one path apart', async () => {
    expect(await outcome('twin')).toBe('200 plain');
    expect(await outcome('twin?q=')).toBe('200 by query');
    expect(await outcome('twin', { headers: { version: '2.1' } })).toBe('200 second');
    expect(await outcome('twin', { headers: { version: '3' } })).toBe('200 plain');
  });

  test('only a whole secret matches, one that is not set matches nothing, and neither is shown', async () => {
    for (const key of ['old-key', 'new-key'])
      expect(await outcome(`hook?key=${key}`, { user: null })).toBe('200 hooked');
    for (const query of ['', 'key=', 'key=old-ke', 'key=old-key2', 'key=old-key&key=x'])
      expect(await outcome(`hook?${query}`)).toBe(
        '404 GET /app/hook needs the query parameter key to be its secret value',
      );
    for (const key of ['', 'undefined']) expect(await outcome('unset', { headers: { key } })).toMatch(/^404 /);
    expect(await outcome('unset', { user: null })).toBe('401 Log in first');
    expect(app.logged[0].msg).toBe('GET /app/unset matches no call, as the secret for Key is not set');
    expect(JSON.stringify(app.logged)).not.toContain('old-key');
  });

  test('parameters have their types, and a bad one is a 400 that names it', async () => {
    const path = 'desks/fx/3?since=2024-01-01';
    expect((await app.call(`${path}&tag=a,b&tag=c&all=true`, { headers: { 'x-ids': '1, 2' } })).json).toEqual({
      PATH: { DESK: 'fx', FLOOR: 3 },
      QUERY: { SINCE: Date.UTC(2024, 0), TAG: ['a,b', 'c'], ALL: true },
      IDS: [1, 2],
    });
    expect((await app.call(path)).json.QUERY).toEqual({ SINCE: Date.UTC(2024, 0), TAG: [] });
    expect(await outcome(path.replace('3', 'top'))).toMatch(/^400 The path parameter floor: .*number/);
    expect(await outcome(`${path}&all=true&all=false`)).toBe('400 The query parameter all is given twice');
  });
});

describe('negotiation', () => {
  test.each([
    ['*/*', 'text/csv'],
    ['application/*', 'application/json'],
    ['APPLICATION/JSON; charset=UTF-8', 'application/json'],
    ['text/csv;q=0.5, application/json;q=0.9', 'application/json'],
    ['text/*;q=0.5, text/csv;q=0.1', 'text/xml'],
    ['text/csv;q=0, */*', 'application/json'],
    ['application/json, */*', 'application/json'],
    ['application/xml', 'application/xml'],
    ['text/*;q=0, application/json;q=0, */*', 406],
    ['image/png', 406],
    ['nonsense', 406],
  ])('Accept: %s gives %s', async (accept, expected) => {
    const { status, type, headers } = await app.call('formats', { accept });
    expect([status === 200 ? type : status, headers.get('vary')]).toEqual([expected, 'accept']);
  });

  test('with no Accept it is the first type', async () => {
    const [response] = await once(app.open('formats').end(), 'response');
    expect(response.resume().headers['content-type']).toBe('text/csv; charset=utf-8');
  });

  test('with no produces, text ignores Accept and a value is JSON or a 406', async () => {
    expect(await app.call('twin', { accept: 'text/csv' })).toMatchObject({ status: 200, type: 'text/plain' });
    expect((await app.call('outer/inherits', { accept: 'text/csv' })).code).toBe('NOT_ACCEPTABLE');
  });

  test('a body of another type is a 415, and one with no type is of the first', async () => {
    for (const more of [{ type: 'text/xml' }, { type: 'nonsense' }, { headers: { 'content-encoding': 'gzip' } }])
      expect((await app.call('point', { json: { xAt: 1 }, ...more })).status).toBe(415);
    expect((await app.call('point', { body: Buffer.from('xAt: 1') })).json).toEqual({ X_AT: 1 });
  });

  test('bytes go in and out as they are', async () => {
    const body = Buffer.from([0, 255, 13, 10]);
    const type = 'application/octet-stream';
    expect(await app.call('bytes', { body, type })).toMatchObject({ bytes: body, type });
  });
});

describe('config', () => {
  test('an inner block overrides an outer one, key by key', async () => {
    const outer = await app.call('outer/inherits', { user: null });
    expect([outer.text, outer.headers.get('max-records')]).toEqual(['[{"xAt":1},{"xAt":2}]', '2']);
    expect((await app.call('outer/inner/own')).text).toBe('[\n  {\n    "xAt": 1\n  }\n]\n');
    expect((await app.call('outer/inner/own', { user: null })).status).toBe(401);
    const calls = new Set(app.logged.filter(({ status }) => status).map(({ msg }) => msg));
    expect([...calls]).toEqual(['GET /app/outer/inherits']);
  });

  test('an open endpoint knows a caller who is logged in', async () => {
    const names = await Promise.all(['ann', null, 'stranger'].map((user) => outcome('outer/who', { user })));
    expect(names).toEqual(['200 ann', '200 nobody', '200 nobody']);
  });

  test("a grouping's parsers and composers add their types, and a parser's result is checked", async () => {
    const text = { type: 'text/plain', body: '7' };
    expect(await outcome('converted/twice', text)).toBe('200 [{"X_AT":7},{"X_AT":7}]');
    expect(await outcome('converted/twice', { json: { xAt: 1 }, accept: 'text/html' })).toBe('200 <p>1<p>1');
    expect(await outcome('converted/twice', { ...text, body: 'seven' })).toMatch(/^400 X_AT/);
  });

  test.each([
    [() => new RangeError('far'), '416 '],
    [() => new TidewireError('SOLD_OUT', 'none left'), '410 Gone'],
    [() => new TypeError('odd'), '502 [{"CAUSE":"odd"}]'],
    [() => new TidewireError('NOT_AUTHORISED', 'not yours'), '403 not yours'],
  ])(
    'the innermost exception handler answers, and one for any Error leaves refusals alone (%#)',
    async (make, expected) => {
      thrown = make();
      expect(await outcome('converted/fails')).toBe(expected);
    },
  );

  test('an unexpected error gives only a reference to the log', async () => {
    const { status, error, headers } = await app.call('bad-header', { headers: { 'x-request-id': 'r-1' } });
    expect([status, headers.has('set-cookie')]).toEqual([500, false]);
    expect(error).toContain(app.logged.at(-1).reference);
    expect(app.logged.at(-1)).toMatchObject({ requestId: 'r-1', endpoint: 'GET /app/bad-header' });
    await app.call('items/7');
    expect(app.timed.slice(-2)).toEqual(['GET /app/bad-header INTERNAL_ERROR', 'GET /app/items/{id} OK']);
  });
});
