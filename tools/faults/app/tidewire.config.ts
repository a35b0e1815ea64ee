import {
  consolidator,
  count,
  DbOperation,
  defineApp,
  entityVisibility,
  event,
  field,
  job,
  Notify,
  pipeline,
  pipelineManager,
  programmaticSource,
  query,
  request,
  sqlTask,
  sum,
  table,
  tableEvents,
  txDbSink,
  view,
  z,
} from 'tidewire';

const Desk = table('DESK', { fields: { deskId: field.string(), deskName: field.string() }, primaryKey: ['deskId'] });

const Entry = table('ENTRY', {
  fields: {
    entryId: field.sequence('EN'),
    /** Not unique, so that an event that took effect twice shows. */
    ref: field.string(),
    deskId: field.string().notNull(),
    amount: field.decimal(30, 6).notNull(),
    serial: field.long(),
    day: field.date(),
    memo: field.text(),
  },
  primaryKey: ['entryId'],
  indices: { byRef: ['ref'] },
  audit: true,
});

const Total = table('TOTAL', {
  fields: { deskId: field.string(), entries: field.int(), amount: field.decimal(36, 6) },
  primaryKey: ['deskId'],
});

const Copy = table('COPY', { fields: { copyId: field.autoIncrement(), ref: field.string() }, primaryKey: ['copyId'] });

/** A rule adds one for each row of COPY. */
const Echo = table('ECHO', { fields: { echoId: field.autoIncrement(), ref: field.string() }, primaryKey: ['echoId'] });

const Tick = table('TICK', {
  fields: { tickId: field.autoIncrement(), dueAt: field.dateTime() },
  primaryKey: ['tickId'],
});

const ticks = job('TICKS', {
  schedule: { cron: '*/2 * * * * *' },
  catchUp: true,
  task: sqlTask('INSERT INTO tick (due_at) VALUES ({{.SCHEDULE_TIME}})'),
});

const EntryView = view('ENTRY_VIEW', Entry)
  .join('desk', Desk, ({ root }) => ({ deskId: root.deskId }))
  .select(({ root, desk }) => ({ ...root, deskName: desk.deskName }));

const visibility = entityVisibility(Desk);
const ownDesks = visibility.of(({ deskId }: { deskId: string }) => ({ deskId }));

const copies = pipeline('COPIES')
  .source(programmaticSource<string>())
  .map((ref) => DbOperation.insert(Copy, { ref }))
  .sink(txDbSink());

const book = event('BOOK', {
  input: Entry.insertShape.extend({ refuses: z.boolean() }),
  async onCommit({ details: { refuses, ...entry }, db, ack, nack }) {
    const { entryId } = await db.insert(Entry, entry);
    await db.insert(Notify, { topic: 'BOOKED', header: entry.ref });
    await pipelineManager(db).send(copies, entry.ref);
    if (refuses) nack('Refused after writing');
    return ack({ entryId });
  },
});

const addOne = event('ADD_ONE', {
  input: z.object({ entryId: z.string(), deskId: z.string() }),
  async onCommit({ details: { entryId, deskId }, db, verify }) {
    const { amount } = await verify.hasEntry(Entry, { entryId });
    await db.modify(Entry, { entryId, deskId, amount: amount.plus(1) });
  },
});

export default defineApp({
  name: 'ledger',
  tables: [Desk, Entry, Total, Copy, Echo, Tick, visibility.table],
  events: [book, addOne, ...tableEvents(Echo)],
  queries: [query('ALL_ENTRIES', EntryView, { permissions: { auth: ownDesks } }), query('ALL_TOTALS', Total)],
  requests: [request('ENTRY', Entry, { by: ['ref'] })],
  consolidators: [
    consolidator('TOTALS', Entry, Total, {
      groupBy: ({ deskId }) => ({ deskId }),
      select: { entries: count(), amount: sum(({ amount }) => amount) },
    }),
  ],
  pipelines: [copies],
  jobs: [ticks],
  rules: true,
  notify: { gateways: { hook: { type: 'http', url: process.env.HOOK_URL! } }, leaseSeconds: 10, sendTimeoutSeconds: 5 },
  settings: { streamReplicas: 3, databasePoolSize: 5 },
});
