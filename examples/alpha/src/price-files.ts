import { csvDecoder, DbOperation, fileSource, pipeline, txDbSink } from 'tidewire';
import { InstrumentPrice } from './tables.js';

/** Loads files of INSTRUMENT_ID and LAST_PRICE that are dropped into inbox/prices, under the data folder. */
export const priceFiles = pipeline('PRICE_FILES')
  .source(fileSource('file://inbox/prices?move=.done&moveFailed=.failed'))
  .split(csvDecoder(InstrumentPrice, { fields: ['instrumentId', 'lastPrice'] }))
  // A bad line is kept in ALL_PIPELINE_SKIPS. A file that cannot be read to its end changes no price.
  .onOperationError(({ line }) => (line ? 'SKIP_ELEMENT' : undefined))
  .map(({ data }) => {
    if (data.lastPrice === null) throw new Error('LAST_PRICE is empty');
    return DbOperation.upsert(InstrumentPrice, data);
  })
  .onOperationError(() => 'SKIP_ELEMENT')
  .sink(txDbSink());
