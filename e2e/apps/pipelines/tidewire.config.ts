import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  batchSource,
  csvDecoder,
  dbBatchQuery,
  DbOperation,
  defineApp,
  event,
  field,
  fileSource,
  kafkaSource,
  pipeline,
  pipelineManager,
  programmaticSource,
  txDbSink,
  z,
  type PipelineContext,
} from 'tidewire';
import { Entry, Order } from './tables.js';

/** The first process to come to this number in an input leaves a file with its pid, and hangs. */
export const HANG_AT = 5500;

async function enter(number: number, { name }: PipelineContext): Promise<DbOperation> {
  const marker = join(process.env.TIDEWIRE_DATA!, `${name}.hung`);
  if (number === HANG_AT && !existsSync(marker)) {
    writeFileSync(marker, String(process.pid));
    await new Promise(() => {});
  }
  return DbOperation.insert(Entry, { origin: name, number });
}

const files = pipeline('FILE')
  .source(fileSource('file://in?delay=20&readLockMinAge=0'))
  .split(csvDecoder({ number: field.int().notNull() }))
  .map(({ data }, context) => enter(data.number, context))
  .sink(txDbSink());

const poll = pipeline('POLL')
  .source(dbBatchQuery(Order, { index: 'primaryKey', batchSize: 3000 }))
  .map(({ number }, context) => enter(number, context))
  .sink(txDbSink());

const kafka = (bootstrapServers: string) =>
  pipeline('KAFKA')
    .source(
      kafkaSource({
        bootstrapServers,
        securityProtocol: 'PLAINTEXT',
        groupId: 'test',
        topic: 'numbers',
        keyDeserializer: 'string',
        valueDeserializer: (bytes) => Number(bytes.toString()),
        maxPollRecords: 3000,
        additionalConfig: { 'session.timeout.ms': 5000 },
      }),
    )
    .map(({ value }, context) => enter(value!, context))
    .sink(txDbSink());

const counting = batchSource(z.object({ upTo: z.int() }), ({ input }) =>
  Array.from({ length: input.upTo }, (_, at) => at + 1),
);
const batch = pipeline('BATCH').source(counting).map(enter).sink(txDbSink());
const sent = pipeline('SENT').source(programmaticSource<number>()).map(enter).sink(txDbSink());

const send = event('SEND', {
  input: z.object({ number: z.int() }),
  async onCommit({ details: { number }, db, nack }) {
    await pipelineManager(db).send(sent, number);
    if (number < 0) nack('Too small');
  },
});

const { KAFKA_SERVERS } = process.env;

export default defineApp({
  name: 'piped',
  tables: [Entry, Order],
  events: [send],
  pipelines: [files, poll, batch, sent, ...(KAFKA_SERVERS ? [kafka(KAFKA_SERVERS)] : [])],
  processes: { PIPELINES: { service: 'pipelines', replicas: 2 } },
});
