import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import. docs/architecture.md explains the direction. */
const LAYERS = {
  routes: [],
  syntax: [],
  values: ['syntax'],
  modules: ['syntax', 'values'],
  manifest: ['routes', 'syntax', 'values', 'modules'],
  sites: ['syntax', 'values', 'modules'],
  checks: ['routes'],
  rules: ['routes', 'syntax', 'values', 'modules', 'manifest', 'sites', 'checks'],
  cli: ['routes', 'modules', 'manifest', 'checks'],
};
/** Folders whose types alone it may import. */
const TYPES = { checks: ['manifest'] };

const layerConfigs = Object.entries(LAYERS).map(([layer, allowed]) => {
  const patterns = Object.keys(LAYERS)
    .filter((other) => other !== layer && !allowed.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+${other}(/|$)`,
      allowTypeImports: TYPES[layer]?.includes(other) ?? false,
    }));
  patterns.push(
    { regex: '/values/', message: 'Import from the entry point of values/.' },
    { group: ['@typescript-eslint/*', 'eslint'], allowTypeImports: true },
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
  layerConfigs,
);
