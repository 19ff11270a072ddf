import { name, version } from '../package.json';
import { fingerprint } from './manifest/fingerprint';
import noIneffectiveShallow from './rules/no-ineffective-shallow';
import noInvalidApiCall from './rules/no-invalid-api-call';
import noInvalidLink from './rules/no-invalid-link';
import noInvalidRouteData from './rules/no-invalid-route-data';
import noInvalidRouteCompare from './rules/no-invalid-route-compare';
import noInvalidRouteParams from './rules/no-invalid-route-params';
import noInvalidRouterNavigation from './rules/no-invalid-router-navigation';
import noOverwrittenNavigation from './rules/no-overwritten-navigation';
import { SETTINGS_KEY, readSettings } from './options/settings';

const namespace = 'next-pages-router';

const rules = {
  'no-invalid-route-compare': noInvalidRouteCompare,
  'no-invalid-router-navigation': noInvalidRouterNavigation,
  'no-invalid-link': noInvalidLink,
  'no-invalid-route-data': noInvalidRouteData,
  'no-invalid-api-call': noInvalidApiCall,
  'no-overwritten-navigation': noOverwrittenNavigation,
  'no-ineffective-shallow': noIneffectiveShallow,
  'no-invalid-route-params': noInvalidRouteParams,
};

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

function preset(
  severity: 'warn' | 'error',
  isStrict: boolean,
): { rules: Record<string, 'warn' | 'error'>; settings: Record<string, unknown> } {
  const included = Object.entries(rules).filter(
    ([, rule]) => isStrict || rule.meta.docs?.recommended,
  );
  return {
    rules: Object.fromEntries(included.map(([id]) => [`${namespace}/${id}`, severity])),
    settings: { [SETTINGS_KEY]: { toJSON } },
  };
}

const base = { meta: { name, version, namespace }, rules, configs: {} };

export const plugin = Object.assign(base, {
  configs: {
    recommended: { plugins: [namespace], ...preset('warn', false) },
    strict: { plugins: [namespace], ...preset('error', true) },
    'flat/recommended': {
      name: `${namespace}/recommended`,
      plugins: { [namespace]: base },
      ...preset('warn', false),
    },
    'flat/strict': {
      name: `${namespace}/strict`,
      plugins: { [namespace]: base },
      ...preset('error', true),
    },
  },
});
