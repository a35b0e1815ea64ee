import { literal, publicationName, type Transactions } from '@tidewire/db';
import { TidewireError, type DataModel } from '@tidewire/model';
import { parseLsn } from './lsn.js';
import type { ReplicationConnection } from './replication-connection.js';

export interface Slot {
  readonly name: string;
  /** Differs for another cluster, timeline, database or publication, whose positions mean something else. */
  readonly source: string;
  /** Where the slot can stream from. */
  readonly start: bigint;
  /** The end of the write-ahead log. */
  readonly end: bigint;
  readonly isNew: boolean;
}

interface Facts {
  readonly leads: boolean;
  readonly wal_level: string;
  readonly database: string;
  readonly publication: string | null;
}

/** Takes the lead among the app's relays and makes sure of a usable slot. Undefined if another relay leads. */
export async function claimSlot(
  connection: ReplicationConnection,
  model: DataModel,
  recreate: boolean,
): Promise<Slot | undefined> {
  const publication = literal(publicationName(model));
  const [facts] = await connection.query<Facts>(`SELECT
    pg_try_advisory_lock(hashtextextended(${literal(`tidewire relay ${model.name}`)}, 0)) AS leads,
    current_setting('wal_level') AS wal_level,
    (SELECT oid::text FROM pg_database WHERE datname = current_database()) AS database,
    (SELECT oid::text FROM pg_publication WHERE pubname = ${publication}) AS publication`);
  if (facts!.wal_level !== 'logical') {
    throw new TidewireError('UNAVAILABLE', `PostgreSQL needs wal_level = logical, and has ${facts!.wal_level}`);
  }
  if (!facts!.publication)
    throw new TidewireError('UNAVAILABLE', 'The database has no schema: run tidewire remap --commit');
  if (!facts!.leads) return undefined;

  const name = slotPrefixOf(model) + facts!.database;
  const [known] = await connection.query<{ start: string | null; wal_status: string }>(
    `SELECT confirmed_flush_lsn AS start, wal_status FROM pg_replication_slots WHERE slot_name = ${literal(name)}`,
  );
  const kept = recreate || known?.wal_status === 'lost' ? undefined : known?.start;
  if (known && !kept) await connection.query(`DROP_REPLICATION_SLOT ${name} WAIT`);
  const start = kept ?? (await createSlot(connection, name));
  const [system] = await connection.query<{ systemid: string; timeline: number; xlogpos: string }>('IDENTIFY_SYSTEM');
  const source = [system!.systemid, system!.timeline, facts!.database, facts!.publication].join('.');
  return { name, source, start: parseLsn(start), end: parseLsn(system!.xlogpos), isNew: !kept };
}

export async function retainedWalBytes(transactions: Transactions): Promise<number | undefined> {
  const text = `SELECT pg_current_wal_lsn() - restart_lsn FROM pg_replication_slots
    WHERE database = current_database() AND slot_name = $1::text || datoid`;
  const [[bytes] = []] = await transactions.statement((session) =>
    session.once(text, [slotPrefixOf(transactions.model)]),
  );
  return bytes ? Number(bytes) : undefined;
}

/** The database's oid follows, as slot names are shared by all the databases of a server. */
function slotPrefixOf({ name }: DataModel): string {
  return `tidewire_${name}_`;
}

async function createSlot(connection: ReplicationConnection, name: string): Promise<string> {
  const [slot] = await connection.query<{ consistent_point: string }>(
    `CREATE_REPLICATION_SLOT ${name} LOGICAL pgoutput (SNAPSHOT 'nothing')`,
  );
  return slot!.consistent_point;
}
