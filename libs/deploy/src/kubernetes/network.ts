import { LAYOUT } from '../layout.js';
import { PORTS } from '../servers.js';
import type { Workload } from '../workloads.js';
import { COMPONENT, type KubernetesObject, type Objects } from './objects.js';

/** A quiet WebSocket must outlast the controller's default of a minute. */
const IDLE_SECONDS = '3600';
/** Where clouds serve a node's credentials. */
const LINK_LOCAL = '169.254.0.0/16';

export const tcp = (port: number | string): object => ({ protocol: 'TCP', port });

/** The gateway that the Ingress leads to. */
function frontGateway(workloads: readonly Workload[]): Workload {
  return workloads.find(({ port, process }) => port && process.start) ?? workloads.find(({ port }) => port)!;
}

export function gatewayService(objects: Objects, { name }: Workload): KubernetesObject {
  const ports = [{ name: 'http', port: 80, targetPort: 'http' }];
  return objects.make('Service', name, { selector: objects.labelsOf(name), ports });
}

export function ingress(objects: Objects, workloads: readonly Workload[]): KubernetesObject {
  const { name } = frontGateway(workloads);
  const backend = { service: { name: objects.nameOf(name), port: { name: 'http' } } };
  const nginx = {
    'proxy-read-timeout': IDLE_SECONDS,
    'proxy-send-timeout': IDLE_SECONDS,
    // The gateway has its own limits, and streams uploads.
    'proxy-body-size': '0',
    'proxy-request-buffering': 'off',
    // A subscription by polling lives in one gateway.
    affinity: 'cookie',
  };
  return objects.make(
    'Ingress',
    name,
    { rules: [{ http: { paths: [{ path: '/', pathType: 'Prefix', backend }] } }] },
    {
      ...Object.fromEntries(Object.entries(nginx).map(([key, value]) => [`nginx.ingress.kubernetes.io/${key}`, value])),
      'haproxy.org/timeout-tunnel': `${IDLE_SECONDS}s`,
    },
  );
}

export function podsOf(objects: Objects, components: readonly string[]): object {
  return {
    matchLabels: objects.labelsOf(),
    matchExpressions: [{ key: COMPONENT, operator: 'In', values: components }],
  };
}

/** The first allows only DNS, the servers and scraping. Each of the others opens one more way. */
export function networkPolicies(objects: Objects, workloads: readonly Workload[]): KubernetesObject[] {
  const from = (role: string): object[] => [{ namespaceSelector: { matchLabels: { [`tidewire/${role}`]: 'true' } } }];
  const namesOf = (test: (workload: Workload) => unknown): string[] => workloads.filter(test).map(({ name }) => name);
  const callers = namesOf(({ callsOut, port, process }) => callsOut || (port && process.settings.oidc));
  const policies = {
    default: {
      podSelector: { matchLabels: objects.labelsOf() },
      policyTypes: ['Ingress', 'Egress'],
      ingress: [{ from: from('monitoring'), ports: [tcp(LAYOUT.monitorPort)] }],
      egress: [{ ports: [{ protocol: 'UDP', port: 53 }, tcp(53)] }, { ports: Object.values(PORTS).map(tcp) }],
    },
    clients: {
      podSelector: podsOf(
        objects,
        namesOf(({ port }) => port),
      ),
      policyTypes: ['Ingress'],
      ingress: [{ from: from('ingress'), ports: [tcp('http')] }],
    },
    ...(callers.length > 0 && {
      outbound: {
        podSelector: podsOf(objects, callers),
        policyTypes: ['Egress'],
        egress: [{ to: [{ namespaceSelector: {} }, { ipBlock: { cidr: '0.0.0.0/0', except: [LINK_LOCAL] } }] }],
      },
    }),
  };
  return Object.entries(policies).map(([name, spec]) => objects.make('NetworkPolicy', name, spec));
}
