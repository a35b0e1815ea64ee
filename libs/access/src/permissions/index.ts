export { authMap, entityVisibility, isGrantTable, type AuthMap, type EntityVisibility } from './auth-map.js';
export { allOf, anyOf, mapRulesOf, type Auth, type Grants } from './auth.js';
export { hasCodes, lensOf, looksAtInput, requireCodes, requireCustom, requireRows, type Lens } from './check.js';
export { checkPermissionBlock, type AnyPermissions, type Permissions, type ReadPermissions } from './permissions.js';
export { isInScope, scopeOf, type Scope } from './scope.js';
export { storedGrants } from './stored-grants.js';
export { type Viewer } from './viewer.js';
export { noSuchUser, Viewers } from './viewers.js';
export { LiveRights, type LiveViewer } from './live-rights.js';
