export { createSchema } from './remap.js';
