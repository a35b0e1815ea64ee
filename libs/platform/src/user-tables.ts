import { field, table, type Table } from '@tidewire/model';

const userName = field.string().minLength(1);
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
  },
  primaryKey: ['userName'],
  audit: true,
});

export const RightSummary = table('RIGHT_SUMMARY', {
  fields: { userName, rightCode: field.string() },
  primaryKey: ['userName', 'rightCode'],
});

export const USER_TABLES: readonly Table[] = [User, UserAttributes, RightSummary];
