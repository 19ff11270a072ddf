import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { name, version } from '../package.json';
import { markdownParser } from './eslint/markdown-parser';
import { fingerprint } from './manifest/fingerprint';
import { SETTINGS_KEY, readSettings } from './options/settings';
import { namespace, rules, rulesOf, type Preset } from './rules';

/**
 * ESLint's cache calls this, with no key, when it hashes a config. `JSON.stringify` passes a key, and
 * eslint-plugin-import calls that for each import, so there the fingerprint is left out. A flat
 * config merges the user's settings into the same object, so `this` says where the app is.
 */
function toJSON(this: object, key?: string): object {
  const settings = { ...this, toJSON: undefined };
  if (key !== undefined && !process.argv.some((each) => each.startsWith('--print-config')))
    return settings;
  const { options } = readSettings({ [SETTINGS_KEY]: this });
  try {
    return { ...settings, fingerprint: fingerprint(process.cwd(), options) };
  } catch (error) {
    if (process.env.NEXT_PAGES_ROUTER_DEBUG) throw error;
    // A value that never repeats costs a cache miss, and not the lint run.
    return { ...settings, fingerprint: String(Math.random()) };
  }
}

function preset(name: Preset): {
  rules: Record<string, 'warn' | 'error'>;
  settings: Record<string, unknown>;
} {
  return {
    rules: Object.fromEntries(
      rulesOf(name).map(([id]) => [id, name === 'strict' ? 'error' : 'warn']),
    ),
    settings: { [SETTINGS_KEY]: { toJSON } },
  };
}

// The package holds its own manual, so the link works offline and fits the installed version.
for (const [id, { meta }] of Object.entries(rules))
  if (meta.docs)
    meta.docs.url = pathToFileURL(path.join(__dirname, '../docs/rules', `${id}.md`)).href;

const base = { meta: { name, version, namespace }, rules, configs: {} };

export const plugin = Object.assign(base, {
  configs: {
    recommended: { plugins: [namespace], ...preset('recommended') },
    strict: { plugins: [namespace], ...preset('strict') },
    'flat/recommended': {
      name: `${namespace}/recommended`,
      plugins: { [namespace]: base },
      ...preset('recommended'),
    },
    'flat/strict': {
      name: `${namespace}/strict`,
      plugins: { [namespace]: base },
      ...preset('strict'),
    },
    'flat/markdown': {
      name: `${namespace}/markdown`,
      files: ['**/*.md', '**/*.mdx', '**/*.mdoc', '**/*.markdown'],
      languageOptions: { parser: markdownParser },
      plugins: { [namespace]: base },
      ...preset('markdown'),
    },
  },
});
