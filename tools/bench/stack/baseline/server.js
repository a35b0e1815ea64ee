// What a TypeScript team would write by hand: Feathers 5 with knex and socket.io, in one process.
import { createServer } from 'node:http';
import { feathers } from '@feathersjs/feathers';
import socketio from '@feathersjs/socketio';
import knex from 'knex';

const db = knex({ client: 'pg', connection: process.env.DATABASE_URL, pool: { min: 16, max: 16 } });
const app = feathers().configure(socketio({ transports: ['websocket'] }));

app.use('trades', {
  create: ({ counterparty_id, instrument_id, quantity, price, direction, notes }) =>
    db.transaction(async (trx) => {
      const counterparty = await trx('counterparty').where({ counterparty_id }).first();
      const instrument = await trx('instrument').where({ instrument_id }).first();
      if (!counterparty || !instrument) throw new Error('Unknown counterparty or instrument');
      const values = { counterparty_id, instrument_id, quantity, price, direction, notes, entered_by: 'JaneDee' };
      const [trade] = await trx('trade').insert(values).returning('*');
      await trx('trade_audit').insert({ ...trade, event_type: 'TRADE_INSERT', event_user: 'JaneDee' });
      const signed = direction === 'BUY' ? quantity : -quantity;
      await trx('position')
        .insert({ instrument_id, quantity: signed, value: signed * price })
        .onConflict('instrument_id')
        .merge({
          quantity: trx.raw('position.quantity + excluded.quantity'),
          value: trx.raw('position.value + excluded.value'),
        });
      return {
        ...trade,
        ...instrument,
        counterparty_name: counterparty.counterparty_name,
        consideration: quantity * price,
      };
    }),
});

app.use('subscriptions', {
  async create(_data, { connection }) {
    app.channel('trades').join(connection);
    return {};
  },
});
app.service('trades').publish(() => app.channel('trades'));

const server = createServer();
await app.setup(server);
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
