import { batchSource, DbOperation, endpoint, pipeline, pipelineManager, reply, txDbSink, z } from 'tidewire';
import { Trade } from './tables.js';

const TradeIds = z.array(z.string());

export const tradeImport = pipeline('TRADE_IMPORT')
  .source(batchSource(TradeIds, ({ input }) => input))
  .map((tradeId) => DbOperation.insert(Trade, { tradeId }))
  .sink(txDbSink());

export const imports = [
  endpoint('POST', 'imports/{runId}', {
    body: TradeIds,
    async handle({ db, body, path: { runId } }) {
      await pipelineManager(db).execute(tradeImport, { input: body, runId });
      if (body.length === 0) throw new Error('Too late');
      return reply(202);
    },
  }),
  endpoint('GET', 'imports/{runId}', { handle: ({ db, path }) => pipelineManager(db).run(path.runId) }),
];
