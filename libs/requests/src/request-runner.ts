import { lensOf, requireCodes, requireCustom, storedGrants, Viewers } from '@tidewire/access';
import type { RequestDefinition, Settings } from '@tidewire/app';
import { createReadDb, SessionStore, type Transactions } from '@tidewire/db';
import { readInput } from '@tidewire/events';
import { objectOf, type Message } from '@tidewire/protocol';
import { readDetails } from './details.js';
import { readPage, type Page } from './page.js';
import { readCustom } from './read-custom.js';
import { readSource } from './read-source.js';
import type { Asking } from './reading.js';
import { readSearch } from './search.js';
import { TimeLimit } from './time-limit.js';

/** Takes a request's message to its reply. */
export class RequestRunner {
  private readonly viewers: Viewers;

  constructor(
    private readonly transactions: Transactions,
    private readonly settings: Pick<Settings, 'timeoutSeconds' | 'timeZone'>,
  ) {
    this.viewers = new Viewers(transactions);
  }

  /** Gives the JSON text of `REP_<name>`. */
  async run(request: RequestDefinition, message: Message, userName: string): Promise<string> {
    const limit = new TimeLimit(`REQ_${request.name}`, request.timeoutSeconds ?? this.settings.timeoutSeconds);
    try {
      const { rows, paging } = await limit.within(() => this.answer(request, message, userName, limit));
      const head = JSON.stringify({ MESSAGE_TYPE: `REP_${request.name}`, SOURCE_REF: message.SOURCE_REF, ...paging });
      return `${head.slice(0, -1)},"REPLY":[${rows.join()}]}`;
    } finally {
      limit.clear();
    }
  }

  private async answer(
    request: RequestDefinition,
    message: Message,
    userName: string,
    limit: TimeLimit,
  ): Promise<Page> {
    const { timeZone } = this.settings;
    const { permissions, columns } = request.presentation;
    const type = `REQ_${request.name}`;
    const user = await this.viewers.load(userName);
    requireCodes(type, permissions, user);
    const given = objectOf(message, 'REQUEST');
    const input = request.reply ? await readInput(type, request.input, given) : readSearch(request, given);
    const details = readDetails(request, objectOf(message, 'DETAILS'), timeZone);

    // The limit is inside the transaction as well, so that work which never ends gives up its connection.
    return this.transactions.read((session) =>
      limit.within(async () => {
        session.deadline = limit.deadline;
        const store = new SessionStore(session);
        const db = createReadDb(session.model, store);
        await requireCustom(type, permissions, user, input, db);
        const lens = lensOf(permissions, user, await storedGrants(store, permissions.auth, user));
        const asking: Asking = { user, lens, input, details, store, db, limit, timeZone };
        const reading = request.reply ? readCustom(request, asking) : await readSource(request, asking);
        return readPage(columns, reading, asking);
      }),
    );
  }
}
