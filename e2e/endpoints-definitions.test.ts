import { expect, test } from '@jest/globals';
import {
  composeResponse,
  defineApp,
  endpoint,
  field,
  grouping,
  parseRequest,
  query,
  request,
  requiredValue,
  table,
  tableEvents,
  webHandlers,
  z,
} from 'tidewire';
import { currencies, Trade } from './apps/endpoints/tables.js';

const handle = () => 'hello';
const get = (path, options = {}) => endpoint('GET', path, { handle, ...options });
const appWith = (endpoints, name = 'shop') =>
  defineApp({
    name,
    tables: [Trade],
    events: tableEvents(Trade),
    queries: [query('ALL_TRADES', Trade)],
    requests: [request('TRADE', Trade)],
    endpoints,
  });
const atRoot = (path) => appWith([webHandlers({ basePath: '/', endpoints: [get(path)] })]);

test.each([
  ['all-trades', 'the query ALL_TRADES'],
  ['EVENT_TRADE_INSERT', 'the event TRADE_INSERT'],
  ['req-trade', 'the request TRADE'],
  ['event-login-auth', 'the message type EVENT_LOGIN_AUTH'],
  ['meta-request', 'the message type META_REQUEST'],
  ['', 'the WebSocket'],
  ['{anything}', 'every other resource'],
  ...['health', 'console', 'v1beta1', 'gwf', 'sso', 'open-api'].map((own) => [
    `${own}/more`,
    `the gateway's own /${own}`,
  ]),
])('the path /%s collides with %s', (path, owner) => {
  expect(() => atRoot(path)).toThrow(`The endpoint GET /${path} collides with ${owner}`);
});

test("a path below a query's, and a right that only an endpoint names, are taken", () => {
  expect(atRoot('all-trades/summary').endpoints).toHaveLength(1);
  expect(appWith([get('a', { permissions: { codes: ['RARE'] } })]).rights).toContain('RARE');
});

const Other = table('OTHER', { fields: { id: field.int() }, primaryKey: ['id'] });
const rule = currencies.of(({ currencyId }) => ({ currencyId }));
const version = (name) => get('a', { headers: { [name]: requiredValue('1') } });

test.each([
  ['Two endpoints are GET /shop/a/b', () => [get('a/b'), grouping('a', { endpoints: [get('b')] })]],
  ['no required parameter tells them apart', () => [version('V'), version('v')]],
  ['The paths /shop/{a} and /shop/{b} collide', () => [get('{a}'), endpoint('PUT', '{b}', { handle })]],
  ['has "a b" in its path', () => [get('a b')]],
  ['has no {ids} in its path. Did you mean id?', () => [get('{id}', { path: { ids: z.int() } })]],
  ['needs its method to be one of', () => [endpoint('get', 'a', { handle })]],
  ['has no option produce. Did you mean produces?', () => [get('a', { produce: ['text/csv'] })]],
  ['Did you mean maxRecords?', () => [get('a', { config: { maxRecord: 1 } })]],
  [
    'at config.multipart.maxFileSize',
    () => [grouping('a', { config: { multipart: { maxFileSize: -1 } }, endpoints: [] })],
  ],
  ['media types such as text/csv, not "csv"', () => [get('a', { produces: ['csv'] })]],
  ['needs query.a to be a zod schema', () => [get('a', { query: { a: 'string' } })]],
  ['accepts text/plain, so it needs a parser', () => [get('a', { body: z.int(), accepts: ['text/plain'] })]],
  ['produces text/html, so it needs a composer', () => [get('a', { output: Trade, produces: ['text/html'] })]],
  [
    'has a parser whose to',
    () => [get('a', { body: z.int(), config: { parsers: [parseRequest({ from: 'text', to: z.int() }, Number)] } })],
  ],
  [
    'has a composer whose from',
    () => [get('a', { output: [Trade], config: { composers: [composeResponse({ from: Trade }, String)] } })],
  ],
  ['variant 404 that any object fits', () => [get('a', { variants: { 404: z.object({}) } })]],
  ['requestAuth or responseAuth', () => [get('a', { permissions: { auth: rule } })]],
  ['needs auth to be a rule', () => [get('a', { permissions: { requestAuth: undefined } })]],
  ['filters its rows, so it needs an output', () => [get('a', { permissions: { responseAuth: rule } })]],
  ['hides qty', () => [get('a', { output: Trade, permissions: { hide: { qty: () => true } } })]],
  ['its requiresAuth is false', () => [get('a', { permissions: { codes: ['A'] }, config: { requiresAuth: false } })]],
  ["uses the table OTHER, which is not in the app's tables", () => [get('a', { output: [Other] })]],
  ['The auth map CCY uses the table USER_CURRENCY', () => [get('a', { permissions: { requestAuth: rule } })]],
  ['Did you mean summary?', () => [get('a', { openapi: { sumary: 'x' } })]],
])('start-up stops: %s', (message, endpoints) => {
  expect(() => appWith(endpoints())).toThrow(message);
});
