import { endpoint, multipartEndpoint, TidewireError, z, type WriteContext } from 'tidewire';
import { INSERT_TRADE, VIEW_TRADES } from './access.js';
import { Trade } from './tables.js';
import { TradeView } from './views.js';

const FORMATS = ['application/json', 'text/csv', 'text/yaml', 'text/xml'];

const NewTrades = z.array(Trade.insertShape.required({ direction: true }));
const Booked = z.object({ tradeIds: z.array(z.string()) });

/** Through the event, so that each trade gets its checks, its position limit and its permissions. */
async function book(
  source: string,
  trades: z.output<typeof NewTrades>,
  triggerEvent: WriteContext['triggerEvent'],
): Promise<string[]> {
  const tradeIds: string[] = [];
  for (const [at, trade] of trades.entries()) {
    const [generated] = await triggerEvent('TRADE_INSERT', trade).catch((error: unknown) => {
      if (!(error instanceof TidewireError)) throw error;
      throw new TidewireError(error.code, `${source}, trade ${at + 1}: ${error.message}`, error.field);
    });
    tradeIds.push((generated as { tradeId: string }).tradeId);
  }
  return tradeIds;
}

const allTrades = endpoint('GET', 'all-trades', {
  output: [TradeView],
  produces: FORMATS,
  permissions: { codes: VIEW_TRADES.codes, responseAuth: VIEW_TRADES.auth },
  openapi: { summary: 'Every trade that the caller may see' },
  handle: ({ db }) => db.getBulk(TradeView),
});

const bookTrades = endpoint('POST', 'trades', {
  body: NewTrades,
  accepts: FORMATS,
  output: Booked,
  status: 201,
  permissions: { codes: INSERT_TRADE.codes },
  openapi: {
    summary: 'Book a list of trades: all of them, or none',
    requestBody: {
      example: [{ counterpartyId: 'HARBOR', instrumentId: 'AAPL', quantity: 100, price: 231.5, direction: 'BUY' }],
    },
  },
  handle: async ({ body, triggerEvent }) => ({ tradeIds: await book('The body', body, triggerEvent) }),
});

const uploadTrades = multipartEndpoint('upload-trades', {
  output: Booked,
  status: 201,
  permissions: { codes: INSERT_TRADE.codes },
  openapi: { summary: 'Book the trades in CSV, Excel, JSON, YAML or XML files: all of them, or none' },
  async handle({ body, triggerEvent }) {
    if (body.fileUploads.length === 0) throw new TidewireError('MISSING_FIELD', 'The form has no file');
    const booked: string[][] = [];
    for (const file of body.fileUploads)
      booked.push(await book(file.fileName, await file.read(NewTrades), triggerEvent));
    return { tradeIds: booked.flat() };
  },
});

/** They are served under the app's name, as in /alpha/all-trades. */
export const endpoints = [allTrades, bookTrades, uploadTrades];
