import { serversFor } from '../servers.js';
import { yamlText } from '../text.js';
import type { Workload } from '../workloads.js';
import { gatewayService, ingress, networkPolicies } from './network.js';
import { Objects, type KubernetesObject } from './objects.js';
import { autoscaler, deployment, disruptionBudget, isAutoscaled, remapJob, volumeClaim } from './processes.js';
import { trialServers } from './trial-servers.js';

export interface KustomizeOptions {
  /** With its tag. */
  readonly image: string;
  /** Where browsers reach the app in production. */
  readonly hostname: string;
}

const KUSTOMIZATION = { apiVersion: 'kustomize.config.k8s.io/v1beta1', kind: 'Kustomization' };

/** The same files for every app, so that a removed process leaves none behind. */
export function kustomizeFiles(
  appName: string,
  workloads: readonly Workload[],
  { image, hostname }: KustomizeOptions,
): Record<string, string> {
  const objects = new Objects(appName);
  const front = ingress(objects, workloads);
  const base = {
    'processes.yaml': workloads.flatMap((workload) => objectsOf(objects, workload)),
    'remap.yaml': [remapJob(objects)],
    'ingress.yaml': [front],
    'network-policies.yaml': networkPolicies(objects, workloads),
  };
  const overlay = { ...KUSTOMIZATION, namespace: appName, images: [imageOf(appName, image)] };
  // A second replica of one that keeps files needs a volume that nodes can share, so the app must ask for it.
  const single = workloads.filter(({ process, keepsFiles }) => process.start && process.replicas === 1 && !keepsFiles);
  const production = {
    ...overlay,
    resources: ['../../base'],
    replicas: single
      .filter((each) => !isAutoscaled(each))
      .map(({ name }) => ({ name: objects.nameOf(name), count: 2 })),
    patches: [
      ...single
        .filter(isAutoscaled)
        .map(({ name }) => patch('HorizontalPodAutoscaler', objects.nameOf(name), { '/spec/minReplicas': 2 })),
      patch('Ingress', front.metadata.name, {
        '/spec/rules/0/host': hostname,
        '/spec/tls': [{ hosts: [hostname], secretName: objects.nameOf('tls') }],
      }),
    ],
  };
  return {
    'base/kustomization.yaml': yamlText([{ ...KUSTOMIZATION, resources: Object.keys(base) }]),
    ...Object.fromEntries(Object.entries(base).map(([file, all]) => [`base/${file}`, yamlText(all)])),
    'overlays/production/kustomization.yaml': yamlText([production], 'Two replicas and TLS, on your own servers.'),
    'overlays/trial/kustomization.yaml': yamlText(
      [{ ...overlay, resources: ['../../base', 'servers.yaml'] }],
      'The base, with one PostgreSQL, one NATS and one Redis in the cluster, and no backup.',
    ),
    'overlays/trial/servers.yaml': yamlText(trialServers(objects, serversFor(workloads))),
  };
}

function objectsOf(objects: Objects, workload: Workload): KubernetesObject[] {
  return [
    deployment,
    disruptionBudget,
    ...(isAutoscaled(workload) ? [autoscaler] : []),
    ...(workload.port ? [gatewayService] : []),
    ...(workload.keepsFiles ? [volumeClaim] : []),
  ].map((make) => make(objects, workload));
}

function imageOf(name: string, image: string): object {
  const [, newName, newTag, digest] = /^(.+?)(?::([^:/@]+))?(?:@(.+))?$/.exec(image)!;
  return { name, newName, newTag, digest };
}

function patch(kind: string, name: string, values: Record<string, unknown>): object {
  const operations = Object.entries(values).map(
    ([path, value]) => `- op: add\n  path: ${path}\n  value: ${JSON.stringify(value)}\n`,
  );
  return { target: { kind, name }, patch: operations.join('') };
}
