import type { App, Definition } from '@tidewire/app';
import { messagesFile } from './messages-file.js';
import { enumsFile, keysFile, rowsFile } from './model-files.js';
import { fileText } from './source-text.js';
import { TypeNames } from './type-names.js';
import { typeormFile } from './typeorm-file.js';

/** The text of each file, by its path in the library's folder. */
export type Files = Readonly<Record<string, string>>;

export function libraryFiles(whole: App): Files {
  const own = <D extends Definition>(all: readonly D[]): D[] => all.filter((each) => !whole.builtIn.has(each));
  const app = { ...whole, events: own(whole.events), queries: own(whole.queries), requests: own(whole.requests) };
  const names = new TypeNames(app);
  const parts = ['enums', 'keys', 'messages', 'rows'].map((name) => `export * from './${name}.js';`);
  // The order decides which of two clashing names gets a suffix.
  return {
    'src/enums.ts': enumsFile(names),
    'src/keys.ts': keysFile(names),
    'src/messages.ts': messagesFile(app, names),
    'src/rows.ts': rowsFile(names),
    'src/index.ts': fileText([], [parts.join('\n')]),
    'src/typeorm.ts': typeormFile(app.model, names),
  };
}

/** What makes the folder a package. These are written once, and are then the user's. */
export function packageFiles({ name }: App): Files {
  const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;
  return {
    'package.json': json({
      name: `${name.replaceAll('_', '-')}-entities`,
      version: '0.0.0',
      private: true,
      type: 'module',
      sideEffects: false,
      exports: { '.': './dist/index.js', './typeorm': './dist/typeorm.js' },
      files: ['dist'],
      scripts: { build: 'tsc' },
      dependencies: { 'decimal.js': '^10.6.0' },
      peerDependencies: { typeorm: '^1.1.4' },
      peerDependenciesMeta: { typeorm: { optional: true } },
      devDependencies: { '@types/node': '^24.0.0', typeorm: '^1.1.4', typescript: '^6.0.3' },
    }),
    'tsconfig.json': json({
      compilerOptions: {
        target: 'es2022',
        module: 'nodenext',
        strict: true,
        declaration: true,
        skipLibCheck: true,
        rootDir: 'src',
        outDir: 'dist',
      },
      include: ['src'],
    }),
  };
}
