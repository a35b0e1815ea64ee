import type { Db, ReadDb } from '@tidewire/db';
import { showValue, TidewireError, type Row } from '@tidewire/model';
import { BUILT_IN_RIGHTS, Profile, ProfileRight, ProfileUser, Right } from '@tidewire/platform';
import { requireUser } from './users.js';

export async function requireProfile(db: ReadDb, name: string, field: string = 'NAME'): Promise<Row<typeof Profile>> {
  const profile = await db.get(Profile, { name });
  if (!profile) throw new TidewireError('RECORD_NOT_FOUND', `There is no profile ${showValue(name)}`, field);
  return profile;
}

export async function setProfilesOf(db: Db, userName: string, names: readonly string[]): Promise<void> {
  const held = await db.getRange(ProfileUser, { index: 'byUser', equals: { userName } }).toArray();
  const { stale, missing } = compare(held, 'profileName', names);
  await Promise.all(missing.map((name) => requireProfile(db, name, 'USER_PROFILES')));
  await db.deleteAll(ProfileUser, stale);
  await db.insertAll(
    ProfileUser,
    missing.map((profileName) => ({ profileName, userName })),
  );
}

export async function setMembersOf(db: Db, profileName: string, userNames: readonly string[]): Promise<void> {
  const held = await db.getRange(ProfileUser, { equals: { profileName } }).toArray();
  const { stale, missing } = compare(held, 'userName', userNames);
  await Promise.all(missing.map((userName) => requireUser(db, userName, 'USER_NAMES')));
  await db.deleteAll(ProfileUser, stale);
  await db.insertAll(
    ProfileUser,
    missing.map((userName) => ({ profileName, userName })),
  );
}

/** Codes that are not yet in RIGHT are added to it. */
export async function setRightsOf(db: Db, profileName: string, codes: readonly string[]): Promise<void> {
  const held = await db.getRange(ProfileRight, { equals: { profileName } }).toArray();
  const { stale, missing } = compare(held, 'rightCode', codes);
  await db.insertAll(
    Right,
    (await unlistedRights(db, missing)).map((code) => ({ code })),
  );
  await db.deleteAll(ProfileRight, stale);
  await db.insertAll(
    ProfileRight,
    missing.map((rightCode) => ({ profileName, rightCode })),
  );
}

export async function unlistedRights(db: ReadDb, codes: readonly string[]): Promise<string[]> {
  const listed = await db.getAllAsList(
    Right,
    codes.map((code) => ({ code })),
  );
  return codes.filter((_, at) => !listed[at]);
}

/** Makes or restores USER_ADMIN, which has the built-in rights, and gives its name. */
export async function saveAdminProfile(db: Db): Promise<string> {
  const name = 'USER_ADMIN';
  const held = await db.getRange(ProfileRight, { equals: { profileName: name } }).toArray();
  await db.upsert(Profile, { name, description: 'Looks after users and profiles', status: 'ENABLED' });
  await setRightsOf(db, name, [...held.map(({ rightCode }) => rightCode), ...BUILT_IN_RIGHTS]);
  return name;
}

/** Only the difference is written, so that the audit shows what changed. */
function compare<K extends string, R extends Record<K, string>>(
  held: readonly R[],
  key: K,
  values: readonly string[],
): { stale: R[]; missing: string[] } {
  const wanted = new Set(values);
  const stale = held.filter((row) => !wanted.delete(row[key]));
  return { stale, missing: [...wanted] };
}
