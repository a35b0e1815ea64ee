import { createDb, literal, qualified, Session, SessionStore } from '@tidewire/db';
import { upperSnake, type DataModel } from '@tidewire/model';
import type pg from 'pg';
import { REMAP_EVENT } from '../audit-ddl.js';
import type { DataStep, DataStepContext } from '../data-step.js';
import type { Draft } from './draft.js';

/** A new database has no data of an earlier shape, so its steps count as done. */
export function stepChange(model: DataModel, step: DataStep, isNewDatabase: boolean): Draft {
  const record = (wasRun: boolean): string =>
    `INSERT INTO ${qualified(model, 'tidewire_data_step')} (name, was_run) VALUES (${literal(step.name)}, ${wasRun})`;
  const subject = model.name;
  if (isNewDatabase) {
    const description = `Skip the data step ${step.name}, as the database is new`;
    return { subject, description, sql: { dataSteps: [record(false)] } };
  }
  // A printed plan must not be run with the step left out.
  const stop = `BEGIN RAISE '%', ${literal(`Only tidewire remap --commit can run the data step ${step.name}`)}; END`;
  return {
    subject,
    description: `Run the data step ${step.name}`,
    sql: { dataSteps: [`DO ${literal(stop)}`] },
    run: async (client) => void (await client.query(record(await runStep(client, model, step)))),
  };
}

async function runStep(client: pg.ClientBase, model: DataModel, step: DataStep): Promise<boolean> {
  const session = new Session(model, client);
  const context: DataStepContext = {
    db: createDb(model, new SessionStore(session), { audit: { event: REMAP_EVENT, reason: step.name } }),
    async has(table, field = 'recordId') {
      const name = qualified(model, typeof table === 'string' ? table.toLowerCase() : table.sqlName);
      const text = 'SELECT FROM pg_attribute WHERE attrelid = to_regclass($1) AND attname = $2';
      return (await session.once(text, [name, upperSnake(field).toLowerCase()])).length > 0;
    },
  };
  let isDue: boolean;
  try {
    isDue = step.when ? await step.when(context) : true;
    if (isDue) await step.run(context);
  } finally {
    await session.close();
  }
  if (session.failure) throw session.failure as Error;
  return Boolean(isDue);
}
