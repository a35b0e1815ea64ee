import { field, table, type Table } from '@tidewire/model';

const userName = field.string().minLength(1);
const profileName = field.string(100).minLength(1);
const rightCode = field.string().minLength(1);
const label = field.string(255);

export const User = table('USER', {
  fields: {
    userName,
    firstName: label,
    lastName: label,
    emailAddress: label,
    status: field.enum('ENABLED', 'DISABLED', 'PASSWORD_EXPIRED'),
    companyName: label,
    companyId: field.string(),
    domain: label,
  },
  primaryKey: ['userName'],
  audit: true,
});

export const UserAttributes = table('USER_ATTRIBUTES', {
  fields: {
    userName,
    userType: field.string(),
    /** ALL sees every entity, and ENTITY only those that are granted. */
    accessType: field.enum('ENTITY', 'ALL'),
    addressLine1: label,
    addressLine2: label,
    city: label,
    region: label,
    postalCode: field.string(),
    country: label,
    telephoneNumber: field.string(),
    mobileNumber: field.string(),
  },
  primaryKey: ['userName'],
  audit: true,
});

export const Profile = table('PROFILE', {
  fields: { name: profileName, description: label, status: field.enum('ENABLED', 'DISABLED') },
  primaryKey: ['name'],
  audit: true,
});

export const Right = table('RIGHT', {
  fields: { code: rightCode, description: label },
  primaryKey: ['code'],
  audit: true,
});

export const ProfileUser = table('PROFILE_USER', {
  fields: { profileName, userName },
  primaryKey: ['profileName', 'userName'],
  indices: { byUser: ['userName'] },
  audit: true,
});

export const ProfileRight = table('PROFILE_RIGHT', {
  fields: { profileName, rightCode },
  primaryKey: ['profileName', 'rightCode'],
  audit: true,
});

/** The rights of each user's enabled profiles. Triggers keep it, and undo any other write to it. */
export const RightSummary = table('RIGHT_SUMMARY', {
  fields: { userName, rightCode: field.string() },
  primaryKey: ['userName', 'rightCode'],
});

/** Apart from USER, so that a login neither adds to a user's history nor conflicts with an amendment. */
export const UserActivity = table('USER_ACTIVITY', {
  fields: { userName, lastLogin: field.dateTime(), online: field.boolean() },
  primaryKey: ['userName'],
});

/** Wrong passwords in a row. Deleting a user's row ends their lockout. */
export const UserLoginAttempt = table('USER_LOGIN_ATTEMPT', {
  fields: { userName, attempts: field.int().notNull(), lastAttemptAt: field.dateTime().notNull() },
  primaryKey: ['userName'],
});

export const UserLoginAudit = table('USER_LOGIN_AUDIT', {
  fields: {
    loginAuditId: field.autoIncrement(),
    /** Empty if there is no such user: what was typed may be a password. */
    userName: field.string(),
    authAction: field.enum('LOGIN', 'LOGOUT', 'SESSION_EXPIRED', 'REJECTED', 'FAILED_LOGIN', 'FAILED_LOGOUT'),
    ipAddress: field.string(),
    reason: label,
    occurredAt: field.dateTime().notNull(),
  },
  primaryKey: ['loginAuditId'],
  indices: { byUser: ['userName', 'occurredAt'] },
});

/** A program's way in. Deleting the row revokes the key, whose hash is kept elsewhere. */
export const UserApiKey = table('USER_API_KEY', {
  fields: {
    keyId: field.uuid(),
    userName: userName.notNull(),
    name: label,
    createdAt: field.dateTime().notNull(),
    expiresAt: field.dateTime(),
  },
  primaryKey: ['keyId'],
  indices: { byUser: ['userName'] },
  audit: true,
});

export const USER_TABLES: readonly Table[] = [
  User,
  UserAttributes,
  Profile,
  Right,
  ProfileUser,
  ProfileRight,
  RightSummary,
  UserActivity,
  UserLoginAttempt,
  UserLoginAudit,
  UserApiKey,
];

/** The rights that the platform's own events ask for. */
export const BUILT_IN_RIGHTS: readonly string[] = [
  'INSERT_USER',
  'AMEND_USER',
  'DELETE_USER',
  'ENABLE_USER',
  'DISABLE_USER',
  'INSERT_PROFILE',
  'AMEND_PROFILE',
  'DELETE_PROFILE',
  'CHANGE_PWD',
  'EXPIRE_PWD',
];
