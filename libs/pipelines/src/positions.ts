import type { Db } from '@tidewire/db';
import { PipelinePosition } from '@tidewire/platform';

export async function readPositions(db: Db, source: string): Promise<Map<string, string>> {
  const rows = await db.getRange(PipelinePosition, { equals: { source } }).toArray();
  return new Map(rows.map(({ part, position }) => [part, position]));
}

export async function savePosition(db: Db, source: string, part: string, position: string): Promise<void> {
  await db.sql`INSERT INTO ${PipelinePosition} (source, part, position) VALUES (${source}, ${part}, ${position})
    ON CONFLICT (source, part) DO UPDATE SET position = excluded.position`;
}

export async function forgetPosition(db: Db, source: string, part: string): Promise<void> {
  await db.sql`DELETE FROM ${PipelinePosition} WHERE source = ${source} AND part = ${part}`;
}
