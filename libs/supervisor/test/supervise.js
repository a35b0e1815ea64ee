// A command such as `tidewire dev`. Arguments: the data folder, then a behaviour for each child.
import { fileURLToPath } from 'node:url';
import { Supervisor } from '../dist/index.js';

const [dataDir, ...behaviours] = process.argv.slice(2);
const script = fileURLToPath(new URL('child.js', import.meta.url));

const supervisor = await Supervisor.open({ dataDir, logFormat: 'readable' });
supervisor.stopOnSignals();
try {
  await supervisor.provideServers({});
  await supervisor.run(behaviours.map((name) => ({ name, service: name, script, env: { BEHAVIOUR: name } })));
  await supervisor.whenReady();
  console.log('ready');
} catch (error) {
  if (!supervisor.stopping) throw error;
}
