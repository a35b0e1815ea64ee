export { loadApp } from './load-app.js';
