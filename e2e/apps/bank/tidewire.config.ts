import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineApp, event, field, stateEvents, stateMachine, table, tableEvents, z } from 'tidewire';

export const Account = table('ACCOUNT', {
  fields: { id: field.int(), balance: field.int().notNull() },
  primaryKey: ['id'],
  audit: true,
});
export const Transfer = table('TRANSFER', {
  fields: {
    transferId: field.sequence('TF'),
    from: field.int(),
    to: field.int(),
    amount: field.int(),
    receipt: field.string(),
  },
  primaryKey: ['transferId'],
  uniqueIndices: { byReceipt: ['receipt'] },
});
/** Nothing but the handler's own check keeps two doctors of a ward from both leaving. */
export const Doctor = table('DOCTOR', {
  fields: { ward: field.int(), seat: field.int(), leftAs: field.string() },
  primaryKey: ['ward', 'seat'],
});
export const Claim = table('CLAIM', {
  fields: { claimId: field.autoIncrement(), name: field.int() },
  primaryKey: ['claimId'],
  indices: { byName: ['name'] },
});
export const Order = table('ORDER', {
  fields: { id: field.int(), state: field.enum('NEW', 'SHIPPED', 'CANCELLED') },
  primaryKey: ['id'],
  audit: true,
});

const orderStates = stateMachine(Order, 'state', {
  NEW: { initial: true, to: ['SHIPPED', 'CANCELLED'] },
  SHIPPED: {},
  CANCELLED: {},
});

const transfer = event('TRANSFER', {
  input: Transfer.insertShape.extend({ fails: z.boolean().optional() }),
  async onValidate({ details, verify, nack }) {
    const { balance } = await verify.hasEntry(Account, { id: details.from });
    return balance < details.amount ? nack('Overdrawn') : balance;
  },
  async onCommit({ details: { fails, ...details }, validated, db, ack }) {
    await db.modify(Account, { id: details.from, balance: validated - details.amount });
    if (fails) throw new Error('Failed half way');
    await db.modify(Account, {
      id: details.to,
      balance: (await db.get(Account, { id: details.to })).balance + details.amount,
    });
    return ack({ transferId: (await db.insert(Transfer, details)).transferId });
  },
});

const leave = event('LEAVE', {
  input: Doctor.keyShape,
  async onValidate({ details, verify, nack }) {
    if ((await verify.hasEntry(Doctor, { ward: details.ward, seat: 1 - details.seat })).leftAs)
      nack('The other has left');
  },
  onCommit: ({ details, db, userName }) => db.modify(Doctor, { ...details, leftAs: userName }),
});

const claim = event('CLAIM', {
  input: Claim.insertShape,
  async onCommit({ details, db, nack }) {
    if ((await db.getRange(Claim, { index: 'byName', equals: details }).toArray()).length > 0) nack('Taken');
    await db.insert(Claim, details);
  },
});

const wait = event('WAIT', {
  input: z.object({ file: z.string() }),
  async onCommit({ details }) {
    while (!existsSync(details.file)) await sleep(20);
  },
});

export default defineApp({
  name: 'bank',
  tables: [Account, Transfer, Doctor, Claim, Order],
  events: [transfer, leave, claim, wait, ...tableEvents(Account), ...stateEvents(orderStates)],
  processes: {
    TELLER: { service: 'event-handler', replicas: 2 },
    NARROW: { service: 'event-handler', serves: [wait], maxPending: 5 },
  },
});
