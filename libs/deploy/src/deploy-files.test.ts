import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { defineApp, query, request } from '@tidewire/app';
import { field, table } from '@tidewire/model';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { validate as validateDockerfile } from 'dockerfile-utils';
import { parse, parseAllDocuments } from 'yaml';
import { deployFiles } from './deploy-files.js';

const require = createRequire(import.meta.url);
const ROOT = join(import.meta.dirname, '..', '..', '..');

const Parcel = table('PARCEL', { fields: { id: field.int() }, primaryKey: ['id'] });
const appWith = (processes = {}, more = {}) =>
  defineApp({
    name: 'parcel_desk',
    tables: [Parcel],
    queries: [query('ALL_PARCELS', Parcel)],
    requests: [request('PARCEL', Parcel)],
    processes,
    ...more,
  });
const filesOf = (app, options = {}) => deployFiles(app, { appDir: '/desk', outDir: '/desk', ...options });

const desk = filesOf(
  appWith({
    PARCEL_DESK_GATEWAY: { service: 'gateway', replicas: 3, port: 8080 },
    PARTNERS: { service: 'gateway', port: 8081, oidc: { issuer: 'https://id.example.com', clientId: 'desk' } },
    PARCEL_DESK_BIG_DATA: { service: 'data-server', replicas: 2, memoryMb: 4096 },
    ON: { service: 'request-server', start: false },
    FILES: { service: 'pipelines' },
    SHARED_FILES: { service: 'pipelines', replicas: 2 },
  }),
  { image: 'registry.example.com:5000/team/desk:1.0', hostname: 'desk.example.org' },
);
const checkedIn = Object.fromEntries(Object.keys(desk).map((path) => [path, readFileSync(join(ROOT, path), 'utf8')]));

const composeOf = (files) => parse(files['docker-compose.yml'], { merge: true });
// As Kubernetes reads them.
const documentsOf = (text) => parseAllDocuments(text, { version: '1.1' }).map((document) => document.toJS());
const objectsOf = (files) =>
  Object.entries(files).flatMap(([path, text]) =>
    /^deploy.*(?<!kustomization)\.yaml$/.test(path) ? documentsOf(text) : [],
  );
const ofKind = (files, kind) => objectsOf(files).filter((object) => object.kind === kind);
const named = (files, kind, name) => ofKind(files, kind).find(({ metadata }) => metadata.name === name);
const podsOf = (files) => objectsOf(files).flatMap(({ spec }) => spec.template ?? []);
const selects = ({ matchLabels = {}, matchExpressions = [] }, { metadata: { labels } }) =>
  Object.entries(matchLabels).every(([key, value]) => labels[key] === value) &&
  matchExpressions.every(({ key, values }) => values.includes(labels[key]));

// The Compose Specification's own schema, which dclint ships.
const { $schema: _, ...composeSchema } = require(
  join(dirname(require.resolve('dclint/package.json')), 'schemas', 'compose.schema.json'),
);
const isCompose = new Ajv2019({ strict: false, allErrors: true }).compile(composeSchema);

const models = {};
for (const { apiVersion, kind } of objectsOf(desk))
  models[kind] ??= (await import(`kubernetes-models/${apiVersion}/${kind}`))[kind];
const validateObject = (object) => models[object.kind].prototype.validate.call(object);

/** The paths that a schema never reads. Kubernetes' schemas allow any further field, so they miss a misspelt one. */
function unknownFields(object) {
  const unread = new Set();
  const FREE = /\.(labels|annotations|matchLabels|selector|requests|limits)$/;
  const watched = (value, path) => {
    if (typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map((item, at) => watched(item, `${path}.${at}`));
    if (!FREE.test(path)) for (const key of Object.keys(value)) unread.add(`${path}.${key}`);
    const copy = Object.fromEntries(Object.entries(value).map(([key, each]) => [key, watched(each, `${path}.${key}`)]));
    return new Proxy(copy, { get: (_, key) => (unread.delete(`${path}.${String(key)}`), copy[key]) });
  };
  validateObject(watched(object, object.kind));
  return [...unread];
}

test('the validators refuse what is wrong', () => {
  const relay = named(desk, 'Deployment', 'parcel-desk-relay');
  expect(() => validateObject({ ...relay, spec: { ...relay.spec, replicas: 'two' } })).toThrow('replicas');
  expect(unknownFields({ ...relay, spec: { ...relay.spec, replica: 2 } })).toEqual(['Deployment.spec.replica']);
  expect(isCompose({ services: { relay: { healthcheck: { intervals: '5s' } } } })).toBe(false);
  expect(validateDockerfile('FROM node:24\nCOPPY . .\n')).toHaveLength(1);
});

describe.each([
  ['the example', checkedIn],
  ['an app with many processes', desk],
])('the files of %s', (_, files) => {
  test('meet their schemas', () => {
    isCompose(composeOf(files));
    expect(isCompose.errors).toBeNull();
    expect(validateDockerfile(files.Dockerfile)).toEqual([]);
    for (const object of objectsOf(files)) validateObject(object);
    expect(objectsOf(files).flatMap(unknownFields)).toEqual([]);
  });

  test('build in stages, and run as no root', () => {
    const stages = files.Dockerfile.split(/^FROM /m).slice(1);
    expect(stages.length).toBeGreaterThan(1);
    expect(stages.at(-1)).toMatch(/^USER 1000:1000$/m);
    const { node } = require(join(ROOT, 'package.json')).devDependencies;
    for (const stage of stages) expect(stage).toMatch(`node:${node}-`);
    for (const { spec } of podsOf(files)) expect(spec.securityContext.runAsNonRoot).toBe(true);
  });

  test('publish only gateways, check every lasting container, and make Kafka and mail optional', () => {
    const { services, volumes } = composeOf(files);
    for (const [name, service] of Object.entries(services)) {
      expect([name, !!service.ports]).toEqual([name, !!service.command?.includes('--host=0.0.0.0')]);
      expect([name, !!service.healthcheck]).toEqual([name, !['secrets', 'remap', 'load'].includes(name)]);
      expect(Object.keys(services)).toEqual(expect.arrayContaining(Object.keys(service.depends_on ?? {})));
      for (const mount of service.volumes ?? []) expect(volumes).toHaveProperty(mount.split(':')[0]);
    }
    expect([services.kafka.profiles, services.mail.profiles]).toEqual([['kafka'], ['mail']]);
  });

  test('hold no password, and take secrets by reference', () => {
    const text = Object.values(files).join('\n');
    expect(text).not.toMatch(/:\/\/\S*:\S*@|kind: Secret|secretGenerator|(PASSWORD|SECRET_KEY)[:=]/);
    for (const { spec } of ofKind(files, 'Deployment')) {
      const [{ env }] = spec.template.spec.containers;
      expect(env.map(({ valueFrom }) => valueFrom.secretKeyRef.key)).toContain('DATABASE_URL');
    }
  });

  test('give each Deployment probes, resources and a budget, and every pod a network policy', () => {
    for (const { spec } of ofKind(files, 'Deployment')) {
      expect(spec.template.spec.containers[0]).toMatchObject({
        livenessProbe: { httpGet: { path: '/live', port: 'monitor' } },
        readinessProbe: { httpGet: { path: '/ready', port: 'monitor' } },
        ports: expect.arrayContaining([{ name: 'monitor', containerPort: 9464 }]),
        args: expect.arrayContaining(['--monitor-port=9464', '--replicas=1']),
        resources: { requests: { cpu: expect.any(String) }, limits: { memory: expect.any(String) } },
      });
      expect(podsOf(files).filter((pod) => selects(spec.selector, pod))).toEqual([spec.template]);
      const budgets = ofKind(files, 'PodDisruptionBudget');
      expect(budgets.filter((budget) => selects(budget.spec.selector, spec.template))).toHaveLength(1);
    }
    const closing = ofKind(files, 'NetworkPolicy').find(({ spec }) => spec.policyTypes.length === 2);
    for (const pod of podsOf(files)) expect(selects(closing.spec.podSelector, pod)).toBe(true);
    expect(ofKind(files, 'Job')[0].spec.template.spec.containers[0].args).toEqual(['remap', '--commit']);
  });

  test('lead from the Ingress to a gateway, and let a quiet WebSocket live', () => {
    const [{ metadata, spec }] = ofKind(files, 'Ingress');
    const { name, port } = spec.rules[0].http.paths[0].backend.service;
    const service = named(files, 'Service', name).spec;
    const pod = podsOf(files).find((each) => selects({ matchLabels: service.selector }, each));
    const { targetPort } = service.ports.find((each) => each.name === port.name);
    const [{ ports, args }] = pod.spec.containers;
    expect(args).toContain(`--port=${ports.find((each) => each.name === targetPort).containerPort}`);
    const policies = ofKind(files, 'NetworkPolicy').filter((each) => selects(each.spec.podSelector, pod));
    expect(policies.flatMap((each) => each.spec.ingress?.[0].ports[0].port)).toContain(targetPort);
    expect(metadata.annotations['nginx.ingress.kubernetes.io/proxy-read-timeout']).toBe('3600');
  });

  test('have overlays that name only what the base has', () => {
    const listed = [];
    for (const folder of ['base', 'overlays/production', 'overlays/trial']) {
      const [{ resources, replicas = [], patches = [] }] = documentsOf(files[`deploy/${folder}/kustomization.yaml`]);
      listed.push(...resources.map((path) => join('deploy', folder, path)));
      for (const { name } of replicas) expect(named(files, 'Deployment', name).spec.replicas).toBe(1);
      for (const { target, patch } of patches) {
        const object = named(files, target.kind, target.name);
        for (const { path, value } of parse(patch)) {
          const keys = path.split('/').slice(1);
          const last = keys.pop();
          keys.reduce((inner, key) => inner[key], object)[last] = value;
        }
        validateObject(object);
        expect(unknownFields(object)).toEqual([]);
      }
    }
    const manifests = Object.keys(files).filter((path) => /^deploy.*(?<!kustomization)\.yaml$/.test(path));
    expect([...new Set(listed)].sort()).toEqual(['deploy/base', ...manifests].sort());
  });
});

describe("an app's processes", () => {
  const { services } = composeOf(desk);
  const deployment = (name) => named(desk, 'Deployment', `parcel-desk-${name}`).spec;

  test('each get a container and a Deployment', () => {
    const names = Object.keys(services).filter((name) => services[name].command?.[0] === 'start');
    expect(names).toEqual(expect.arrayContaining(['gateway', 'partners', 'relay', 'big-data', 'on', 'files']));
    expect(ofKind(desk, 'Deployment').map(({ metadata }) => metadata.name)).toEqual(
      names.map((name) => `parcel-desk-${name}`),
    );
  });

  test('keep their replicas, memory and ports', () => {
    expect(deployment('big-data').replicas).toBe(2);
    expect(deployment('big-data').template.spec.containers[0].resources.limits.memory).toBe('4608Mi');
    expect(services['big-data'].mem_limit).toBe('9216m');
    expect(services.gateway.ports).toEqual(['${TIDEWIRE_HOST:-127.0.0.1}:${TIDEWIRE_PORT:-8080}:8080']);
    expect(services.partners.ports).toEqual(['${TIDEWIRE_HOST:-127.0.0.1}:8081:8081']);
  });

  test('scale by load if they are gateways, and not at all if they do not start by themselves', () => {
    const scalers = ofKind(desk, 'HorizontalPodAutoscaler').map(({ spec }) => [
      spec.scaleTargetRef.name,
      spec.minReplicas,
    ]);
    expect(scalers).toEqual([
      ['parcel-desk-gateway', 3],
      ['parcel-desk-partners', 1],
    ]);
    expect(deployment('gateway')).not.toHaveProperty('replicas');
    expect([deployment('on').replicas, services.on.profiles]).toEqual([0, ['on']]);
  });

  test('keep the files of pipelines, on a volume that replicas can share', () => {
    const modeOf = (name) => named(desk, 'PersistentVolumeClaim', `parcel-desk-${name}`).spec.accessModes;
    expect([modeOf('files'), deployment('files').strategy.type]).toEqual([['ReadWriteOnce'], 'Recreate']);
    expect(modeOf('shared-files')).toEqual(['ReadWriteMany']);
  });

  test('may call out only if their work needs it', () => {
    const { podSelector } = named(desk, 'NetworkPolicy', 'parcel-desk-outbound').spec;
    expect(podSelector.matchExpressions[0].values).toEqual(['partners', 'files', 'shared-files']);
  });

  test.each([
    [{ REDIS: { service: 'relay' } }, 'Rename the process REDIS'],
    [{ GATEWAY: { service: 'relay' } }, 'is also that of PARCEL_DESK_GATEWAY'],
    [{ ['A'.repeat(54)]: { service: 'relay' } }, 'over 63 characters'],
    [{ EDGE: { service: 'gateway', port: 9464 } }, 'needs another port'],
  ])('are refused if they cannot be told apart: %j', (processes, message) => {
    expect(() => filesOf(appWith(processes))).toThrow(message);
  });
});

describe('the options', () => {
  const production = (files) => documentsOf(files['deploy/overlays/production/kustomization.yaml'])[0];

  test('name the image and the host', () => {
    expect(production(desk).images).toEqual([
      { name: 'parcel-desk', newName: 'registry.example.com:5000/team/desk', newTag: '1.0' },
    ]);
    expect(production(desk).patches.at(-1).patch).toContain('desk.example.org');
    const fromSettings = filesOf(appWith({}, { settings: { publicUrl: 'https://parcels.example.net' } }));
    expect(production(fromSettings).patches.at(-1).patch).toContain('"parcels.example.net"');
    expect(() => filesOf(appWith(), { image: 'Desk 1' })).toThrow('The image "Desk 1" must look like');
    expect(() => filesOf(appWith(), { hostname: 'https://desk' })).toThrow('The host name');
  });

  test('can leave out the demo data', () => {
    const app = appWith({}, { demo: { data: 'demo' } });
    expect(composeOf(filesOf(app)).services.load.command).toContain('--with-demo-data');
    expect(composeOf(filesOf(app, { demo: false })).services.load.command).not.toContain('--with-demo-data');
  });

  test('can put the files away from the app', () => {
    const files = filesOf(appWith(), { outDir: '/desk/ops' });
    expect(composeOf(files).services.secrets.build).toEqual({ context: '..', dockerfile: 'ops/Dockerfile' });
    expect(files['Dockerfile.dockerignore']).toContain('**/.env\n');
  });
});
