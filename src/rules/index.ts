import type { Rule } from '../eslint/create-rule';
import noIneffectiveShallow from './no-ineffective-shallow';
import noInvalidApiCall from './no-invalid-api-call';
import noInvalidAsset from './no-invalid-asset';
import noInvalidLink from './no-invalid-link';
import noInvalidMarkdownLink from './no-invalid-markdown-link';
import noInvalidRouteCompare from './no-invalid-route-compare';
import noInvalidRouteData from './no-invalid-route-data';
import noInvalidRouteParams from './no-invalid-route-params';
import noInvalidRouterNavigation from './no-invalid-router-navigation';
import noOverwrittenNavigation from './no-overwritten-navigation';

export const namespace = 'next-pages-router';

export const rules = {
  'no-invalid-route-compare': noInvalidRouteCompare,
  'no-invalid-router-navigation': noInvalidRouterNavigation,
  'no-invalid-link': noInvalidLink,
  'no-invalid-route-data': noInvalidRouteData,
  'no-invalid-api-call': noInvalidApiCall,
  'no-invalid-asset': noInvalidAsset,
  'no-invalid-markdown-link': noInvalidMarkdownLink,
  'no-overwritten-navigation': noOverwrittenNavigation,
  'no-ineffective-shallow': noIneffectiveShallow,
  'no-invalid-route-params': noInvalidRouteParams,
};

export type Preset = 'recommended' | 'strict' | 'markdown';

export function isIn(preset: Preset, { topic, meta }: Rule): boolean {
  if (topic === 'markdown' || preset === 'markdown') return topic === preset;
  return preset === 'strict' || meta.docs?.recommended === true;
}

/** Each under its full name. */
export const ALL_RULES = Object.entries(rules).map(([id, rule]): [string, Rule] => [
  `${namespace}/${id}`,
  rule,
]);

export const rulesOf = (preset: Preset): [string, Rule][] =>
  ALL_RULES.filter(([, rule]) => isIn(preset, rule));
