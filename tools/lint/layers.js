/** A lib may import only libs of an earlier layer, so there can be no cycle. Apps may import any lib and no app. */
const LAYERS = [
  ['text'],
  ['model', 'embedded', 'windows'],
  ['protocol', 'db', 'tabular', 'criteria', 'platform'],
  ['live', 'client', 'delivery'],
  ['schema', 'feed', 'consolidation', 'access', 'transfer', 'elements', 'react'],
  ['events', 'data', 'fixtures'],
  ['users', 'endpoints', 'pipelines', 'notify'],
  ['jobs', 'connectors'],
  ['app'],
  ['sdk', 'supervisor', 'codegen', 'deploy', 'metadata', 'requests'],
  ['loader', 'openapi'],
  ['service'],
  ['testing'],
];
const LIBS = LAYERS.flat();

const OTHER_PACKAGE_BY_PATH = {
  regex: `^(\\.\\./)+((apps|libs)/|[^./][^/]*/(src|dist)/)`,
  message: 'Import another package by its name.',
};
const NEST = { group: ['@nestjs/*'], message: 'Only apps and the service lib use Nest.' };

function onlyLibs(allowed, message) {
  return { regex: `^(tidewire(/|$)|@tidewire/(?!(${allowed.join('|')})$))`, message };
}

function restrict(files, patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns: [OTHER_PACKAGE_BY_PATH, ...patterns] }] } };
}

export const layerRules = [
  restrict(['apps/**'], [onlyLibs(LIBS, 'Apps import libs, and never each other.')]),
  restrict(['libs/**'], [onlyLibs([], 'Give this lib a layer in tools/lint/layers.js.')]),
  ...LAYERS.flatMap((layer, depth) =>
    layer.map((lib) =>
      restrict(
        [`libs/${lib}/**`],
        [
          onlyLibs(LAYERS.slice(0, depth).flat(), 'A lib imports only earlier layers: see tools/lint/layers.js.'),
          ...(lib === 'service' ? [] : [NEST]),
        ],
      ),
    ),
  ),
  restrict(['libs/**/*.test.ts', 'libs/*/test/**'], [onlyLibs(LIBS, 'Tests import libs, and no app.')]),
  restrict(['examples/**'], [{ group: ['@tidewire/*'], message: "Examples use only what 'tidewire' exports." }]),
];
