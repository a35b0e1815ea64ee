import { TidewireError } from '@tidewire/model';
import { compare } from './compare.js';
import { inspect, planOf } from './inspect.js';
import type { Plan, RemapOptions, SchemaOptions } from './plan.js';
import { bulleted } from './refusal.js';
import { readingSchema } from './schema-lock.js';

const DIFFERENCES_SHOWN = 20;

/** What `remap` would do. It writes nothing. */
export function planRemap(options: SchemaOptions): Promise<Plan> {
  return readingSchema(options, async (client) => {
    const differences = await compare(client, options);
    return planOf(differences, await inspect(client, differences.drafts, 'found'));
  });
}

/** Makes the database match the definitions, all or nothing. Gives what it did. */
export async function remap(options: RemapOptions): Promise<Plan> {
  const { drafts, notes } = await readingSchema(options, (client) => compare(client, options));
  if (drafts.length === 0) return { changes: [], sql: [], refusals: [], notes };
  // Applying needs TypeORM, which is slow to load.
  const { apply } = await import('./apply.js');
  return apply(options);
}

/** Refuses a database that does not match the definitions. It reads only the catalog. */
export async function requireCurrentSchema(options: SchemaOptions): Promise<void> {
  const { drafts } = await readingSchema(options, (client) => compare(client, options));
  if (drafts.length === 0) return;
  const lines = drafts.slice(0, DIFFERENCES_SHOWN).map(({ subject, description }) => `${subject}: ${description}`);
  if (drafts.length > lines.length) lines.push(`and ${drafts.length - lines.length} more`);
  throw new TidewireError(
    'SCHEMA_MISMATCH',
    `The database does not match the app's definitions. It needs these changes:${bulleted(lines)}\n` +
      'To apply them, run: tidewire remap --commit',
  );
}
