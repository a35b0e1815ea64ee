import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createRig } from '../../test/rig.js';
import { closeServers, httpServer } from '../../test/vendor-servers.js';
import { Template } from '../templates/template.js';
import { vendors } from '../vendors.js';

const OPTIONS = { allowedHosts: ['127.0.0.1'] };

let rig, hook;
beforeAll(async () => void (rig = await createRig()));
beforeEach(async () => {
  hook = await httpServer();
  await rig.use(OPTIONS);
});
afterEach(closeServers);
afterAll(() => rig.close());

const codeOf = async (line, body) => (await rig.call(line, body)).code;

describe('receivers', () => {
  test('are made, listed, changed and deleted, with a unique name and a fixed type', async () => {
    const given = {
      name: 'hook',
      type: 'http',
      labels: { team: 'fx', id: 'forged' },
      configurations: { url: hook.url },
    };
    const { id } = await rig.ok('POST receivers', given);
    expect((await rig.ok(`GET receivers/${id}`)).receiver).toMatchObject({
      ...given,
      id,
      labels: { team: 'fx', id, type: 'http' },
    });
    expect(await codeOf('POST receivers', given)).toBe(409);
    expect(await codeOf('POST receivers', { ...given, name: 'screen' })).toBe(409);
    expect(await codeOf(`PUT receivers/${id}`, { ...given, type: 'teams' })).toBe(400);
    expect(await codeOf('DELETE receivers/screen')).toBe(400);
    await rig.route('hook', 'T');
    await rig.ok(`PUT receivers/${id}`, { ...given, name: 'renamed' });
    expect((await rig.ok('GET receivers?labels[team]=fx')).receivers).toMatchObject([{ name: 'renamed' }]);
    expect(await rig.notify({ TOPIC: 'T' })).toMatchObject([{ status: 'published' }]);
    expect((await rig.call(`DELETE receivers/${id}`)).message).toContain('still uses');
    await rig.sql('DELETE FROM notify_route');
    await rig.ok(`DELETE receivers/${id}`);
    for (const each of [id, '0', '9'.repeat(30), 'x']) expect(await codeOf(`GET receivers/${each}`)).toBe(404);
  });

  test.each([
    [{ type: 'htpp' }, 'Did you mean http?'],
    [{ type: 'http', configurations: { url: 'ftp://127.0.0.1' } }, 'url'],
    [{ type: 'http', configurations: { url: 'http://a:b@127.0.0.1' } }, 'no user or password'],
    [{ type: 'pagerduty', configurations: {} }, 'service_key'],
    [{ type: 'slack_channel', configurations: { channel_name: 'ops' } }, 'parent_id'],
    [{ type: 'slack_channel', configurations: { channel_name: 'ops' }, parent_id: 'screen' }, 'of the type slack'],
    [{ type: 'screen', configurations: { entity_id_type: 'USER_NAME' } }, 'entity id'],
  ])('%j is refused', async (given, cause) => {
    expect(await rig.call('POST receivers', { name: 'r', ...given })).toEqual({
      code: 400,
      message: expect.stringContaining(cause),
    });
  });

  test('secrets are encrypted and never shown, outlast a change, and follow no change of address', async () => {
    const configurations = {
      url: hook.url,
      secret: 'a-signing-secret-1',
      headers: { authorization: 'Bearer header-secret' },
    };
    const id = await rig.receiver('hook', 'http', configurations);
    const message = await rig.send(id, {}, { receivers: [{ id, config: { secret: 'an-override-secret' } }] });
    const shown = JSON.stringify([message, await rig.ok('GET receivers'), await rig.ok('GET notifications')]);
    expect(shown + (await rig.everything())).not.toMatch(/signing-secret|header-secret|override-secret/);
    const authorizationAfter = async (changed) => {
      const { code } = await rig.call(`PUT receivers/${id}`, { name: 'hook', configurations: changed });
      await rig.send(id);
      return [code, hook.calls.at(-1).url.pathname, hook.calls.at(-1).headers.authorization];
    };
    expect(await authorizationAfter({ url: hook.url })).toEqual([200, '/', 'Bearer header-secret']);
    expect(await authorizationAfter({ url: `${hook.url}/moved` })).toEqual([400, '/', 'Bearer header-secret']);
    expect(await authorizationAfter({ url: `${hook.url}/moved`, secret: null })).toEqual([200, '/moved', undefined]);

    await rig.ok(`PUT receivers/${id}`, { name: 'hook', configurations });
    await rig.configure(OPTIONS, { TIDEWIRE_SECRET_KEY: 'n'.repeat(32) });
    await rig.startService();
    const failed = await rig.send(id);
    expect(failed.last_error).toContain('another TIDEWIRE_SECRET_KEY');
    await rig.ok(`PUT receivers/${id}`, { name: 'hook', configurations: { ...configurations, headers: undefined } });
    await rig.ok(`POST messages/${failed.id}/requeue`);
    await rig.finished();
    expect(hook.calls.at(-1).headers['webhook-id']).toBe(failed.id);
    await rig.configure(OPTIONS, { TIDEWIRE_SECRET_KEY: undefined });
    expect((await rig.call('POST receivers', { name: 'other', type: 'http', configurations })).message).toContain(
      'TIDEWIRE_SECRET_KEY',
    );
  });

  test('a screen receiver says whom it tells', async () => {
    const config = { entity_id_type: 'USER_NAME', entity_id: { not: 'a name' } };
    expect(await codeOf('POST notifications', { receivers: [{ id: 'screen', config }] })).toBe(400);
    await rig.send(await rig.receiver('all', 'screen', { entity_id_type: 'ALL' }), { title: 'Hi\0', text: 'There' });
    expect(await rig.sql('SELECT user_name, header, message FROM notify_alert')).toEqual([
      { user_name: 'admin', header: 'Hi\ufffd', message: 'There' },
    ]);
  });
});

test('subscriptions and their links are made, listed, changed and deleted', async () => {
  const receiver_id = await rig.receiver('hook', 'http', { url: hook.url });
  const given = {
    urn: 'fx',
    namespace: '3',
    match: { team: 'fx' },
    metadata: { owner: 'ann' },
    receivers: [{ id: 'screen' }],
  };
  const { id } = await rig.ok('POST subscriptions', given);
  const { subscription } = await rig.ok(`GET subscriptions/${id}`);
  expect(subscription).toMatchObject(given);
  expect(await codeOf('POST subscriptions', given)).toBe(409);
  expect(await codeOf('POST subscriptions', { urn: 'x', matches: { team: 'fx' } })).toBe(400);
  expect(await codeOf('POST subscriptions', { urn: 'x', receivers: [{ id: '999' }] })).toBe(404);
  const links = `subscriptions/${id}/receivers`;
  await rig.ok(`POST ${links}`, { receiver_id });
  await rig.ok(`PUT ${links}`, { receiver_id, labels: { by: 'ann' } });
  await rig.ok(`PUT subscriptions/${id}`, {
    ...subscription,
    match: { team: 'rates' },
    receivers: [{ id: receiver_id }],
  });
  expect((await rig.ok(`GET ${links}`)).subscription_receivers).toEqual([
    { subscription_id: id, receiver_id, labels: { by: 'ann' } },
  ]);
  const found = async (query) => (await rig.ok(`GET subscriptions?${query}`)).subscriptions.length;
  expect(
    await Promise.all(['match[team]=rates', 'match[team]=fx', 'namespace_id=4', 'metadata[owner]=ann'].map(found)),
  ).toEqual([1, 0, 0, 1]);
  await rig.ok(`DELETE ${links}?receiver_id=${receiver_id}`);
  expect(await codeOf('POST notifications', { labels: { team: 'rates' } })).toBe(400);
  await rig.ok(`DELETE subscriptions/${id}`);
  expect([
    await codeOf(`GET subscriptions/${id}`),
    await codeOf('PATCH subscriptions'),
    await codeOf('GET nothing'),
    await codeOf('GET templates/%00'),
  ]).toEqual([404, 405, 404, 400]);
});

test('notifications are listed newest first, by filter and by page', async () => {
  const id = await rig.receiver('hook', 'http', { url: hook.url });
  await rig.template('t', { http: 'a: 1' });
  for (const n of [1, 2, 3]) await rig.send(id, { n }, n === 2 ? { template: 't' } : {});
  const listed = async (query) => (await rig.ok(`GET notifications?${query}`)).notifications;
  const numbers = async (query) => (await listed(query)).map(({ data }) => data.n);
  const queries = [
    'type=event',
    'type=alert',
    'template=t',
    `receiver_selector[id]=${id}`,
    'receiver_selector[id]=x',
    `page_size=1&before=${(await listed(''))[0].id}`,
  ];
  expect(await Promise.all(queries.map(numbers))).toEqual([[3, 2, 1], [], [2], [3, 2, 1], [], [2]]);
});

describe('templates', () => {
  test("are saved, found and rendered with variables, and Siren's plain forms work as they are", async () => {
    const body =
      '- receiver_type: http\n  content: |\n    text: "[[ .greeting ]], {{.Data.name}}"\n    limit: [[ .limit ]]\n';
    const variables = [
      { name: 'greeting', type: 'string', default: 'Hello' },
      { name: 'limit', default: 5 },
    ];
    await rig.ok('PUT templates', { name: 'hi', body: 'old' });
    await rig.ok('PUT templates', { name: 'hi', body, variables, tags: ['fx'] });
    expect((await rig.ok('GET templates?tag=fx')).templates).toMatchObject([{ name: 'hi', body, variables }]);
    expect((await rig.ok('GET templates?tag=other')).templates).toEqual([]);
    expect((await rig.ok('POST templates/hi/render', { variables: { limit: '9' } })).body).toContain(
      '"Hello, {{.Data.name}}"\n    limit: 9',
    );
    await rig.send(
      await rig.receiver('hook', 'http', { url: hook.url }),
      { name: 'Ann', greeting: '{{ Hey' },
      { template: 'hi' },
    );
    expect(hook.calls[0].json).toEqual({ text: '{{ Hey, Ann', limit: 5, notification_type: 'event' });
    expect((await rig.call('POST notifications', { receivers: [{ id: 'screen' }], template: 'hi' })).message).toContain(
      'no entry for the receiver type screen',
    );
    await rig.ok('DELETE templates/hi');
    expect(await codeOf('GET templates/hi')).toBe(404);
  });

  test.each([
    'a: {% echo Data.x %}',
    'a: {% liquid echo Data.x %}',
    '{% include "x" %}',
    'a: {{ Data.x | nope }}',
    '{{ if eq .Data.x "y" }}a: 1{{ end }}',
    '{{ range .Data.x }}a: 1{{ end }}',
  ])('%s is refused as it is saved', async (content) =>
    expect(
      await codeOf('PUT templates', { name: 't', body: JSON.stringify([{ receiver_type: 'http', content }]) }),
    ).toBe(400),
  );

  const render = (content, data) =>
    new Template('t', JSON.stringify([{ receiver_type: 'http', content }]), []).render(
      'http',
      vendors.VENDOR_TYPES.http,
      [{ data, labels: {} }],
    );

  test.each(['\r\n', '\r'])('a body may have a byte-order mark and the line end %j', (end) => {
    const body = ['\ufeff- receiver_type: http', '  content: |', '    a: 1', '    b: 2'].join(end);
    expect(new Template('t', body, []).render('http', vendors.VENDOR_TYPES.http, [{ data: {}, labels: {} }])).toEqual({
      a: 1,
      b: 2,
    });
  });

  test('no value alters the structure, in any style of YAML', async () => {
    const content = `plain: {{ Data.x }}\ndouble: "<{{ Data.x }}>"\nsingle: '{{ Data.x }}'\nflow: [{{ Data.x }}, 1]\nblock: |-\n  {{ Data.x }}\nlast: true`;
    const pieces = fc.constantFrom(
      '"',
      "'",
      '\n',
      ': ',
      '- ',
      '#',
      '\\',
      '{',
      ']',
      ',',
      '&a',
      '*a',
      '{{ 1 }}',
      '$&',
      'null',
      '1',
      ' ',
      '\0',
      'é',
      '---',
    );
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: pieces }), async (x) => {
        expect(render(content, { x })).toEqual({
          plain: x,
          double: `<${x}>`,
          single: x,
          flow: [x, 1],
          block: x,
          last: true,
        });
      }),
      { seed: 1, numRuns: 150 },
    );
    expect(render('a: {{ Data.x }}', { x: { b: 1 } })).toEqual({ a: '{"b":1}' });
    expect(() => render('{{ Data.x }}: 1', { x: 'key' })).toThrow('cannot be a key');
    expect(() => render('{% for n in (1..999999999) %}a{% endfor %}', {})).toThrow('limit');
  });
});
