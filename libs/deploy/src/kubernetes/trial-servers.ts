import { PORTS, type Server } from '../servers.js';
import { podsOf, tcp } from './network.js';
import { claim, CONTAINER_SECURITY, podSecurity, type KubernetesObject, type Objects } from './objects.js';

/** One of each server, under the host names that `tidewire deploy secrets` writes by default. */
export function trialServers(objects: Objects, servers: readonly Server[]): KubernetesObject[] {
  const names = servers.map(({ name }) => name);
  return [
    ...servers.flatMap((server) => [service(objects, server), statefulSet(objects, server)]),
    objects.make('NetworkPolicy', 'servers', {
      podSelector: podsOf(objects, names),
      policyTypes: ['Ingress'],
      ingress: [
        { from: [{ podSelector: { matchLabels: objects.labelsOf() } }], ports: names.map((name) => tcp(PORTS[name])) },
      ],
    }),
  ];
}

function service(objects: Objects, { name }: Server): KubernetesObject {
  const spec = { clusterIP: 'None', selector: objects.labelsOf(name), ports: [{ name, port: PORTS[name] }] };
  const made = objects.make('Service', name, spec);
  return { ...made, metadata: { ...made.metadata, name } };
}

function statefulSet(objects: Objects, server: Server): KubernetesObject {
  const { name, image, command, environment, check } = server;
  const labels = objects.labelsOf(name);
  const container = {
    name,
    image,
    args: command,
    env: environment && Object.entries(environment).map(([name, value]) => ({ name, value })),
    ports: [{ name, containerPort: PORTS[name] }],
    readinessProbe: { exec: { command: check }, periodSeconds: 5, timeoutSeconds: 5 },
    resources: { requests: { cpu: '100m', memory: '256Mi' }, limits: { memory: '2Gi' } },
    securityContext: CONTAINER_SECURITY,
    volumeMounts: [
      { name: 'secrets', mountPath: server.secretsFolder, readOnly: true },
      { name: 'data', mountPath: server.dataFolder },
    ],
  };
  return objects.make('StatefulSet', name, {
    serviceName: name,
    replicas: 1,
    selector: { matchLabels: labels },
    template: {
      metadata: { labels },
      spec: {
        ...podSecurity(server.userId),
        containers: [container],
        volumes: [{ name: 'secrets', secret: { secretName: objects.nameOf(name) } }],
      },
    },
    volumeClaimTemplates: [{ metadata: { name: 'data' }, spec: claim(name === 'postgres' ? '10Gi' : '2Gi') }],
  });
}
