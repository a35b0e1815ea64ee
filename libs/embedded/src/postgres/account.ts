import { lchown, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { PlainError } from '../plain-error.js';
import { runTool } from '../process/run-tool.js';

/** How PostgreSQL's programs are run. */
export interface Account {
  /** Goes before each command. */
  readonly prefix: readonly string[];
  /** The user and group id that must own the cluster. Unset when we are not root. */
  readonly owner?: number;
}

const NOBODY = 65534;

function nobodyWith(capability: string): Account {
  const ids = [`--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'];
  // Without no_setuid_fixup, access(2) ignores the capability and PostgreSQL cannot find its own program.
  const keep = [`--inh-caps=+${capability}`, `--ambient-caps=+${capability}`, '--securebits=+no_setuid_fixup'];
  return { prefix: ['setpriv', ...ids, ...keep], owner: NOBODY };
}

/**
 * PostgreSQL refuses to run as root, and another user cannot pass through a private folder such as root's home.
 * Each of these gets it through with no file moved and no folder opened to others. The least privilege comes first.
 */
const WAYS_FOR_ROOT: readonly Account[] = [
  nobodyWith('dac_read_search'),
  // What a default Docker container allows.
  nobodyWith('dac_override'),
  { prefix: ['unshare', `--map-user=${NOBODY}`, `--map-group=${NOBODY}`], owner: 0 },
];

export async function chooseAccount(postgres: string, env: NodeJS.ProcessEnv): Promise<Account> {
  if (process.getuid?.() !== 0) return { prefix: [] };
  const refusals: string[] = [];
  for (const account of WAYS_FOR_ROOT) {
    try {
      await runTool([...account.prefix, postgres, '--version'], env, '/');
      return account;
    } catch (error) {
      refusals.push((error as Error).message);
    }
  }
  throw new PlainError(
    `PostgreSQL cannot run as root here. Run as an ordinary user, or set DATABASE_URL.\n${refusals.join('\n')}`,
  );
}

/** Gives a cluster to the account, as is needed after root has copied or restored it. */
export async function handOver(cluster: string, { owner }: Account): Promise<void> {
  if (owner === undefined || (await stat(cluster)).uid === owner) return;
  for (const entry of await readdir(cluster, { recursive: true })) await lchown(join(cluster, entry), owner, owner);
  await lchown(cluster, owner, owner);
}
