export { defineApp, type App, type AppOptions, type Demo, type DemoLogin } from './define-app.js';
export { settingsOf, type Definition, type Process, type ProcessOptions, type Service } from './processes.js';
export { parseOrderBy } from './resources/order-by.js';
export type { Presentation, RowStep } from './resources/presentation.js';
export { query, type QueryDefinition, type QueryOptions } from './resources/query.js';
export { request, type RequestDefinition, type RequestOptions } from './resources/request.js';
export type { Settings } from './settings.js';
