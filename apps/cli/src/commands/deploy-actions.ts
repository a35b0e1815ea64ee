import { readFile } from 'node:fs/promises';
import { isAbsolute, resolve } from 'node:path';
import { hasUsers } from '@tidewire/access';
import { createPool, Transactions } from '@tidewire/db';
import { compareFiles, deployFiles, makeSecrets, writeFiles, type ServerAddresses } from '@tidewire/deploy';
import { messageOf } from '@tidewire/model';
import { PlainError } from '@tidewire/supervisor';
import { seedDemo } from '../dev/demo.js';
import { appDirOf, appOf, databaseUrlOf, type FolderOptions } from '../folders.js';
import { manifestOf, PACKAGE_ROOT } from '../installation.js';
import { printJson } from '../output.js';

const SHORTEST_PASSWORD = 8;

interface FilesOptions extends FolderOptions {
  readonly out?: string;
  readonly image?: string;
  readonly hostname?: string;
  readonly demo: boolean;
  readonly check?: boolean;
  readonly json?: boolean;
}

export async function files(options: FilesOptions): Promise<void> {
  const [app, appDir] = [await appOf(options), appDirOf(options)];
  const dir = resolve(options.out ?? appDir);
  const source = manifestOf(appDir).dependencies?.tidewire;
  const checkoutDir = source?.startsWith('workspace:') ? PACKAGE_ROOT : undefined;
  const texts = deployFiles(app, { ...options, appDir, outDir: dir, checkoutDir });
  const { stale, kept } = await (options.check ? compareFiles : writeFiles)(dir, texts);
  if (options.json) printJson({ dir, [options.check ? 'stale' : 'written']: stale, kept });
  if (options.check && stale.length > 0)
    throw new PlainError(`These files in ${dir} are out of date: ${stale.join(', ')}. Run "tidewire deploy".`);
  if (!options.json) {
    console.log(stale.length > 0 ? [`Wrote in ${dir}:`, ...stale].join('\n  ') : `The files in ${dir} are current.`);
    if (kept.length > 0) console.log(['Kept, as they are your own:', ...kept].join('\n  '));
  }
  if (!isInReachOfBuild(source)) {
    console.error(
      'Note: the image cannot be built until "tidewire" is among the dependencies in package.json, ' +
        "as a tarball inside the app's folder or at an address on the network.",
    );
  }
}

function isInReachOfBuild(source: string | undefined): boolean {
  if (!source || source.startsWith('git+file:')) return false;
  const path = source.replace(/^(file|link):/, '');
  return !isAbsolute(path) && !path.startsWith('..');
}

export async function secrets(dir: string, options: FolderOptions & ServerAddresses): Promise<void> {
  const isNew = await makeSecrets((await appOf(options)).name, resolve(dir), options);
  console.log(isNew ? `Made new passwords in ${dir}.` : `The passwords in ${dir} are kept.`);
}

export async function seed(passwordFile: string, options: FolderOptions & { withDemoData?: boolean }): Promise<void> {
  const [app, databaseUrl] = [await appOf(options), await databaseUrlOf(options)];
  const { requireCurrentSchema } = await import('@tidewire/schema');
  await requireCurrentSchema({ model: app.model, dataSteps: app.dataSteps, databaseUrl });
  const transactions = new Transactions(app.model, createPool({ url: databaseUrl, schema: app.name }));
  if (await hasUsers(transactions).finally(() => transactions.pool.end()))
    return console.log('The database has users, so nothing was changed.');

  const password = await readFile(passwordFile, 'utf8').then(
    (text) => text.trim(),
    (error: unknown) => Promise.reject(new PlainError(`Could not read the password: ${messageOf(error)}`)),
  );
  if (password.length < SHORTEST_PASSWORD)
    throw new PlainError(`The password in ${passwordFile} must have at least ${SHORTEST_PASSWORD} characters.`);
  const logins = [{ userName: 'admin', rights: 'all', accessType: 'ALL' }] as const;
  const demo = { data: options.withDemoData ? app.demo.data : undefined, logins };
  await seedDemo({ ...app, demo }, appDirOf(options), databaseUrl, password, console.log);
  console.log(`Made the login "admin", with the password in ${passwordFile}.`);
}
