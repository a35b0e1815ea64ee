import { LAYOUT } from '../layout.js';
import type { Workload } from '../workloads.js';
import { claim, CONTAINER_SECURITY, podSecurity, type KubernetesObject, type Objects } from './objects.js';

const REQUIRED_SECRETS = ['DATABASE_URL', 'NATS_URL', 'TIDEWIRE_SECRET_KEY'];
/** Lets the ingress controller learn that a gateway is going, before it stops. */
const UNLIST_SECONDS = 5;
const MOST_REPLICAS = 6;

/** A pod of the app's image, which is named after the app until an overlay says where it is. */
function appPod(objects: Objects, container: object, mounts: readonly object[], volumes: readonly object[]): object {
  const name = objects.appName;
  return {
    ...podSecurity(LAYOUT.userId),
    containers: [
      {
        name: 'tidewire',
        image: name,
        ...container,
        env: REQUIRED_SECRETS.map((key) => ({ name: key, valueFrom: { secretKeyRef: { name, key } } })),
        envFrom: [{ secretRef: { name } }],
        securityContext: { ...CONTAINER_SECURITY, readOnlyRootFilesystem: true },
        volumeMounts: [{ name: 'tmp', mountPath: '/tmp' }, ...mounts],
      },
    ],
    volumes: [{ name: 'tmp', emptyDir: {} }, ...volumes],
  };
}

function probe(path: string, failureThreshold: number): object {
  return { httpGet: { path, port: 'monitor' }, periodSeconds: 5, timeoutSeconds: 5, failureThreshold };
}

export function isAutoscaled({ scales, process }: Workload): boolean {
  return !!scales && process.start;
}

export function deployment(objects: Objects, workload: Workload): KubernetesObject {
  const { name, process, port, memoryMb, keepsFiles } = workload;
  const labels = objects.labelsOf(name);
  const container = {
    args: [...workload.args, '--replicas=1'],
    ports: [
      ...(port ? [{ name: 'http', containerPort: port }] : []),
      { name: 'monitor', containerPort: LAYOUT.monitorPort },
    ],
    startupProbe: probe('/live', 120),
    // A large load or sort silences a process for seconds.
    livenessProbe: probe('/live', 12),
    readinessProbe: probe('/ready', 2),
    lifecycle: port && { preStop: { exec: { command: ['sleep', String(UNLIST_SECONDS)] } } },
    resources: {
      requests: { cpu: workload.scales ? '500m' : '100m', memory: `${process.memoryMb ? memoryMb : 384}Mi` },
      limits: { memory: `${memoryMb}Mi` },
    },
  };
  const data = keepsFiles ? { persistentVolumeClaim: { claimName: objects.nameOf(name) } } : { emptyDir: {} };
  // `run` holds the data folder's lock, so replicas that share their files have one each.
  const mounts: { name: string; mountPath: string }[] = [{ name: 'data', mountPath: LAYOUT.data }];
  if (keepsFiles) mounts.push({ name: 'run', mountPath: `${LAYOUT.data}/run` });
  const volumes = mounts.map((mount) => ({ name: mount.name, ...(mount.name === 'data' ? data : { emptyDir: {} }) }));
  return objects.make('Deployment', name, {
    replicas: isAutoscaled(workload) ? undefined : process.start ? process.replicas : 0,
    strategy:
      keepsFiles && process.replicas === 1
        ? { type: 'Recreate' }
        : { type: 'RollingUpdate', rollingUpdate: { maxSurge: 1, maxUnavailable: 0 } },
    selector: { matchLabels: labels },
    template: {
      metadata: {
        labels,
        annotations: { 'prometheus.io/scrape': 'true', 'prometheus.io/port': String(LAYOUT.monitorPort) },
      },
      spec: {
        terminationGracePeriodSeconds: LAYOUT.graceSeconds + (port ? UNLIST_SECONDS : 0),
        // The pod's first process then reaps what a crashed service leaves behind.
        shareProcessNamespace: true,
        topologySpreadConstraints: [
          {
            maxSkew: 1,
            topologyKey: 'kubernetes.io/hostname',
            whenUnsatisfiable: 'ScheduleAnyway',
            labelSelector: { matchLabels: labels },
          },
        ],
        ...appPod(objects, container, mounts, volumes),
      },
    },
  });
}

export function volumeClaim(objects: Objects, { name, process }: Workload): KubernetesObject {
  return objects.make('PersistentVolumeClaim', name, claim('5Gi', process.replicas > 1 ? 'ReadWriteMany' : undefined));
}

export function disruptionBudget(objects: Objects, { name }: Workload): KubernetesObject {
  return objects.make('PodDisruptionBudget', name, {
    maxUnavailable: 1,
    unhealthyPodEvictionPolicy: 'AlwaysAllow',
    selector: { matchLabels: objects.labelsOf(name) },
  });
}

export function autoscaler(objects: Objects, { name, process }: Workload): KubernetesObject {
  return objects.make('HorizontalPodAutoscaler', name, {
    scaleTargetRef: { apiVersion: 'apps/v1', kind: 'Deployment', name: objects.nameOf(name) },
    minReplicas: process.replicas,
    maxReplicas: Math.max(MOST_REPLICAS, 2 * process.replicas),
    metrics: [{ type: 'Resource', resource: { name: 'cpu', target: { type: 'Utilization', averageUtilization: 80 } } }],
    // Slowly, as a gateway that goes takes its WebSockets with it.
    behavior: {
      scaleDown: { stabilizationWindowSeconds: 600, policies: [{ type: 'Pods', value: 1, periodSeconds: 120 }] },
    },
  });
}

export function remapJob(objects: Objects): KubernetesObject {
  const resources = { requests: { cpu: '100m', memory: '256Mi' }, limits: { memory: '1Gi' } };
  return objects.make('Job', 'remap', {
    backoffLimit: 6,
    // A Job cannot be changed, so it must be gone before the next version is applied.
    ttlSecondsAfterFinished: 600,
    template: {
      metadata: { labels: objects.labelsOf('remap') },
      spec: { restartPolicy: 'Never', ...appPod(objects, { args: ['remap', '--commit'], resources }, [], []) },
    },
  });
}
