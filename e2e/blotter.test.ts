import { execSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { freePort } from '@tidewire/embedded';
import { until } from '@tidewire/fixtures';
import { TestClient } from 'tidewire/testing';
import { afterTest, descendantsOf, launch, tempFolder, untilGone } from '../tools/test/processes.js';
import { ALPHA, by, CLI, http, plainSql, printed, tidewire } from './support.js';

async function startDev(dataDir, port) {
  const run = launch([process.execPath, CLI, 'dev', '--app', ALPHA, '--data', dataDir, '--port', String(port)]);
  await until(() => expect(run.output).toContain('Ctrl-C stops everything'), 90_000);
  const url = `http://127.0.0.1:${port}`;
  const client = await TestClient.connect(url);
  afterTest(() => client.close());
  const password = /Password: +(\S+)/.exec(run.output)[1];
  const login = await client.call({
    MESSAGE_TYPE: 'EVENT_LOGIN_AUTH',
    DETAILS: { USER_NAME: 'JaneDee', PASSWORD: password },
  });
  const [trades, positions] = [await client.subscribe('ALL_TRADES'), await client.subscribe('ALL_POSITIONS')];
  return { run, url, password, token: login.SESSION_AUTH_TOKEN, trades, positions };
}

test('a trade goes from a post to every screen, follows plain SQL, and is there after a restart', async () => {
  const [dataDir, port] = [tempFolder(), await freePort()];
  const { run, url, token, password, trades, positions } = await startDev(dataDir, port);

  const processes = await printed('mon', dataDir);
  expect(processes.map(({ service, status }) => `${service} ${status}`)).toEqual(
    [
      'gateway',
      'relay',
      'event-handler',
      'data-server',
      'request-server',
      'consolidator',
      'pipelines',
      'scheduler',
      'notify',
    ].map((service) => `${service} RUNNING`),
  );
  expect(new Set(processes.map(({ pid }) => pid)).size).toBe(9);
  expect(await http(`${url}/health`)).toMatchObject({ status: 200, ready: true });
  const curl = /^ +(curl .*)$/m.exec(run.output)[1];
  expect(JSON.parse(execSync(curl, { encoding: 'utf8' })).MESSAGE_TYPE).toBe('EVENT_LOGIN_AUTH_ACK');

  const gold = () => positions.rows.find((row) => row.INSTRUMENT_ID === 'GLD');
  const before = await until(() => (expect(gold()).toBeDefined(), gold()));
  const DETAILS = { COUNTERPARTY_ID: 'ALDER', INSTRUMENT_ID: 'GLD', QUANTITY: 30, PRICE: 250.5, DIRECTION: 'SELL' };
  const ack = await http(`${url}/event-trade-insert`, { token, body: { DETAILS, REASON: 'Trim' } });
  expect(ack).toMatchObject({ status: 200, MESSAGE_TYPE: 'EVENT_ACK' });
  const [{ TRADE_ID }] = ack.GENERATED;
  const booked = () => trades.rows.find((row) => row.TRADE_ID === TRADE_ID);
  await until(() =>
    expect(booked()).toMatchObject({
      ...DETAILS,
      COUNTERPARTY_NAME: 'Alder & Finch Securities',
      INSTRUMENT_NAME: 'SPDR Gold Shares',
      CONSIDERATION: 7515,
      ENTERED_BY: 'JaneDee',
      TRADE_STATUS: 'NEW',
    }),
  );
  const [QUANTITY, value] = [before.QUANTITY - 30, before.VALUE - 7515];
  await until(() =>
    expect(gold()).toMatchObject({
      QUANTITY,
      VALUE: expect.closeTo(value, 6),
      NOTIONAL: QUANTITY * 247.2,
      PNL: expect.closeTo(QUANTITY * 247.2 - value, 6),
    }),
  );
  expect((await http(`${url}/req-trade-audit?REQUEST.TRADE_ID=${TRADE_ID}`, { token })).REPLY).toMatchObject([
    { AUDIT_EVENT_TYPE: 'EVENT_TRADE_INSERT', AUDIT_EVENT_USER: 'JaneDee', AUDIT_EVENT_TEXT: 'Trim', QUANTITY: 30 },
  ]);

  const { DATABASE_URL } = await printed('env', dataDir);
  await plainSql(DATABASE_URL, `UPDATE alpha.instrument SET instrument_name = 'Gold' WHERE instrument_id = 'GLD'`);
  await until(() => expect(booked().INSTRUMENT_NAME).toBe('Gold'));
  expect(trades.messages.at(-1).ROW.at(-1)).toEqual({
    INSTRUMENT_NAME: 'Gold',
    DETAILS: { OPERATION: 'MODIFY', ROW_REF: expect.any(String) },
  });

  const dev = (...flags) => tidewire(['dev', '--app', ALPHA, ...flags]);
  expect(await dev('--data', dataDir, '--port', '0')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^.*data folder.*in use.*\n$/),
  });
  expect(await dev('--data', tempFolder(), '--port', String(port))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(new RegExp(`^.*${port}.*\\n$`)),
  });

  const children = descendantsOf(run.pid);
  process.kill(-run.pid, 'SIGINT');
  expect(await run.closed).toBe(0);
  await untilGone(children);
  expect(run.output).not.toMatch(/WARN|ERROR|FATAL/);

  const again = await startDev(dataDir, port);
  expect(again.password).toBe(password);
  expect(again.trades.rows.sort(by('TRADE_ID'))).toEqual(trades.rows.sort(by('TRADE_ID')));
  expect(again.positions.rows.sort(by('POSITION_ID'))).toEqual(positions.rows.sort(by('POSITION_ID')));
  expect((await http(`${url}/req-trade?REQUEST.TRADE_ID=${TRADE_ID}`, { token })).REPLY).toMatchObject([DETAILS]);
}, 240_000);
