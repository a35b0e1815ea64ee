export { saveTestUser, hasUsers, saveDemoUsers } from './demo-users.js';
export { Sessions, type UserSession } from './sessions.js';
export { newToken } from './tokens.js';
export * from './permissions/index.js';
