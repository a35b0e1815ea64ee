import type pg from 'pg';

/** Takes all of these advisory locks, which then last as long as the connection, or else lets go of all that it has. */
export async function tryLocks(client: pg.ClientBase, names: readonly string[]): Promise<boolean> {
  for (const name of names) {
    const { rows } = await client.query<{ taken: boolean }>(
      'SELECT pg_try_advisory_lock(hashtextextended($1, 0)) AS taken',
      [`tidewire ${name}`],
    );
    if (rows[0]!.taken) continue;
    await releaseLocks(client);
    return false;
  }
  return true;
}

export async function releaseLocks(client: pg.ClientBase): Promise<void> {
  await client.query('SELECT pg_advisory_unlock_all()');
}
