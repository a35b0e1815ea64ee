export { hasUsers, openSession, saveDemoUsers, saveTestUser, type Access } from './demo-users.js';
export * from './login/index.js';
export { requireGoodPassword, savePassword, type NewPassword } from './passwords.js';
export { Sessions } from './sessions.js';
export type { UserSession } from './token-finder.js';
export { hashToken, newToken } from './tokens.js';
export * from './permissions/index.js';
