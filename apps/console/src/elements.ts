// /console/elements.js: all that a page with no build step needs.
export * from '@tidewire/client';
export * from '@tidewire/elements';
