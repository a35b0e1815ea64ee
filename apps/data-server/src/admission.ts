import { setTimeout as sleep } from 'node:timers/promises';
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
import { createReadDb, PoolStore, type ReadDb } from '@tidewire/db';
import { TidewireError, type AnyRow } from '@tidewire/model';
import { Runtime } from '@tidewire/service';
import { Queries } from './queries.js';

const CATCH_UP_MS = 5000;
const POLL_MS = 5;

/** Decides whether a user may subscribe to a query. */
@Injectable()
export class Admission {
  private readonly viewers: Viewers;
  private readonly db: ReadDb;

  constructor(
    private readonly runtime: Runtime,
    private readonly queries: Queries,
  ) {
    this.viewers = new Viewers(runtime.transactions);
    this.db = createReadDb(runtime.app.model, new PoolStore(runtime.transactions));
  }

  /** Checks against the database, then waits for the feed to bring a user or a right that is newer than it. */
  async admit(query: QueryDefinition, userName: string, details: AnyRow): Promise<Criteria | undefined> {
    const { permissions } = query.presentation;
    const viewer = await this.viewers.load(userName);
    requireCodes(query.name, permissions, viewer);
    const criteria = await this.ask(query, viewer, details);
    for (const deadline = Date.now() + CATCH_UP_MS; ; await sleep(POLL_MS)) {
      const live = this.queries.rights.of(userName);
      if (live && hasCodes(permissions, live.viewer)) return criteria;
      if (Date.now() > deadline)
        throw new TidewireError('UNAVAILABLE', 'The change feed has not yet brought this user and their rights');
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
    await requireCustom(name, presentation.permissions, user, input, db);
    const text = await presentation.options.criteriaTemplate?.({ user, input, db });
    return parse(text ?? '', presentation.sharedColumns, { timeZone: this.runtime.settings.timeZone });
  }
}
