// Written by "tidewire generate". Do not edit: change the app and generate again.

export * from './enums.js';
export * from './keys.js';
export * from './messages.js';
export * from './rows.js';
