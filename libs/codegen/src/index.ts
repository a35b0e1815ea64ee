export { staleFiles, writeLibrary } from './write-library.js';
