import type { Transactions } from '@tidewire/db';
import { TidewireError } from '@tidewire/model';
import { viewerOf, type Viewer } from './viewer.js';

type Facts = [string, 'ENABLED', string | null, string | null, 'ALL' | null, string | null];

export function noSuchUser(userName: string): TidewireError {
  return new TidewireError('NOT_AUTHORISED', `The user ${userName} is disabled, or no longer exists`);
}

/**
 * Reads users' rights from the database. Each answer comes from a read that began after it was asked for, so a right
 * that was withdrawn is never honoured. Those who ask while a read is under way share the next.
 */
export class Viewers {
  private next: { asked: Map<string, Promise<Viewer>>; result: Promise<Map<string, Viewer | null>> } | undefined;
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly transactions: Transactions) {}

  load(userName: string): Promise<Viewer> {
    if (!this.next) {
      const asked = new Map<string, Promise<Viewer>>();
      const result = this.last.then(() => {
        this.next = undefined;
        return this.read([...asked.keys()]);
      });
      this.next = { asked, result };
      this.last = result.catch(() => {});
    }
    const { asked, result } = this.next;
    let viewer = asked.get(userName);
    if (!viewer) {
      viewer = result.then((viewers) => viewers.get(userName) ?? Promise.reject(noSuchUser(userName)));
      asked.set(userName, viewer);
    }
    return viewer;
  }

  private async read(names: string[]): Promise<Map<string, Viewer | null>> {
    // The subquery hides the number of names from the planner, which would otherwise plan afresh for each.
    const rows = await this.transactions.statement((session) =>
      session.prepared(
        `SELECT user_name, status, company_id, user_type, access_type,
          (SELECT json_agg(right_code) FROM right_summary WHERE user_name = "user".user_name)
        FROM "user" LEFT JOIN user_attributes USING (user_name) WHERE user_name = ANY((SELECT $1::text[])::text[])`,
        [names],
      ),
    );
    return new Map(
      (rows as Facts[]).map(([userName, status, companyId, userType, accessType, rights]) => [
        userName,
        viewerOf(
          { userName, status, companyId },
          { userType, accessType: accessType ?? undefined },
          JSON.parse(rights ?? '[]') as string[],
        ),
      ]),
    );
  }
}
