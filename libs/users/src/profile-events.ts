import type { Db } from '@tidewire/db';
import { event, type EventDefinition, type ValidateContext } from '@tidewire/events';
import { didYouMean, showValue } from '@tidewire/model';
import { Profile, Right, User } from '@tidewire/platform';
import { z } from 'zod';
import { requireProfile, setMembersOf, setRightsOf, unlistedRights } from './profiles.js';

const MAX_RIGHTS = 10_000;
const MAX_MEMBERS = 100_000;
const MAX_WARNINGS = 50;

const lists = {
  rightCodes: z.array(Right.insertShape.shape.code).max(MAX_RIGHTS).optional(),
  userNames: z.array(User.insertShape.shape.userName).max(MAX_MEMBERS).optional(),
};

interface Lists {
  readonly rightCodes?: readonly string[];
  readonly userNames?: readonly string[];
}

/** Each list replaces the whole of the old one. One that is left out stays as it is. */
async function saveLists(db: Db, name: string, { rightCodes, userNames }: Lists): Promise<void> {
  if (rightCodes) await setRightsOf(db, name, rightCodes);
  if (userNames) await setMembersOf(db, name, userNames);
}

/** `knownRights` gives the codes that the app asks for. */
export function profileEvents(knownRights: () => readonly string[]): EventDefinition[] {
  const warnOfUnknownRights = async ({
    details: { rightCodes = [] },
    db,
    warn,
  }: ValidateContext<Lists>): Promise<void> => {
    const known = knownRights();
    const unknown = await unlistedRights(
      db,
      rightCodes.filter((code) => !known.includes(code)),
    );
    for (const code of unknown.slice(0, MAX_WARNINGS)) {
      warn(`Nothing in the app asks for the right ${showValue(code)}${didYouMean(code, known)}`, {
        field: 'rightCodes',
      });
    }
  };
  return [
    event('INSERT_PROFILE', {
      input: Profile.insertShape.extend(lists),
      permissions: { codes: ['INSERT_PROFILE'] },
      onValidate: warnOfUnknownRights,
      async onCommit({ details: { rightCodes, userNames, ...profile }, db, ack }) {
        const { name } = await db.insert(Profile, profile);
        await saveLists(db, name, { rightCodes, userNames });
        return ack({ name });
      },
    }),
    event('AMEND_PROFILE', {
      input: Profile.modifyShape.extend(lists),
      permissions: { codes: ['AMEND_PROFILE'] },
      onValidate: warnOfUnknownRights,
      async onCommit({ details: { rightCodes, userNames, ...profile }, db }) {
        const { name, timestamp } = await requireProfile(db, profile.name);
        await db.modify(Profile, { ...profile, timestamp: profile.timestamp ?? timestamp });
        await saveLists(db, name, { rightCodes, userNames });
      },
    }),
    event('DELETE_PROFILE', {
      input: Profile.keyShape.pick({ name: true }),
      permissions: { codes: ['DELETE_PROFILE'] },
      onCommit: async ({ details, db }) => void (await db.delete(Profile, await requireProfile(db, details.name))),
    }),
  ];
}
