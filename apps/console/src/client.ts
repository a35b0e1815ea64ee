import { Client, type Catalogue } from '@tidewire/client';
import { catalogueOf, defaultConnection } from '@tidewire/elements';
import { createHooks } from '@tidewire/react';
import { useSyncExternalStore } from 'react';

export const connection = defaultConnection();
export const { useConnection, useQuery } = createHooks(new Client(connection));

export function useCatalogue(): Catalogue | undefined {
  const { listen, get } = catalogueOf(connection);
  return useSyncExternalStore(listen, get);
}
