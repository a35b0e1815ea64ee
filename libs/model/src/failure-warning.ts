import { messageOf } from './errors.js';

const WARNING_INTERVAL_MS = 60_000;

/** Reports an app's function that throws, at most once a minute: it may throw for every row. */
export function failureWarning(consequence: string): (error: unknown) => void {
  let warnedAt = 0;
  return (error) => {
    if (Date.now() - warnedAt < WARNING_INTERVAL_MS) return;
    warnedAt = Date.now();
    process.emitWarning(`${consequence}: ${messageOf(error)}`, 'DefinitionWarning');
  };
}
