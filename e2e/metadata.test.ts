import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { EXTREMES } from '@tidewire/fixtures';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { startApp, TestClient } from 'tidewire/testing';
import described, { Order } from './apps/metadata/tidewire.config.js';
import { EveryType } from './apps/types/tidewire.config.js';
import { http } from './support.js';

let app, client;
beforeAll(async () => {
  app = await startApp(described, { dir: new URL('apps/metadata', import.meta.url) });
  client = await app.as('ann');
}, 120_000);
afterAll(() => app.stop());

const ask = (MESSAGE_TYPE, FEATURE) => client.call({ MESSAGE_TYPE, DETAILS: { FEATURE } });
const meta = async (feature) => (await ask('META_REQUEST', feature)).DETAILS;
const named = (entries) => Object.fromEntries(entries.map((entry) => [entry.NAME, entry]));

async function validators(feature, Validator = Ajv) {
  const { INBOUND, OUTBOUND } = await ask('JSON_SCHEMA_REQUEST', feature);
  const ajv = addFormats(new Validator({ strictSchema: true, strictTypes: true, allowUnionTypes: true }));
  return { inbound: ajv.compile(INBOUND), outbound: ajv.compile(OUTBOUND) };
}
const faults = (validate, message) => (validate(message) ? [] : validate.errors);

describe('the requests', () => {
  test('RESOURCES_REQUEST lists every resource, and each has metadata and valid schemas', async () => {
    const { MESSAGE_TYPE, RESOURCES } = await client.call({ MESSAGE_TYPE: 'RESOURCES_REQUEST' });
    expect(MESSAGE_TYPE).toBe('RESOURCES_REQUEST_ACK');
    expect(RESOURCES).toHaveLength(described.events.length + described.queries.length + described.requests.length);
    expect(RESOURCES).toEqual(
      expect.arrayContaining([
        { RESOURCE_NAME: 'EVENT_ORDER_INSERT', RESOURCE_TYPE: 'EVENT_HANDLER' },
        { RESOURCE_NAME: 'ALL_TYPES', RESOURCE_TYPE: 'DATASERVER' },
        { RESOURCE_NAME: 'TYPES', RESOURCE_TYPE: 'REQUEST_SERVER' },
      ]),
    );
    for (const { RESOURCE_NAME: NAME, RESOURCE_TYPE: TYPE } of RESOURCES.filter(
      (each) => each.RESOURCE_NAME !== 'EVENT_ENDLESS',
    )) {
      const feature = TYPE === 'REQUEST_SERVER' ? `REQ_${NAME}` : NAME;
      expect(await meta(feature)).toMatchObject({ NAME, TYPE });
      for (const Validator of [Ajv, Ajv2019]) await validators(feature, Validator);
    }
  });

  test.each([
    ['resources-request', 'RESOURCES_REQUEST', 'RESOURCES_REQUEST_ACK', 'RESOURCES_REQUEST_NACK'],
    ['meta-request?DETAILS[FEATURE]=TYPES', 'META_REQUEST', 'META_ACK', 'MSG_NACK'],
    ['json-schema-request?DETAILS[FEATURE]=TYPES', 'JSON_SCHEMA_REQUEST', 'JSON_SCHEMA_ACK', 'MSG_NACK'],
  ])('GET /%s is the same as on the WebSocket, and needs a login', async (path, type, ack, nack) => {
    const reply = await ask(type, 'TYPES');
    const headers = { SOURCE_REF: reply.SOURCE_REF };
    expect(await http(`${app.url}/${path}`, { token: client.token, headers })).toEqual({
      ...reply,
      status: 200,
      MESSAGE_TYPE: ack,
    });
    const refused = { MESSAGE_TYPE: nack, ERROR: [{ CODE: 'SESSION_NOT_FOUND' }] };
    expect(await http(`${app.url}/${path}`)).toMatchObject({ ...refused, status: 401 });
    const stranger = await TestClient.connect(app.url);
    expect(await stranger.call({ MESSAGE_TYPE: type }).finally(() => stranger.close())).toMatchObject(refused);
  });

  test.each([
    ['', 400, 'FEATURE_NOT_PROVIDED', 'needs a FEATURE'],
    ['?DETAILS[FEATURE]=ALL_TYPOS', 404, 'FEATURE_NOT_FOUND', 'Did you mean ALL_TYPES?'],
    ['?DETAILS[FEATURE]=BASKET', 404, 'FEATURE_NOT_FOUND', 'Did you mean EVENT_BASKET?'],
    ['?DETAILS[FEATURE]=EVENT_ENDLESS', 404, 'JSON_SCHEMA_NOT_FOUND', 'EVENT_ENDLESS'],
  ])('%j is refused with %d %s', async (search, status, CODE, text) => {
    for (const path of ['meta-request', 'json-schema-request']) {
      expect(await http(`${app.url}/${path}${search}`, { token: client.token })).toMatchObject({
        status,
        MESSAGE_TYPE: 'MSG_NACK',
        ERROR: [{ CODE, TEXT: expect.stringContaining(text) }],
      });
    }
  });
});

describe('field entries', () => {
  test("of a table's shape have its titles, labels and rules", async () => {
    const fields = named((await meta('EVENT_ORDER_INSERT')).FIELD);
    expect(Object.keys(fields)).toEqual(['CODE', 'SIDE', 'QUANTITY', 'LIMIT', 'DAY', 'DESK']);
    expect(fields).toMatchObject({
      CODE: {
        TYPE: 'STRING',
        UI_LABEL: 'Ticker',
        OPTIONAL: false,
        NULLABLE: false,
        MIN_LENGTH: 2,
        MAX_LENGTH: 6,
        PATTERN: '^[A-Z]+$',
      },
      SIDE: { TYPE: 'ENUM', VALID_VALUES: ['B', 'S'], VALUE_LABELS: ['Buy', 'S'], OPTIONAL: true, NULLABLE: false },
      QUANTITY: {
        TYPE: 'INT',
        JSON_TYPE: 'integer',
        UI_LABEL: 'Quantity',
        MIN: 1,
        MAX: 100,
        OPTIONAL: true,
        NULLABLE: true,
      },
      LIMIT: { TYPE: 'BIGDECIMAL', JSON_TYPE: 'string', PRECISION: 5, SCALE: 2, MIN: '0' },
      DAY: { TYPE: 'DATE', MIN: 1577836800000 },
    });
    expect((await meta('EVENT_ORDER_DELETE')).FIELD).toMatchObject([
      { NAME: 'ORDER_ID', OPTIONAL: false },
      { NAME: 'TIMESTAMP', OPTIONAL: false, JSON_TYPE: 'string' },
    ]);
  });

  test('of a zod schema nest', async () => {
    const { DESCRIPTION, FIELD } = await meta('EVENT_BASKET');
    expect(DESCRIPTION).toBe('Several orders at once');
    expect(named(FIELD)).toMatchObject({
      BASKET_NAME: { TYPE: 'STRING', UI_LABEL: 'Name', DESCRIPTION: 'What to call it', MIN_LENGTH: 1, OPTIONAL: false },
      ORDERS: {
        TYPE: 'ARRAY',
        MIN_ITEMS: 1,
        MAX_ITEMS: 2,
        ITEM: { FIELD: [{ UI_LABEL: 'Ticker' }, { VALUE_LABELS: ['Buy', 'S'] }] },
      },
      CONTACT: {
        TYPE: 'OBJECT',
        OPTIONAL: true,
        FIELD: [
          { NAME: 'EMAIL_ADDRESS', UI_LABEL: 'Email Address', FORMAT: 'email' },
          { TYPE: 'STRING', NULLABLE: true, OPTIONAL: false },
        ],
      },
      WEIGHTS: { VALUE: { FIELD: [{ NAME: 'LOT_SIZE', TYPE: 'INT', EXCLUSIVE_MIN: 0 }] } },
      URGENCY: { TYPE: 'ENUM', VALID_VALUES: ['low', 'high'], DEFAULT: 'low', OPTIONAL: true },
      UNITS: { TYPE: 'LONG', UI_LABEL: 'Units', MIN: 1, DEFAULT: 1 },
      DUE: { TYPE: 'DATETIME', UI_LABEL: 'Due', MIN: 0, NULLABLE: true },
      BOTH: { FIELD: [{ NAME: 'LEFT_PART' }, { NAME: 'RIGHT_PART' }] },
    });
  });

  test('of a union are merged, and an input that contains itself has a definition', async () => {
    expect((await meta('EVENT_PAY')).FIELD).toMatchObject([
      { NAME: 'PAY_BY', VALID_VALUES: ['card', 'cash'], OPTIONAL: false },
      { NAME: 'CARD_NUMBER', OPTIONAL: true },
      { NAME: 'AMOUNT', TYPE: 'DOUBLE', OPTIONAL: false },
    ]);
    const { FIELD, DEFINITIONS } = await meta('EVENT_TREE');
    expect(FIELD).toMatchObject([{ NAME: 'NODE_NAME' }, { NAME: 'CHILDREN', ITEM: { TYPE: 'REF' } }]);
    expect(DEFINITIONS[FIELD[1].ITEM.REF].FIELD).toEqual(FIELD);
  });

  test('of queries and requests describe the rows and the REQUEST', async () => {
    expect(named((await meta('ORDER')).FIELD)).toMatchObject({
      ORDER_ID: { TYPE: 'STRING', READ_ONLY: true, NULLABLE: false },
      CODE: { READ_ONLY: false },
      SIZE: { TYPE: 'ENUM', NULLABLE: true },
    });
    expect(await meta('SOME_ORDERS')).toMatchObject({
      FIELD: [
        { NAME: 'CODE', NULLABLE: true },
        { NAME: 'SIDE', NULLABLE: false },
        { NAME: 'DOUBLE', NULLABLE: true },
      ],
      INDEXES: [{ NAME: 'BY_SIDE', FIELDS: 'SIDE CODE' }],
    });
    expect((await meta('REQ_ORDER')).REQUEST_FIELD.map(({ NAME }) => NAME)).toEqual([
      'SIDE',
      'QUANTITY',
      'QUANTITY_FROM',
      'QUANTITY_TO',
    ]);
    expect(await meta('DEPTH')).toMatchObject({
      REQUEST_FIELD: [
        { NAME: 'TREE', TYPE: 'REF', OPTIONAL: false },
        { NAME: 'EXTRA', TYPE: 'INT', OPTIONAL: true },
      ],
      REPLY_FIELD: [{ NAME: 'DEPTH', NULLABLE: false }],
    });
    expect(await meta('PAIRED')).toMatchObject({
      REQUEST_FIELD: [
        { NAME: 'OTHER_ID', TYPE: 'INT', OPTIONAL: false },
        { NAME: 'ORDER_ID', OPTIONAL: true },
      ],
      REPLY_FIELD: [{ NULLABLE: false }, { NAME: 'SIZE', NULLABLE: true }, { NAME: 'OTHER_SIDE', NULLABLE: true }],
    });
  });
});

describe('INBOUND', () => {
  /** The inputs on which the schema and the service differ. Each reply must satisfy OUTBOUND. */
  async function disagreements(type, messages) {
    const { inbound, outbound } = await validators(type);
    const [differing, verdicts] = [[], new Set()];
    for (const message of messages) {
      const reply = await client.call({ MESSAGE_TYPE: type, VALIDATE: true, ...message });
      expect(faults(outbound, reply)).toEqual([]);
      verdicts.add(!reply.ERROR);
      if (inbound(JSON.parse(JSON.stringify(message))) !== !reply.ERROR)
        differing.push({ ...message, error: reply.ERROR?.[0].TEXT });
    }
    expect(verdicts.size).toBe(2);
    return differing;
  }
  const varied = (base, changes) =>
    Object.entries(changes).flatMap(([name, values]) =>
      values.map((value) => ({ DETAILS: { ...base, [name]: value } })),
    );

  test('agrees with the handler on every type of field', async () => {
    const common = [
      undefined,
      null,
      true,
      0,
      -1,
      1.5,
      32768,
      2 ** 31,
      1e30,
      '',
      'BUY',
      'abcde',
      '😀😀😀😀',
      'AAA=',
      '2024-02-29',
      [],
      {},
    ];
    const changes = Object.fromEntries(
      [...EveryType.stored.map(({ wireName }) => wireName), 'OTHER'].map((name) => [name, [...common]]),
    );
    changes.LARGE.push('9223372036854775807', '-9223372036854775808', '10000000000000000000', '1.5');
    changes.AMOUNT.push('1.5', '.5', '.', '0.00000000001', '1.500000000000', '9'.repeat(28), '9'.repeat(29));
    changes.MOMENT.push(
      '2025-09-27T14:00:00.100Z',
      '2025-09-27 14:00+02',
      '27/09/2025',
      253402300799999,
      253402300800000,
    );
    expect(await disagreements('EVENT_EVERY_TYPE_INSERT', [{}, ...varied({ ID: 1 }, changes)])).toEqual([]);
  });

  test("agrees on a field's rules", async () => {
    const changes = {
      CODE: [undefined, 'A', 'AB', 'ab', 'ABCDEF', 'ABCDEFG'],
      SIDE: ['B', 'S', 'Buy', null],
      QUANTITY: [0, 1, 100, 101],
      LIMIT: [-0.01, 0, 999.99, 1000, '999.99', '1000', '1.234'],
      DAY: [1577836799999, 1577836800000, '2020-01-01'],
      DESK: ['rates', 'RATES'],
      OWNER: ['bob'],
    };
    expect(await disagreements('EVENT_ORDER_INSERT', varied({ CODE: 'AB' }, changes))).toEqual([]);
  });

  test('agrees on nested inputs, unions and trees', async () => {
    const order = { CODE: 'AB' };
    const basket = varied(
      { BASKET_NAME: 'b', ORDERS: [order] },
      {
        BASKET_NAME: [undefined, '', 'a', 'big'],
        basketName: ['b'],
        ORDERS: [[], [order, order], [order, order, order], [{}], [{ code: 'AB' }], [{ ...order, QUANTITY: 1 }]],
        CONTACT: [
          null,
          { EMAIL_ADDRESS: 'a@example.com', PHONE: null },
          { EMAIL_ADDRESS: 'a', PHONE: null },
          { EMAIL_ADDRESS: 'a@example.com' },
        ],
        WEIGHTS: [{ anyKey: { LOT_SIZE: 1 } }, { anyKey: { LOT_SIZE: 0 } }, { anyKey: { LOT_SIZE: 1, MORE: 1 } }],
        URGENCY: ['high', 'HIGH'],
        UNITS: [0, 1, 1.5, '9007199254740993', 'many'],
        DUE: [null, -1, 0, '2025-01-01T00:00:00Z', 'soon'],
        RANGE: [[1], [1, 2], [1, 2, 3]],
        BOTH: [{ LEFT_PART: 1 }, { LEFT_PART: 1, RIGHT_PART: 2 }],
        WORD: ['abc', 'ABC'],
      },
    );
    const pay = varied({ AMOUNT: 1 }, { PAY_BY: ['cash', 'card', 'cheque'] }).concat({
      DETAILS: { PAY_BY: 'card', CARD_NUMBER: '1', AMOUNT: 1 },
    });
    const tree = varied(
      { NODE_NAME: 'a' },
      { CHILDREN: [[{ NODE_NAME: 'b', CHILDREN: [] }], [{ NODE_NAME: 'b', CHILDREN: [{}] }]] },
    );
    expect(await disagreements('EVENT_BASKET', basket)).toEqual([]);
    expect(await disagreements('EVENT_PAY', pay)).toEqual([]);
    expect(await disagreements('EVENT_TREE', tree)).toEqual([]);
  });

  test('agrees on the TIMESTAMP that STRICT needs', async () => {
    const { orderId, timestamp } = await app.db.insert(Order, { code: 'AB' });
    const messages = varied({ ORDER_ID: orderId }, { TIMESTAMP: [undefined, String(timestamp)] }).map((each) => ({
      ...each,
      VALIDATE: false,
    }));
    expect(await disagreements('EVENT_ORDER_MODIFY', messages)).toEqual([]);
  });

  test('agrees with the request server', async () => {
    const requests = (...all) => all.map((REQUEST) => ({ REQUEST }));
    const orders = requests(
      undefined,
      { SIDE: 'B*' },
      { SIDE: 1 },
      { QUANTITY: 0 },
      { QUANTITY: '*' },
      { QUANTITY: null },
      { QUANTITY: 1.5 },
      { CODE: 'AB' },
      { QUANTITY_FROM: 2 },
      { SIDE_FROM: 'B' },
    );
    const tree = { NODE_NAME: 'a', CHILDREN: [{ NODE_NAME: 'b' }] };
    const depths = requests(undefined, { TREE: tree }, { TREE: tree, EXTRA: -1 }, { TREE: { CHILDREN: [] } });
    expect(await disagreements('REQ_DEPTH', depths)).toEqual([]);
    const paging = [{ OFFSET: -1 }, { MAX_BYTES: 4095 }, { MAX_BYTES: 4096, VIEW_NUMBER: 1, COUNT_ROWS: true }];
    expect(
      await disagreements(
        'REQ_ORDER',
        paging.map((DETAILS) => ({ DETAILS })),
      ),
    ).toEqual([]);
    expect(await disagreements('REQ_ORDER', [...orders, { DETAILS: { MAX_ROWS: 0 } }])).toEqual([]);
    expect(
      await disagreements('REQ_PAIRED', requests(undefined, { OTHER_ID: 1 }, { OTHER_ID: null }, { ORDER_ID: 'x' })),
    ).toEqual([]);
  });
});

describe('OUTBOUND', () => {
  test('holds for the rows of requests and for the updates of a query, and is strict about them', async () => {
    const subscription = await client.subscribe('ALL_TYPES');
    await app.db.insertAll(EveryType, EXTREMES);
    await app.db.insert(Order, { code: 'AB' });
    await app.settled();
    await app.db.modify(EveryType, { id: 1, large: 2n ** 60n, name: null });
    await app.db.delete(EveryType, { id: 4 });
    await app.settled();
    const query = await validators('ALL_TYPES');
    const logon = { MESSAGE_TYPE: 'DATA_LOGON', DETAILS: { DATASOURCE_NAME: 'ALL_TYPES' } };
    const badLogon = { ...logon, DETAILS: { ...logon.DETAILS, MAX_ROWS: 0 } };
    const refused = await client.call(badLogon);
    expect([query.inbound(logon), query.inbound(badLogon), refused.MESSAGE_TYPE]).toEqual([true, false, 'LOGON_NACK']);
    const operations = subscription.messages.flatMap(({ ROW = [] }) => ROW.map((row) => row.DETAILS.OPERATION));
    expect(new Set(operations)).toEqual(new Set(['INSERT', 'MODIFY', 'DELETE']));
    expect([...subscription.messages, refused].flatMap((message) => faults(query.outbound, message))).toEqual([]);
    const masked = await client.subscribe('SOME_ORDERS');
    expect(masked.rows).toContainEqual({ CODE: null, SIDE: 'B', DOUBLE: null });
    expect(faults((await validators('SOME_ORDERS')).outbound, masked.messages.at(-1))).toEqual([]);

    for (const [name, REQUEST] of [['TYPES'], ['ORDER'], ['PAIRED', { OTHER_ID: 99 }]]) {
      const reply = await client.request(name, REQUEST);
      expect([reply.REPLY.length > 0, faults((await validators(`REQ_${name}`)).outbound, reply)]).toEqual([true, []]);
    }
    const { outbound } = await validators('TYPES');
    const reply = await client.request('TYPES');
    for (const wrong of [
      { AMOUNT: 1 },
      { TIMESTAMP: 1 },
      { DAY: '2024-02-29' },
      { SIDE: null },
      { ID: undefined },
      { MORE: 1 },
    ]) {
      expect([wrong, outbound({ ...reply, REPLY: [{ ...reply.REPLY[0], ...wrong }] })]).toEqual([wrong, false]);
    }
  });
});
