import type { Catalogue, Connection, ConnectionState } from '@tidewire/client';
import { createContext, use, useEffect, useState, useSyncExternalStore, type DependencyList } from 'react';
import { catalogueOf } from './catalogue.js';

interface Host {
  readonly element: HTMLElement;
  readonly connection: Connection | undefined;
  defaultConnection(): Connection;
}

export const HostContext = createContext<Host>(undefined as never);

export function useConnection(): Connection {
  const host = use(HostContext);
  return host.connection ?? host.defaultConnection();
}

export function useConnectionState(): ConnectionState {
  const { state } = useConnection();
  return useSyncExternalStore(state.listen, state.get);
}

export function useCatalogue(): Catalogue | undefined {
  const store = catalogueOf(useConnection());
  return useSyncExternalStore(store.listen, store.get);
}

/** Fires a DOM event from the element. */
export function useEmit(): (type: string, detail: unknown) => void {
  const { element } = use(HostContext);
  return (type, detail) => element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

export interface Loaded<T> {
  readonly value?: T;
  readonly error?: Error;
  retry(this: void): void;
}

/** What `load` gives for the present `inputs`, and never what it gave for earlier ones. */
export function useLoaded<T>(load: () => Promise<T>, inputs: DependencyList): Loaded<T> {
  const [round, setRound] = useState(0);
  const [result, setResult] = useState<{ inputs: DependencyList; value?: T; error?: Error }>();
  const all = [...inputs, round];
  useEffect(() => {
    let isWanted = true;
    load().then(
      (value) => isWanted && setResult({ inputs: all, value }),
      (error: Error) => isWanted && setResult({ inputs: all, error }),
    );
    return () => void (isWanted = false);
  }, all);
  const current = result?.inputs.every((input, at) => input === all[at]) ? result : undefined;
  return { value: current?.value, error: current?.error, retry: () => setRound(round + 1) };
}
