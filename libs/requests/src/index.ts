export { RequestRunner } from './request-runner.js';
