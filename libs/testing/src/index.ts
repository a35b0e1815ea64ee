export { startApp, type StartOptions, type TestApp } from './test-app.js';
export { TestClient, type Reply, type TestSubscription } from './test-client.js';
