import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The compiler's folders, lowest first. A folder may import only those before it. */
const layers = [
  'ir',
  'emit',
  'functions',
  'udf',
  'analyzer',
  'optimizer',
  'codegen',
  'jit',
  'sql',
  'builder',
  'aot',
  'spark',
];

/** The same for the folders of runtime/io. Those of one layer may import each other. */
const ioLayers = [
  ['input'],
  ['text'],
  ['cells'],
  ['nested'],
  ['scan', 'infer', 'blocks', 'parts', 'csv', 'json', 'lines'],
  ['output'],
  ['columnar'],
  ['arrow'],
  ['parquet'],
].map((layer) => layer.map((folder) => `./runtime/io/${folder}`));

/** A build runs a query's file against these entries. */
const entriesFor = { aot: ['./index.ts', './io.ts'] };

const message = 'Imports run one way; see docs/architecture.md.';

const zones = [
  { target: './runtime', from: ['./compiler', './cli'], message: 'Generated code ships without the compiler.' },
  { target: './compiler', from: './cli', message },
  ...layers.map((layer, at) => ({
    target: `./compiler/${layer}`,
    from: './compiler',
    except: [...layers.slice(0, at + 1).map((allowed) => `./${allowed}`), ...(entriesFor[layer] ?? [])],
    message,
  })),
  ...ioLayers.slice(1).map((from, at) => ({ target: ioLayers.slice(0, at + 1).flat(), from, message })),
  { target: ['./runtime/*.ts', './runtime/!(io|spark)/**'], from: './runtime/io', message },
  { target: ['./runtime/*.ts', './runtime/!(spark)/**', './compiler/!(spark)/**'], from: './runtime/spark', message },
  { target: './runtime/{columns,memory,sort,tables,values,workers}/**', from: './runtime/functions', message },
];

export default defineConfig(
  { ignores: ['dist', 'coverage', '.cache', '**/node_modules', 'test/**/fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['{compiler,runtime,cli,samples}/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-expressions': ['error', { allowTaggedTemplates: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['{compiler,runtime}/**/*.ts'],
    ignores: ['compiler/aot/**', 'compiler/plugin.ts', '{compiler,runtime}/spark/**', 'runtime/io/**'],
    rules: { 'import-x/no-nodejs-modules': 'error' },
  },
);
