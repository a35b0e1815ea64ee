import type { PasswordPolicy } from '@tidewire/access';
import type { EventDefinition } from '@tidewire/events';
import { DefinitionError, type Table } from '@tidewire/model';
import {
  BUILT_IN_RIGHTS,
  Profile,
  ProfileRight,
  ProfileUser,
  Right,
  RightSummary,
  User,
  UserActivity,
  UserApiKey,
  UserAttributes,
  UserLoginAudit,
} from '@tidewire/platform';
import { profileEvents, userEvents } from '@tidewire/users';
import { query, type QueryDefinition } from './query.js';
import type { RequestDefinition } from './request-definition.js';
import { request } from './request.js';

const ADMIN_QUERIES: Record<string, Table> = {
  ALL_USERS: User,
  ALL_USER_ATTRIBUTES: UserAttributes,
  ALL_USER_ACTIVITY: UserActivity,
  ALL_API_KEYS: UserApiKey,
  ALL_PROFILES: Profile,
  ALL_PROFILE_USERS: ProfileUser,
  ALL_PROFILE_RIGHTS: ProfileRight,
  ALL_RIGHTS: Right,
};

/** The gateway answers these itself, so an app's event would never be reached. */
const GATEWAY_EVENTS = ['CHANGE_USER_PASSWORD', 'HEARTBEAT', 'PASSWORD_RESET_ACTION', 'SELF_SERVICE_PASSWORD_RESET'];

export interface Resources {
  readonly events: readonly EventDefinition[];
  readonly queries: readonly QueryDefinition[];
  readonly requests: readonly RequestDefinition[];
}

/** What every app has for looking after its users. */
export function userResources(
  own: Partial<Resources>,
  policy: PasswordPolicy,
  knownRights: () => readonly string[],
): Resources {
  const clash = own.events?.find(({ name }) => GATEWAY_EVENTS.includes(name));
  if (clash) throw new DefinitionError(`The event ${clash.name} has a name that is Tidewire's own`);
  const permissions = { codes: BUILT_IN_RIGHTS };
  const queries = [
    ...Object.entries(ADMIN_QUERIES).map(([name, table]) => query<Table>(name, table, { permissions })),
    query('ALL_USER_RIGHTS', RightSummary, {
      filterForUser: ({ userName }, { user }) => userName === user.userName || BUILT_IN_RIGHTS.some(user.hasRight),
    }),
  ];
  const requests = [
    request('USER_LOGIN_AUDIT', UserLoginAudit, { by: ['userName', 'authAction', 'occurredAt'], permissions }),
  ];
  return { events: [...userEvents(policy), ...profileEvents(knownRights)], queries, requests };
}

/** The built-in resources, less those for which the app has its `own` of the same name. */
export function unlessReplaced(own: Partial<Resources>, builtIn: readonly Partial<Resources>[]): Resources {
  const kept = <D extends { name: string }>(of: (resources: Partial<Resources>) => readonly D[] | undefined): D[] =>
    builtIn.flatMap((each) => of(each) ?? []).filter(({ name }) => !of(own)?.some((each) => each.name === name));
  return {
    events: kept(({ events }) => events),
    queries: kept(({ queries }) => queries),
    requests: kept(({ requests }) => requests),
  };
}
