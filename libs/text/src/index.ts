// For servers and browsers alike, so it imports nothing.
export * from './formula-guard.js';
export * from './letter-case.js';
