import { join } from 'node:path';
import type { App } from '@tidewire/app';
import { checkServers } from '@tidewire/feed';
import { planRemap, remap } from '@tidewire/schema';
import { keptPassword, PlainError, type Supervisor } from '@tidewire/supervisor';
import { appDirOf, appOf, dataDirOf, type FolderOptions } from '../folders.js';
import { describeError } from '../output.js';
import { claimAddress, specsOf, supervise, urlOf, type Address, type AddressOptions } from '../supervise.js';
import { banner } from './banner.js';
import { demoPassword, seedDemo } from './demo.js';
import { watchApp } from './watch-app.js';

export interface DevOptions extends AddressOptions {
  readonly demo: boolean;
  readonly watch: boolean;
  readonly json?: boolean;
}

export async function runDev(options: DevOptions): Promise<void> {
  const app = await appOf(options);
  const [appDir, dataDir] = [appDirOf(options), dataDirOf(options)];
  const say = (msg: string, fields?: object): void =>
    console.log(
      options.json ? JSON.stringify({ level: 30, time: Date.now(), name: 'supervisor', msg, ...fields }) : msg,
    );

  await supervise({ dataDir, logFormat: options.json ? 'json' : 'readable' }, options, async (supervisor) => {
    const address = await claimAddress(app.processes, options);
    const { DATABASE_URL: databaseUrl, NATS_URL: natsUrl } = await supervisor.provideServers(process.env, app.name);
    await checkServers({ url: databaseUrl, schema: app.name }, natsUrl);
    // The services inherit it.
    process.env.TIDEWIRE_SECRET_KEY ||= await keptPassword(join(dataDir, 'secret-key'));
    const password = options.demo ? demoPassword(dataDir) : undefined;
    const launch = async (current: App): Promise<void> => {
      await updateSchema(current, databaseUrl, supervisor, say);
      if (password) await seedDemo(current, appDir, databaseUrl, password.value, say);
      await runProcesses(current, options, address, supervisor, say);
    };
    const reload = async (): Promise<void> => {
      try {
        say('The app has changed. Reloading');
        await launch(await appOf(options));
        say('Reloaded');
      } catch (error) {
        if (!supervisor.stopping) say(`${describeError(error)}\nThe app was not reloaded. Save a file to try again.`);
      }
    };
    await launch(app);
    if (options.watch) await watchApp(appDir, dataDir, reload);
    const url = urlOf(address!);
    say(options.json ? 'Ready' : banner(app, url, password), { url });
  });
}

async function updateSchema(
  app: App,
  databaseUrl: string,
  supervisor: Supervisor,
  say: (text: string) => void,
): Promise<void> {
  const schema = { model: app.model, dataSteps: app.dataSteps, databaseUrl };
  const { changes, refusals } = await planRemap(schema);
  if (refusals.length > 0) throw new PlainError(refusals.join('\n'));
  if (changes.length === 0) return;
  const losses = changes
    .filter(({ losesData }) => losesData)
    .map(({ subject, description }) => `\n  ${subject}: ${description}`);
  if (losses.length > 0) {
    throw new PlainError(
      `These changes would lose data:${losses.join('')}\nDeclare a rename, or run "tidewire remap --commit --allow-data-loss".`,
    );
  }
  // The old processes would fail on the new schema.
  await supervisor.run([]);
  say('Updating the schema');
  await remap(schema);
}

async function runProcesses(
  app: App,
  folders: FolderOptions,
  address: Address | undefined,
  supervisor: Supervisor,
  say: (text: string) => void,
): Promise<void> {
  const specs = specsOf(
    folders,
    app.processes.filter(({ start }) => start),
    address,
  );
  say(`Starting ${specs.length} processes`);
  await supervisor.run(specs);
  await supervisor.whenReady();
}
