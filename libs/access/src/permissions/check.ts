import type { ReadDb, Store } from '@tidewire/db';
import { failureWarning, TidewireError, type AnyRow } from '@tidewire/model';
import { compileAuth, type Grants } from './auth.js';
import type { AnyPermissions } from './permissions.js';
import { storedGrants } from './stored-grants.js';
import type { Viewer } from './viewer.js';

// Every way in comes through here: events, queries and requests, over any transport.

export function hasCodes({ codes }: AnyPermissions, viewer: Viewer): boolean {
  return !codes || codes.some(viewer.hasRight);
}

export function requireCodes(resource: string, permissions: AnyPermissions, viewer: Viewer): void {
  if (hasCodes(permissions, viewer)) return;
  throw new TidewireError(
    'NOT_AUTHORISED',
    `${resource} needs the right ${permissions.codes!.join(' or ')}, which ${viewer.userName} lacks`,
  );
}

/** Whether `requireCustom` or `requireRows` could refuse this viewer anything. */
export function looksAtInput({ custom, auth }: AnyPermissions, viewer: Viewer): boolean {
  return !!custom || limitsRows(auth, viewer);
}

function limitsRows(auth: AnyPermissions['auth'], viewer: Viewer): boolean {
  return !!auth && !!compileAuth(auth, viewer, () => false);
}

export async function requireCustom(
  resource: string,
  { custom }: AnyPermissions,
  user: Viewer,
  input: AnyRow,
  db: ReadDb,
): Promise<void> {
  if (custom && (await custom({ user, input, db })) !== true) {
    throw new TidewireError('NOT_AUTHORISED', `${user.userName} may not use ${resource} in this way`);
  }
}

/** For input. The refusal says nothing of the rows, as the user may not see them. */
export async function requireRows(
  resource: string,
  { auth }: AnyPermissions,
  viewer: Viewer,
  store: Store,
  rowsOf: () => Promise<AnyRow[]>,
): Promise<void> {
  if (!auth || !limitsRows(auth, viewer)) return;
  const rows = await rowsOf();
  if (!rows.every(compileAuth(auth, viewer, await storedGrants(store, auth, viewer, rows))!)) {
    throw new TidewireError('NOT_AUTHORISED', `${viewer.userName} may not use ${resource} on this record`);
  }
}

/** What one viewer may see of a resource's rows. */
export interface Lens {
  /** Undefined if they see every row. */
  readonly admits: ((row: AnyRow) => boolean) | undefined;
  /** The fields that are null for them in some rows, or in all. */
  readonly hidden: ReadonlyMap<string, true | ((row: AnyRow) => boolean)>;
  /** The row as they see it. Filter and sort after this, so that a hidden value cannot be found out. */
  mask(this: void, row: AnyRow): AnyRow;
}

const warn = failureWarning('A field is hidden where its rule fails');

function orHidden<A, R>(test: (argument: A) => R): (argument: A) => R | true {
  return (argument) => {
    try {
      return test(argument);
    } catch (error) {
      warn(error);
      return true;
    }
  };
}

/** For output. */
export function lensOf({ auth, hide = {} }: AnyPermissions, viewer: Viewer, grants: Grants): Lens {
  const hidden = new Map<string, true | ((row: AnyRow) => boolean)>();
  for (const [name, rule] of Object.entries(hide)) {
    const verdict = rule && orHidden(rule)(viewer);
    if (verdict) hidden.set(name, typeof verdict === 'function' ? orHidden(verdict) : true);
  }
  const mask = (row: AnyRow): AnyRow => {
    let masked = row;
    for (const [name, test] of hidden) if (test === true || test(row)) masked = { ...masked, [name]: null };
    return masked;
  };
  return { admits: auth && compileAuth(auth, viewer, grants), hidden, mask };
}
