import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import. docs/architecture.md explains the direction. */
const LAYERS = {
  routes: [],
  syntax: [],
  values: ['syntax'],
  libraries: [],
  markdown: ['syntax'],
  modules: ['syntax', 'values', 'libraries'],
  options: ['routes', 'modules'],
  manifest: ['routes', 'syntax', 'values', 'libraries', 'modules', 'options'],
  sites: ['syntax', 'values', 'libraries', 'modules'],
  checks: ['routes'],
  fixes: ['routes', 'syntax'],
  analysis: [
    'routes',
    'syntax',
    'values',
    'libraries',
    'modules',
    'options',
    'manifest',
    'sites',
    'checks',
    'fixes',
    'markdown',
  ],
  eslint: ['syntax', 'markdown', 'modules', 'options', 'analysis'],
  rules: ['options', 'eslint'],
  cli: [
    'routes',
    'syntax',
    'modules',
    'options',
    'manifest',
    'checks',
    'fixes',
    'analysis',
    'rules',
  ],
};
/** The folders from which it may import types as well. */
const TYPES = {
  libraries: ['values'],
  sites: ['options'],
  checks: ['manifest', 'sites'],
  fixes: ['values', 'sites'],
  eslint: ['checks'],
  rules: ['checks'],
  cli: ['eslint'],
};

const layerConfigs = Object.entries(LAYERS).map(([layer, allowed]) => {
  const patterns = Object.keys(LAYERS)
    .filter((other) => other !== layer && !allowed.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+${other}(/|$)`,
      allowTypeImports: TYPES[layer]?.includes(other) ?? false,
    }));
  patterns.push(
    { regex: '/values/', message: 'Import from the entry point of values/.' },
    { regex: '^(@typescript-eslint/|eslint$)', allowTypeImports: true },
  );
  return {
    files: [`src/${layer}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  { ignores: ['dist', 'fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['tests/**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.{ts,mts}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Dependencies load on first use, and rules are synchronous.
      '@typescript-eslint/no-require-imports': 'off',
      // Node types are compared as strings: their enum would be a run-time dependency.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  {
    files: ['src/rules/*.ts'],
    extends: [eslintPlugin.configs['rules-recommended']],
    rules: {
      // ESLint would merge the defaults into a rule's options, over the shared settings.
      'eslint-plugin/require-meta-default-options': 'off',
      // It cannot see into the shared reporter. The rule tester checks the same.
      'eslint-plugin/require-meta-has-suggestions': 'off',
    },
  },
  { files: ['tests/rules/no-*.test.ts'], extends: [eslintPlugin.configs['tests-recommended']] },
  layerConfigs,
);
