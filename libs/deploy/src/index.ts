export { deployFiles, type DeployOptions } from './deploy-files.js';
export { makeSecrets, type ServerAddresses } from './secrets.js';
export { compareFiles, writeFiles, type Comparison } from './write-files.js';
