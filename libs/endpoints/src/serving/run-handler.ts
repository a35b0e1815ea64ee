import { createDb, createReadDb, missingAwait, SessionStore, withinTime, type Store } from '@tidewire/db';
import { didYouMean, TidewireError } from '@tidewire/model';
import type { CallContext, WriteContext } from '../definition/context.js';
import { overLimit } from '../formats/reading.js';
import type { Call } from './call.js';
import { contentOf, type Content } from './content.js';
import { permit, type Input } from './permit.js';
import { Snapshot } from './snapshot.js';

const MIB = 2 ** 20;
/** The response of a handler that writes waits for the commit: in memory up to the first size, and then on disk. */
const HELD_RESPONSE = { memoryBytes: MIB, maxBytes: 4096 * MIB };

type ReadInput = () => Promise<Input>;

export function runHandler(call: Call, readInput: ReadInput): Promise<Content> {
  return call.route.readOnly ? runReading(call, readInput) : runWriting(call, readInput);
}

async function handle(call: Call, store: Store, input: Input, more: object): Promise<Content> {
  const { user, request, log, signal } = call;
  const lens = await permit(call, store, input);
  const context: CallContext = { userName: user?.userName, user, request, log, signal };
  return contentOf(call, await call.route.handle({ ...input, ...context, ...more } as never), lens);
}

async function runReading(call: Call, readInput: ReadInput): Promise<Content> {
  const { transactions } = call.host;
  const snapshot = new Snapshot(transactions, call.timeoutMs + 100);
  call.defer(() => snapshot.end());
  const db = createReadDb(transactions.model, snapshot);
  const content = await withinTime(async () => handle(call, snapshot, await readInput(), { db }), call.timeoutMs);
  // A slow client then holds no connection.
  if (!content.isLazy) await snapshot.end();
  return content;
}

async function runWriting(call: Call, readInput: ReadInput): Promise<Content> {
  const { host, route, timeoutMs } = call;
  const { transactions, settings } = host;
  const audit = { user: call.user?.userName, event: route.title };
  const deadline = Date.now() + timeoutMs;
  // The first reading is outside the transaction, which is then shorter, and never starts for a bad body.
  let unused: Input | undefined = await withinTime(readInput, timeoutMs, deadline);
  const attempt = async (store: SessionStore): Promise<[Content, Effects]> => {
    const input = unused ?? (await readInput());
    unused = undefined;
    const effects = new Effects(call, store);
    const db = createDb(transactions.model, store, { audit, optimisticConcurrency: settings.optimisticConcurrency });
    const content = await held(call, await handle(call, store, input, { db, ...effects.context }));
    if (effects.unfinished > 0) throw missingAwait();
    return [content, effects];
  };
  const [content, effects] = await transactions.write(
    audit,
    (session) => {
      const store = new SessionStore(session);
      session.deadline = deadline;
      return withinTime(() => store.turns.whole(attempt(store)), timeoutMs, deadline);
    },
    deadline,
  );
  for (const effect of effects.afterCommit)
    await withinTime(effect, timeoutMs).catch((err: unknown) => call.log.error({ err }, 'An afterCommit failed'));
  return content;
}

/** Nothing is sent before the commit, and a result that cannot be written undoes it. */
async function held(call: Call, content: Content): Promise<Content> {
  if (!content.chunks) return content;
  const spool = call.spool(HELD_RESPONSE.memoryBytes);
  await spool.fill(content.chunks, (size) => {
    if (size > HELD_RESPONSE.maxBytes) throw overLimit('The response', HELD_RESPONSE.maxBytes);
  });
  return { ...content, chunks: spool.chunks(), length: spool.size };
}

/** What one run of a handler has set going. */
class Effects {
  readonly afterCommit: (() => unknown)[] = [];
  unfinished = 0;

  constructor(
    private readonly call: Call,
    private readonly store: SessionStore,
  ) {}

  readonly context: WriteContext = {
    afterCommit: (effect) => void this.afterCommit.push(effect),
    triggerEvent: async (given, details, { userName = this.call.user?.userName, reason } = {}) => {
      const { events, runner } = this.call.host;
      const name = typeof given === 'string' ? given.replace(/^EVENT_/, '') : given.name;
      const event = events.find((each) => each.name === name);
      if (!event) {
        const names = events.map((each) => each.name);
        throw new Error(`The app has no event ${name}${didYouMean(name, names)}`);
      }
      if (userName === undefined)
        throw new TidewireError('SESSION_NOT_FOUND', `EVENT_${name} needs a user, and nobody is logged in`);
      this.unfinished++;
      try {
        const { generated, committed } = await runner.within(this.store, event, details, { userName, reason });
        this.afterCommit.push(committed);
        return generated;
      } finally {
        this.unfinished--;
      }
    },
  };
}
