export type { Identity } from './identities.js';
export { loginDetails, type LoginDetails } from './login-details.js';
export { Logins } from './logins.js';
export { sweepSessions, TooManyLogins, type NewSession } from './session-rows.js';
export { DEFAULT_LOGIN_SETTINGS, loginSettingsSchema, type OidcSettings, type PasswordPolicy } from './settings.js';
