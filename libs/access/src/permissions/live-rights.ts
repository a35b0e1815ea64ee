import type { LiveRow, Mirror, RowChange, RowIndex } from '@tidewire/live';
import type { AnyRow, Table } from '@tidewire/model';
import { RightSummary, User, UserAttributes } from '@tidewire/platform';
import type { AuthMap } from './auth-map.js';
import type { Grants } from './auth.js';
import { viewerOf, type Viewer } from './viewer.js';

export interface LiveViewer {
  readonly viewer: Viewer;
  readonly grants: Grants;
  /** Differs after any change to what the user may see. */
  readonly version: number;
}

/** Users, their rights and the auth maps, kept current in a mirror: no subscriber and no row costs a database read. */
export class LiveRights {
  private readonly byUser = new Map<Table, RowIndex>();
  private readonly entries = new Map<AuthMap, Map<string, Set<LiveRow>>>();
  private readonly viewers = new Map<string, LiveViewer>();
  private changed = new Set<string>();
  private versions = 0;

  constructor(mirror: Mirror, maps: Iterable<AuthMap>) {
    for (const table of [User, UserAttributes, RightSummary]) {
      this.byUser.set(table, mirror.copyOf(table).index([table.column('userName')]));
      mirror.watch(table, (changes) => changes.forEach((change) => this.forget(change, 'userName')));
    }
    for (const map of new Set(maps)) {
      this.entries.set(map, new Map());
      mirror.watch(map.source, (changes) => changes.forEach((change) => this.index(map, change)));
    }
  }

  /** Null for a user who is missing or disabled. */
  of(userName: string): LiveViewer | null {
    const known = this.viewers.get(userName);
    if (known) return known;
    const rows = (table: Table): AnyRow[] => [...(this.byUser.get(table)!.rowsAt(userName) ?? [])];
    const rights = rows(RightSummary).map(({ rightCode }) => rightCode as string);
    const viewer = viewerOf(rows(User)[0] as never, rows(UserAttributes)[0], rights);
    if (!viewer) return null;
    const grants: Grants = (map, id) => {
      for (const { row } of this.entries.get(map)!.get(map.userColumn ? `${userName}\0${id}` : id) ?? []) {
        if (map.allows(viewer, row)) return true;
      }
      return false;
    };
    this.viewers.set(userName, { viewer, grants, version: ++this.versions });
    return this.viewers.get(userName)!;
  }

  /** Of the users who have been asked for, those whose view has changed since the last call. */
  takeChanged(): ReadonlySet<string> {
    const { changed } = this;
    if (changed.size > 0) this.changed = new Set();
    return changed.size > 0 ? changed : NOBODY;
  }

  private forget({ before, after }: RowChange, field: string): void {
    for (const row of [before, after])
      if (row && this.viewers.delete(row[field] as string)) this.changed.add(row[field] as string);
  }

  private index(map: AuthMap, change: RowChange): void {
    const entries = this.entries.get(map)!;
    const [from, to] = [change.before, change.after].map((row) => {
      const id = map.idOf(row);
      return id !== null && map.userColumn ? `${row![map.userColumn.name] as string}\0${id}` : id;
    });
    if (from !== null && entries.get(from!)!.delete(change.live) && entries.get(from!)!.size === 0)
      entries.delete(from!);
    if (to !== null) entries.set(to!, (entries.get(to!) ?? new Set<LiveRow>()).add(change.live));
    if (map.userColumn) return this.forget(change, map.userColumn.name);
    for (const [userName, { viewer }] of this.viewers) {
      const [was, is] = [change.before, change.after].map((row) => !!row && map.allows(viewer, row));
      if ((was !== is || (is && from !== to)) && this.viewers.delete(userName)) this.changed.add(userName);
    }
  }
}

const NOBODY: ReadonlySet<string> = new Set();
