import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { emptyDatabase } from '@tidewire/fixtures';
import { loadApp } from '@tidewire/loader';
import { remap } from '@tidewire/schema';

const BIN = fileURLToPath(new URL('../../../bin/tidewire.js', import.meta.url));
const APP = fileURLToPath(new URL('../../../e2e/apps/lending', import.meta.url));

export const LENDING = `#DESK
DESK_ID,NAME,PIN,
D1,"Rates, Europe",4711,
D2,Idle,,
D3,"\x1b[2J\u009b\u202ered",,
#LOAN
DESK_ID, AMOUNT, START_DATE
D3, 10, 2025-03-10
D1, 7500.5, 1636987969135
D1, 20, 2025-03-10
`;

/** Gives a function that runs `tidewire` for the lending app, on a database of its own. */
export async function dataApp() {
  const env = { ...process.env, DATABASE_URL: await emptyDatabase() };
  async function tidewire(args: string[], input = '') {
    const child = spawn(process.execPath, [BIN, ...args, '--app', APP], { env });
    child.stdin.end(input);
    const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
    return { out, err, code };
  }
  await remap({ model: (await loadApp(APP)).model, databaseUrl: env.DATABASE_URL });
  return tidewire;
}
