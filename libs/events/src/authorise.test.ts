import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { entityVisibility } from '@tidewire/access';
import { field, table } from '@tidewire/model';
import { codeOf, startEvents } from '../test/harness.js';
import { tableEvents } from './index.js';

const Desk = table('DESK', { fields: { deskId: field.string() }, primaryKey: ['deskId'] });
const Deal = table('DEAL', {
  fields: { id: field.autoIncrement(), book: field.string().default('A/0') },
  primaryKey: ['id'],
}).derive('deskId', field.string(), ({ book }) => book.split('/')[0]);
const desks = entityVisibility(Desk);

let app;
beforeAll(async () => {
  app = await startEvents([Deal, desks.table], tableEvents(Deal, { permissions: { auth: desks.of((deal) => deal) } }));
  await app.db.insert(desks.table, { userName: 'ann', deskId: 'A' });
});
afterAll(() => app.close());

test('a rule on a derived field sees it as the input and the defaults would make it', async () => {
  const send = (name, details) => app.send(name, details).then(codeOf);
  expect([await send('DEAL_INSERT', {}), await send('DEAL_INSERT', { BOOK: 'B/1' })]).toEqual([
    'ACK',
    'NOT_AUTHORISED',
  ]);
  expect([
    await send('DEAL_MODIFY', { ID: 1, BOOK: 'A/1' }),
    await send('DEAL_MODIFY', { ID: 1, BOOK: 'B/1' }),
  ]).toEqual(['ACK', 'NOT_AUTHORISED']);
});
