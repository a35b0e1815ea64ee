import { literal, Store, type Catalogue, type Connection, type Subscription, type WireRow } from '@tidewire/client';

const RETRY_MS = 2000;
const stores = new WeakMap<Connection, Store<Catalogue | undefined>>();

/** What the user may use. It follows their rights, and is undefined until it has come. */
export function catalogueOf(connection: Connection): Store<Catalogue | undefined> {
  if (!stores.has(connection)) stores.set(connection, follow(connection));
  return stores.get(connection)!;
}

function follow(connection: Connection): Store<Catalogue | undefined> {
  const store = new Store<Catalogue | undefined>(undefined);
  let userName: string | undefined;
  let rights: Subscription<WireRow> | undefined;
  let latest = 0;

  async function load(): Promise<void> {
    const round = ++latest;
    if (connection.state.get().status !== 'online') return;
    const catalogue = await connection.get<Catalogue>('console/api/catalogue').catch(() => undefined);
    if (round !== latest) return;
    if (!catalogue) setTimeout(() => void (round === latest && load()), RETRY_MS);
    else if (JSON.stringify(catalogue) !== JSON.stringify(store.get())) store.set(catalogue);
  }

  function onState(): void {
    const { user } = connection.state.get();
    if (user?.userName !== userName) {
      userName = user?.userName;
      store.set(undefined);
      rights?.close();
      const own = { CRITERIA_MATCH: `USER_NAME == ${literal(userName ?? '')}`, MAX_ROWS: 10_000 };
      rights = user && connection.subscribe('ALL_USER_RIGHTS', own);
      rights?.listen(({ status }) => void (status === 'live' && load()));
    }
    void load();
  }

  connection.state.listen(onState);
  onState();
  return store;
}
