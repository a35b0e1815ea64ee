import type { Row } from '@tidewire/model';
import type { User, UserAttributes } from '@tidewire/platform';

/** A user, as permission rules see them. */
export interface Viewer {
  readonly userName: string;
  readonly companyId: string | null;
  readonly userType: string | null;
  /** ALL sees every entity of ENTITY_VISIBILITY. */
  readonly accessType: 'ALL' | 'ENTITY';
  hasRight(this: void, code: string): boolean;
}

type UserFacts = Pick<Row<typeof User>, 'userName' | 'status' | 'companyId'>;
type AttributeFacts = Partial<Pick<Row<typeof UserAttributes>, 'userType' | 'accessType'>>;

/** Null for a user who is missing or disabled. */
export function viewerOf(
  user: UserFacts | undefined,
  attributes: AttributeFacts | undefined,
  rights: Iterable<string>,
): Viewer | null {
  if (!user || user.status === 'DISABLED') return null;
  const codes = new Set(rights);
  return {
    userName: user.userName,
    companyId: user.companyId,
    userType: attributes?.userType ?? null,
    accessType: attributes?.accessType ?? 'ENTITY',
    hasRight: (code) => codes.has(code),
  };
}
