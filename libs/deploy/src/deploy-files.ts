import { join, relative } from 'node:path';
import type { App } from '@tidewire/app';
import { TidewireError } from '@tidewire/model';
import { composeFile } from './compose.js';
import { dockerfile, dockerignore } from './dockerfile.js';
import { kustomizeFiles } from './kubernetes/kustomize.js';
import { dnsName, workloadsOf } from './workloads.js';

export interface DeployOptions {
  readonly appDir: string;
  /** Where the files are to stand. */
  readonly outDir: string;
  /** The checkout of Tidewire that the app is part of, if any. The image is then built from its source. */
  readonly checkoutDir?: string;
  /** Where the cluster gets the image. */
  readonly image?: string;
  readonly hostname?: string;
  /** Whether compose loads the app's demo data into a new database. */
  readonly demo?: boolean;
}

const IMAGE = /^(?:[a-z\d.-]+(?::\d+)?\/)?[a-z\d][a-z\d._/-]*(?::\w[\w.-]{0,127})?(?:@sha256:[a-f\d]{64})?$/;
const HOSTNAME = /^(?=.{1,253}$)(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)*[a-z](?:[a-z\d-]{0,61}[a-z\d])?$/;

/** The text of each file, by its path from `outDir`. */
export function deployFiles(app: App, options: DeployOptions): Record<string, string> {
  const name = dnsName(app.name);
  const { appDir, outDir, checkoutDir, demo = true, image = `${name}:local` } = options;
  const { publicUrl } = app.processes.find(({ service }) => service === 'gateway')!.settings;
  const hostname = options.hostname ?? hostOf(publicUrl) ?? `${name}.example.com`;
  if (!IMAGE.test(image)) refuse('image', image, `registry.example.com/${name}:1.0`);
  if (!HOSTNAME.test(hostname)) refuse('host name', hostname, `${name}.example.com`);

  const workloads = workloadsOf(app);
  const context = checkoutDir ?? appDir;
  const build = {
    context: relative(outDir, context) || '.',
    dockerfile: relative(context, join(outDir, 'Dockerfile')),
  };
  const kubernetes = Object.entries(kustomizeFiles(name, workloads, { image, hostname }));
  return {
    Dockerfile: dockerfile(checkoutDir && relative(checkoutDir, appDir)),
    // Away from the context, Docker finds the list only under the Dockerfile's own name.
    [build.context === '.' ? '.dockerignore' : 'Dockerfile.dockerignore']: dockerignore(!!checkoutDir),
    'docker-compose.yml': composeFile(app, workloads, { image: `${name}:local`, build, demo: demo && !!app.demo.data }),
    ...Object.fromEntries(kubernetes.map(([path, text]) => [`deploy/${path}`, text])),
  };
}

/** An Ingress cannot be for a bare address. */
function hostOf(url: string | undefined): string | undefined {
  const hostname = URL.parse(url ?? '')?.hostname;
  return hostname && HOSTNAME.test(hostname) ? hostname : undefined;
}

function refuse(what: string, value: string, example: string): never {
  throw new TidewireError('INVALID_PARAMETER', `The ${what} ${JSON.stringify(value)} must look like ${example}`);
}
