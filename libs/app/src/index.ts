export { defineApp, type App, type AppOptions, type Demo, type DemoLogin } from './define-app.js';
export type { Definition, Process, ProcessOptions, Service } from './processes.js';
export { query, request, type QueryDefinition, type RequestDefinition, type RequestOptions } from './resources.js';
export type { Settings } from './settings.js';
