import {
  batchSource,
  connector,
  csvDecoder,
  csvEncoder,
  csvRawDecoder,
  dbBatchQuery,
  dbBulkQuery,
  dbBulkSubscribe,
  DbOperation,
  defineApp,
  event,
  field,
  fileSink,
  fileSource,
  httpSource,
  jmsSink,
  jmsSource,
  jsonLinesDecoder,
  kafkaSink,
  kafkaSource,
  logSink,
  notifyOnCompletion,
  pipeline,
  pipelineManager,
  programmaticSource,
  sendEventOnCompletion,
  table,
  txDbSink,
  txEventSink,
  typedHttpSource,
  z,
  type Db,
  type Decimal,
  type PipelineFile,
} from '../../src/index.js';
import { same } from './same.js';

const Price = table('PRICE', {
  fields: { code: field.string(), price: field.decimal().notNull(), note: field.text() },
  primaryKey: ['code'],
  indices: { byTime: ['timestamp'] },
});
const loaded = event('LOADED', { input: z.object({ name: z.string(), rows: z.int() }), onCommit: () => {} });
const files = pipeline('FILES').source(fileSource('file://in'));

const prices = files
  .split(csvDecoder(Price))
  .onOperationError(({ element }) => (same<PipelineFile>()(element), 'SKIP_ELEMENT'))
  .map(({ data, lineNumber }, { input }) => {
    same<Decimal>()(data.price);
    same<string | null | undefined>()(data.note);
    same<number>()(lineNumber);
    same<PipelineFile>()(input);
    return data.price.isZero() ? null : DbOperation.upsert(Price, data, { fields: ['price'] });
  })
  .sink(txDbSink())
  .onCompletion(
    sendEventOnCompletion(loaded, {
      userName: 'loader',
      buildEvent: ({ input, written }) => ({ name: input.name, rows: written }),
    }),
  )
  .onCompletion(notifyOnCompletion(({ input }) => ({ topic: 'PRICES', header: input.name })));

files.split(csvDecoder(Price, { fields: ['code'] })).map(({ data }) => same<{ code: string }>()(data));
files.split(csvDecoder({ count: field.int().notNull() })).map(({ data }) => same<number>()(data.count));
files.split(csvRawDecoder()).map(({ data }) => same<Record<string, string>>()(data));
files.split(jsonLinesDecoder(z.object({ id: z.int() }))).map(({ data }) => same<number>()(data.id));
files.map(async ({ name }) => (name ? 1 : undefined)).map((one) => same<1>()(one));
files.map(({ name }) => name).sink(fileSink('file://out', { fileName: ({ input }) => input.name }));
// @ts-expect-error A database sink takes operations.
files.split(csvDecoder(Price)).sink(txDbSink());
// @ts-expect-error The price is missing.
DbOperation.insert(Price, { code: 'a' });
// @ts-expect-error There is no such action.
files.map(() => 1).onOperationError(() => 'SKIP');
// @ts-expect-error The event needs its rows.
files.map(({ name }) => ({ name })).sink(txEventSink(loaded, { userName: 'loader' }));

const report = pipeline('REPORT')
  .source(dbBulkQuery(Price))
  .transform(csvEncoder(Price, { fields: ['code'] }))
  .sink(fileSink('file://out?fileName=prices.csv'));
pipeline('POLL')
  .source(dbBatchQuery(Price, { index: 'byTime' }))
  .map((row) => same<Decimal>()(row.price));
pipeline('COPY')
  .source(dbBulkSubscribe(Price))
  .filter((item) => item.operation === 'MODIFY')
  .map(({ previous }) => same<string>()(previous.code));
pipeline('GET')
  .source(httpSource({ request: () => '' }))
  .split(csvRawDecoder());
pipeline('LIST')
  .source(batchSource(() => [1]))
  .map((one) => same<number>()(one));
const asked = pipeline('ASKED')
  .source(
    typedHttpSource({
      input: z.object({ day: z.string() }),
      response: z.array(z.int()),
      request: ({ input }) => input.day,
    }),
  )
  .split((list) => list)
  .sink(logSink((one) => one.toFixed()));

const kafka = { bootstrapServers: '', topic: '' };
const records = pipeline('KAFKA').source(
  kafkaSource({ ...kafka, groupId: '', keyDeserializer: 'long', valueDeserializer: (bytes) => bytes.length }),
);
records.map(({ key, value }) => (same<bigint | null>()(key), same<number | null>()(value)));
const toKafka = kafkaSink({ ...kafka, clientId: '', keySerializer: 'string', valueSerializer: 'integer' });
records.map(({ value }) => ({ value })).sink(toKafka);
// @ts-expect-error The key is not text.
records.sink(toKafka);
const queue = { url: '', queueName: '' };
pipeline('JMS')
  .source(jmsSource(queue))
  .sink(jmsSink({ ...queue, buildMessage: ({ text }) => text }));

const numbers = pipeline('NUMBERS').source(programmaticSource<number>()).sink(logSink());
files.map(({ size }) => size).sink(connector(numbers));
// @ts-expect-error It takes numbers.
files.sink(connector(numbers));

defineApp({ name: 'prices', tables: [Price], pipelines: [prices, report, asked, numbers] });

declare const db: Db;
const manager = pipelineManager(db);
await manager.execute(report);
await manager.execute(asked, { input: { day: 'today' } });
await manager.send(numbers, 1, 2);
// @ts-expect-error It needs its input.
await manager.execute(asked);
// @ts-expect-error It is not a batch.
await manager.execute(prices);
// @ts-expect-error It takes numbers.
await manager.send(numbers, 'one');
