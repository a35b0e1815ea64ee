import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import {
  hasCodes,
  noSuchUser,
  requireCodes,
  requireCustom,
  Viewers,
  type LiveViewer,
  type Viewer,
} from '@tidewire/access';
import type { QueryDefinition } from '@tidewire/app';
import { parse, type Criteria } from '@tidewire/criteria';
import { createReadDb, PoolStore, withinTime, type ReadDb } from '@tidewire/db';
import { TidewireError, type AnyRow } from '@tidewire/model';
import { PATIENCE } from '@tidewire/protocol';
import { Runtime } from '@tidewire/service';
import { Queries } from './queries.js';

const CATCH_UP_MS = 5000;
const POLL_MS = 20;

/** Decides whether a user may subscribe to a query. */
@Injectable()
export class Admission {
  private readonly viewers: Viewers;
  private readonly db: ReadDb;
  private lastTurn: Promise<void> = Promise.resolve();

  constructor(
    private readonly runtime: Runtime,
    private readonly queries: Queries,
  ) {
    this.viewers = new Viewers(runtime.transactions);
    this.db = createReadDb(runtime.app.model, new PoolStore(runtime.transactions));
  }

  /** Gives the criteria that the query adds. The caller must open the subscription before it awaits anything. */
  async admit(query: QueryDefinition, userName: string, details: AnyRow): Promise<Criteria | undefined> {
    const { permissions } = query.presentation;
    const { rights } = this.queries;
    const startedAt = Date.now();
    for (;;) {
      const known = rights.of(userName);
      const viewer = await this.viewers.load(userName);
      requireCodes(query.name, permissions, viewer);
      const criteria = await this.ask(query, viewer, details);
      // Opening may scan every row, so each gets a turn of the event loop to itself, and the process stays responsive.
      await (this.lastTurn = this.lastTurn.then(() => nextTurn()));
      if (Date.now() - startedAt > PATIENCE.timeoutMs)
        throw new TidewireError('UNAVAILABLE', 'The data server is too busy');
      // The feed may be behind the database, or may have brought a change meanwhile.
      const isCurrent = known && hasCodes(permissions, known.viewer);
      if (isCurrent && known === rights.of(userName)) return criteria;
      if (!isCurrent && Date.now() - startedAt > CATCH_UP_MS) {
        throw new TidewireError('UNAVAILABLE', 'The change feed has not yet brought this user and their rights');
      }
      await sleep(POLL_MS);
    }
  }

  /** The user as the feed has them now. Refuses if they have lost the query. */
  current(query: QueryDefinition, userName: string): LiveViewer {
    const live = this.queries.rights.of(userName);
    if (!live) throw noSuchUser(userName);
    requireCodes(query.name, query.presentation.permissions, live.viewer);
    return live;
  }

  /** Runs the query's own functions, which may read the database. Gives the criteria that they add. */
  async ask({ name, presentation }: QueryDefinition, user: Viewer, input: AnyRow): Promise<Criteria | undefined> {
    const { db } = this;
    const text = await withinTime(async () => {
      await requireCustom(name, presentation.permissions, user, input, db);
      return presentation.options.criteriaTemplate?.({ user, input, db });
    }, this.runtime.settings.timeoutSeconds * 1000);
    return parse(text ?? '', presentation.sharedColumns, { timeZone: this.runtime.settings.timeZone });
  }
}
