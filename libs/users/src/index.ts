export { createApiKey, revokeApiKey } from './api-keys.js';
export { profileEvents } from './profile-events.js';
export { saveAdminProfile, setProfilesOf } from './profiles.js';
export { userEvents } from './user-events.js';
export { enableUser, linkIdentity, requireUser, setStatus } from './users.js';
