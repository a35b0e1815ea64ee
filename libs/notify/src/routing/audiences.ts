import { lensOf, storedGrants, Viewers, type AuthMap } from '@tidewire/access';
import type { ReadDb, Store } from '@tidewire/db';
import type { Notification } from '@tidewire/delivery';
import { Profile, ProfileUser, User } from '@tidewire/platform';
import type { Host } from '../host.js';

export interface Member {
  readonly userName: string;
  readonly emailAddress: string | null;
}

/** Finds the users whom an ENTITY_ID_TYPE and an ENTITY_ID stand for, once for each transaction. */
export class Audiences {
  private readonly known = new Map<string, Promise<Member[]>>();

  constructor(
    private readonly host: Host,
    private readonly db: ReadDb,
    private readonly store: Store,
  ) {}

  of(type: string, entityId: string | null | undefined, { sender, tableEntityId }: Notification): Promise<Member[]> {
    const id = type === 'ALL' ? '' : type === 'SELF' ? sender : entityId || tableEntityId;
    if (id === null) return Promise.resolve([]);
    const key = `${type} ${id}`;
    if (!this.known.has(key)) this.known.set(key, this.find(type, id));
    return this.known.get(key)!;
  }

  private async find(type: string, id: string): Promise<Member[]> {
    const { db } = this;
    if (type === 'SELF' || type === 'USER_NAME')
      return db.sql`SELECT user_name, email_address FROM ${User} WHERE status <> 'DISABLED' AND user_name = ${id}`;
    if (type === 'PROFILE_NAME') {
      return db.sql`
        SELECT user_name, email_address FROM ${User} member JOIN ${ProfileUser} USING (user_name)
        JOIN ${Profile} profile ON name = profile_name
        WHERE member.status <> 'DISABLED' AND profile.status = 'ENABLED' AND profile_name = ${id} ORDER BY user_name`;
    }
    const all =
      await db.sql<Member>`SELECT user_name, email_address FROM ${User} WHERE status <> 'DISABLED' ORDER BY user_name`;
    return type === 'ALL' ? all : this.whoSee(id, all);
  }

  /** By the same check as a query's rows. */
  private async whoSee(id: string, members: readonly Member[]): Promise<Member[]> {
    const map = this.host.config.visibility as AuthMap;
    const [column] = map.keyColumns;
    const entity = { [column!.name]: column!.acceptSought(id) };
    const auth = map.of(() => entity);
    const viewers = new Viewers(this.host.transactions);
    const verdicts = await Promise.all(
      members.map(async ({ userName }) => {
        const viewer = await viewers.load(userName).catch((error: { code?: string }) => {
          if (error.code !== 'NOT_AUTHORISED') throw error as Error;
        });
        if (!viewer) return false;
        const { admits } = lensOf({ auth }, viewer, await storedGrants(this.store, auth, viewer, [entity]));
        return admits?.(entity) ?? true;
      }),
    );
    return members.filter((_, at) => verdicts[at]);
  }
}
