import { csvDecoder, DbOperation, defineApp, fileSource, pipeline, txDbSink } from 'tidewire';
import loadApp from '../load-app/tidewire.config.js';

const Trade = loadApp.model.table('TRADE');

const trades = pipeline('TRADES')
  .source(fileSource('file://in?delete=true&delay=20&readLockMinAge=0'))
  .split(csvDecoder(Trade))
  .map(({ data }) => DbOperation.insert(Trade, data))
  .sink(txDbSink());

export default defineApp({ name: 'bench', tables: [Trade], pipelines: [trades] });
