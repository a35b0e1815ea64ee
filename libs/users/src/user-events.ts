import {
  isGrantTable,
  requireGoodPassword,
  savePassword,
  type NewPassword,
  type PasswordPolicy,
} from '@tidewire/access';
import { modelOf, type Db } from '@tidewire/db';
import { event, type EventContext, type EventDefinition } from '@tidewire/events';
import { ProfileUser, User, UserApiKey, UserAttributes } from '@tidewire/platform';
import { z } from 'zod';
import { createApiKey, revokeApiKey } from './api-keys.js';
import { setProfilesOf } from './profiles.js';
import { enableUser, requireUser, setStatus } from './users.js';

const MAX_PROFILES = 1000;

const attributes = UserAttributes.insertShape.omit({ userName: true }).shape;
const besideUser = {
  ...attributes,
  userProfiles: z.array(ProfileUser.insertShape.shape.profileName).max(MAX_PROFILES).optional(),
};
const named = User.keyShape.pick({ userName: true });
const amendment = User.modifyShape.extend(besideUser);

type Named = { readonly userName: string };

/** Otherwise the last administrator could shut everyone out with one slip. */
function refuseSelf({ details, userName, nack }: EventContext<Named>, verb: string): void {
  if (details.userName === userName) nack(`Users cannot ${verb} themselves`, { field: 'userName' });
}

function requireRight({ user, nack }: EventContext<Named>, code: string): void {
  if (!user.hasRight(code))
    nack(`This change of STATUS needs the right ${code}`, { code: 'NOT_AUTHORISED', field: 'status' });
}

function fieldsOf<T extends object>(details: T, shape: object): T {
  return Object.fromEntries(Object.entries(details).filter(([name]) => name in shape)) as T;
}

/** What is left out stays as it is. */
async function saveBesideUser(db: Db, details: Omit<z.output<typeof amendment>, 'timestamp'>): Promise<void> {
  const { userName, userProfiles } = details;
  const changes = fieldsOf(details, UserAttributes.insertShape.shape);
  const stored = await db.get(UserAttributes, { userName });
  if (!stored) await db.insert(UserAttributes, changes);
  else if (Object.keys(changes).length > 1)
    await db.modify(UserAttributes, { ...changes, timestamp: stored.timestamp });
  if (userProfiles) await setProfilesOf(db, userName, userProfiles);
}

export function userEvents(policy: PasswordPolicy): EventDefinition[] {
  const oneTime = (userName: string, password: string, field: string): NewPassword => ({
    userName,
    password,
    field,
    isOneTime: true,
  });
  return [
    event('INSERT_USER', {
      input: User.insertShape.extend({ ...besideUser, oneTimePassword: z.string().nullish() }),
      permissions: { codes: ['INSERT_USER'] },
      secret: true,
      async onValidate({ details: { userName, oneTimePassword } }) {
        if (typeof oneTimePassword !== 'string') return undefined;
        const password = oneTime(userName, oneTimePassword, 'ONE_TIME_PASSWORD');
        await requireGoodPassword(policy, password);
        return password;
      },
      async onCommit({ details, db, ack, validated: password }) {
        await db.insert(User, fieldsOf(details, User.insertShape.shape));
        await saveBesideUser(db, details);
        if (password) await savePassword(db, policy, password);
        return ack({ userName: details.userName });
      },
    }),
    event('AMEND_USER', {
      input: amendment,
      permissions: { codes: ['AMEND_USER'] },
      async onValidate(context) {
        const stored = await requireUser(context.db, context.details.userName);
        const { status = stored.status } = context.details;
        if (status === stored.status) return stored;
        if (stored.status === 'DISABLED' || status === 'ENABLED') requireRight(context, 'ENABLE_USER');
        if (status === 'PASSWORD_EXPIRED') requireRight(context, 'EXPIRE_PWD');
        if (status === 'DISABLED') requireRight(context, 'DISABLE_USER');
        if (status === 'DISABLED') refuseSelf(context, 'disable');
        return stored;
      },
      async onCommit({ details, db, validated: stored }) {
        await db.modify(User, {
          ...fieldsOf(details, User.modifyShape.shape),
          timestamp: details.timestamp ?? stored.timestamp,
        });
        await saveBesideUser(db, details);
      },
    }),
    event('DELETE_USER', {
      input: named,
      permissions: { codes: ['DELETE_USER'] },
      onValidate: (context) => refuseSelf(context, 'delete'),
      async onCommit({ details: { userName }, db }) {
        await db.delete(User, await requireUser(db, userName));
        // Otherwise the next user of this name would inherit them.
        for (const grants of modelOf(db).tables.filter(isGrantTable)) {
          await db.deleteAll(grants, db.getRange(grants, { equals: { userName } }));
        }
      },
    }),
    event('ENABLE_USER', {
      input: named,
      permissions: { codes: ['ENABLE_USER'] },
      onCommit: ({ details, db }) => enableUser(db, details.userName),
    }),
    event('DISABLE_USER', {
      input: named,
      permissions: { codes: ['DISABLE_USER'] },
      onValidate: (context) => refuseSelf(context, 'disable'),
      onCommit: ({ details, db }) => setStatus(db, details.userName, 'DISABLED'),
    }),
    event('EXPIRE_USER_PASSWORD', {
      input: named.extend({ password: z.string().nullish() }),
      permissions: { codes: ['EXPIRE_PWD'] },
      secret: true,
      async onCommit({ details: { userName, password }, db }) {
        const { status } = await requireUser(db, userName);
        if (typeof password === 'string') await savePassword(db, policy, oneTime(userName, password, 'PASSWORD'));
        else if (status === 'ENABLED') await setStatus(db, userName, 'PASSWORD_EXPIRED');
      },
    }),
    event('SET_USER_PASSWORD', {
      input: named.extend({ password: z.string() }),
      permissions: { codes: ['CHANGE_PWD'] },
      secret: true,
      async onCommit({ details, db }) {
        const { userName, timestamp } = await requireUser(db, details.userName);
        // Changes nothing, but leaves an audit row that says who set the password.
        await db.modify(User, { userName, timestamp });
        await savePassword(db, policy, { ...details, field: 'PASSWORD' });
      },
    }),
    event('CREATE_API_KEY', {
      input: UserApiKey.insertShape.omit({ createdAt: true }),
      // A key is as good as a password.
      permissions: { codes: ['CHANGE_PWD'] },
      secret: true,
      onCommit: async ({ details, db, ack }) => ack(await createApiKey(db, details)),
    }),
    event('REVOKE_API_KEY', {
      input: UserApiKey.keyShape.pick({ keyId: true }),
      permissions: { codes: ['CHANGE_PWD', 'DISABLE_USER'] },
      onCommit: ({ details, db }) => revokeApiKey(db, details.keyId),
    }),
  ];
}
