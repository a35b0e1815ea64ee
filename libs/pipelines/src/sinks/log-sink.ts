import { inspect } from 'node:util';
import type { Sink } from '../connector.js';
import { eachElement } from './function-sink.js';
import { DbOperation } from './db-operation.js';

function show(element: unknown): string {
  if (!(element instanceof DbOperation)) return inspect(element, { depth: 4, breakLength: Infinity, compact: true });
  const { operation, table, values } = element;
  const fields = Object.entries(values).map(
    ([name, value]) => `${name}: ${table.findColumn(name)?.show(value) ?? '?'}`,
  );
  return `${operation} ${table.name} { ${fields.join(', ')} }`;
}

/** Writes a line of the process's log for each element. */
export function logSink<Element>(format: (element: Element) => string = show): Sink<Element> {
  return {
    open: ({ log, name }) => ({
      write: (work) => eachElement(work, (element) => log.info(`${name}: ${format(element)}`)),
    }),
  };
}
