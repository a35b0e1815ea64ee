export interface KubernetesObject {
  readonly apiVersion: string;
  readonly kind: string;
  readonly metadata: { readonly name: string; readonly labels?: Labels; readonly annotations?: Labels };
  readonly spec: object;
}

export type Labels = Readonly<Record<string, string>>;

const API_VERSIONS = {
  Deployment: 'apps/v1',
  StatefulSet: 'apps/v1',
  Job: 'batch/v1',
  Service: 'v1',
  PersistentVolumeClaim: 'v1',
  PodDisruptionBudget: 'policy/v1',
  HorizontalPodAutoscaler: 'autoscaling/v2',
  Ingress: 'networking.k8s.io/v1',
  NetworkPolicy: 'networking.k8s.io/v1',
};

export const COMPONENT = 'app.kubernetes.io/component';

/** Names and labels one app's objects. */
export class Objects {
  constructor(readonly appName: string) {}

  nameOf(component: string): string {
    return `${this.appName}-${component}`;
  }

  /** With no component, the labels of all the app's pods. */
  labelsOf(component?: string): Labels {
    return { 'app.kubernetes.io/name': this.appName, ...(component && { [COMPONENT]: component }) };
  }

  make(kind: keyof typeof API_VERSIONS, component: string, spec: object, annotations?: Labels): KubernetesObject {
    const metadata = { name: this.nameOf(component), labels: this.labelsOf(component), annotations };
    return { apiVersion: API_VERSIONS[kind], kind, metadata, spec };
  }
}

/** These two meet the "restricted" Pod Security Standard. */
export function podSecurity(userId: number): object {
  return {
    automountServiceAccountToken: false,
    // Else a Service named "redis" would set REDIS_PORT, and so on.
    enableServiceLinks: false,
    securityContext: {
      runAsNonRoot: true,
      runAsUser: userId,
      runAsGroup: userId,
      fsGroup: userId,
      fsGroupChangePolicy: 'OnRootMismatch',
      seccompProfile: { type: 'RuntimeDefault' },
    },
  };
}
export const CONTAINER_SECURITY = { allowPrivilegeEscalation: false, capabilities: { drop: ['ALL'] } };

export function claim(storage: string, accessMode: string = 'ReadWriteOnce'): object {
  return { accessModes: [accessMode], resources: { requests: { storage } } };
}
