import { registerHooks } from 'node:module';

const SDK = new URL('tidewire.js', import.meta.url).href;

// A package that the app imports is loaded by Node, which would give it a second copy of every class.
registerHooks({
  resolve: (specifier, context, next) =>
    specifier === 'tidewire' ? { url: SDK, shortCircuit: true } : next(specifier, context),
});
