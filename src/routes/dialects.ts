// Hosts, servers and users write patterns in several ways. Each becomes path-to-regexp's syntax.
import { parseParameter } from './pattern';

/** A path as a source that matches nothing else. */
export const literalSource = (path: string): string => path.replace(/[:(){}*+?\\]/g, '\\$&');

export const sourceBelow = (source: string): string => `${source.replace(/\/$/, '')}/:rest*`;

/** `:name`, `*` and `[name]`, as Express, Koa, Hono, Netlify and `additionalRoutes` have them. */
export function wildcardSource(pattern: string): string {
  return pattern
    .split('/')
    .map((segment, index, all) => {
      const parameter = parseParameter(segment);
      if (parameter) return `:p${index}${parameter.optional ? '*' : parameter.catchAll ? '+' : ''}`;
      if (/^(?:\*+\w*|\{\*\w+\})$/.test(segment))
        return index === all.length - 1 ? ':rest*' : `:p${index}+`;
      // Hono puts a parameter's expression in braces.
      if (segment.startsWith(':')) return segment.replace(/\{.*\}/, '');
      return segment.includes('(') ? segment : segment.replace(/\*+/g, '(.*)');
    })
    .join('/');
}

/** A regular expression for a whole path. Its literal folders stay outside the group, for paths with holes. */
export function regexSource(regex: string): string {
  const body = regex.replace(/^\^|\$$/g, '').replace(/\\([/-])/g, '$1');
  const hasAlternatives = body.replace(/\([^()]*\)/g, '').includes('|');
  const start = hasAlternatives ? '' : (/^(?:\/[\w.-]+(?=\/(?![?*])|$))*/.exec(body)?.[0] ?? '');
  const rest = body.slice(start.length).replace(/(?<!\\)\((?:\?P?<\w+>|(?!\?))/g, '(?:');
  return rest === '' ? start : `${start}{((?:${rest}))}`;
}
