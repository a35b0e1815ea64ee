import type { WriteGuard } from '@tidewire/db';
import { Refusal } from '@tidewire/protocol';
import type { Nack } from '../context.js';
import { problemOf } from '../event-run.js';
import type { Route, StateGraph } from './state-graph.js';

/** `nack`, for where there is no event. */
export const refuse: Nack = (text, options) => {
  throw new Refusal([problemOf(text, options)]);
};

/** Lets a plain write through only if the machine would have made the very same one. */
export function guardFor(graph: StateGraph): WriteGuard {
  const requireNoHooks = ({ to, hooks }: Route, call: string): void => {
    if (hooks.length === 0) return;
    refuse(
      `The state machine of ${graph.table.name} has hooks for ${to}, which a plain write would skip: use its ${call}`,
    );
  };
  return {
    insert: (row) => requireNoHooks(graph.entry(graph.stateOf(row), refuse), 'create'),
    modify: (stored, values) => requireNoHooks(graph.change(stored, graph.stateOf(values), refuse), 'update'),
    delete: (stored) => graph.checkDelete(stored, refuse),
  };
}
