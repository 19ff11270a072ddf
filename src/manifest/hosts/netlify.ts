// `_redirects`, which Cloudflare Pages reads too, and netlify.toml.
import path from 'node:path';
import type { Disk } from '../../modules/disk';
import { wildcardSource } from '../../routes/dialects';
import { withoutTrailingSlash } from '../../routes/url';
import { IN_FRONT, customRoute, type CustomRoute } from '../route';
import { findNetlifyTomls, tablesOf, valueIn } from './netlify-toml';

interface Rule {
  readonly from?: string;
  readonly to?: string;
  readonly status?: string;
  readonly conditional: boolean;
  readonly line: number;
}

function rulesOfRedirects(text: string): Rule[] {
  return text.split('\n').map((row, index) => {
    const [from, ...rest] = row.trim().split(/\s+/);
    const to = rest.find((word) => /^(?:\/|https?:)/.test(word));
    const status = rest.find((word) => /^\d{3}!?$/.test(word));
    return {
      from,
      to,
      status,
      conditional: rest.some((word) => /^\w+=/.test(word)),
      line: index + 1,
    };
  });
}

const rulesOfToml = (text: string): Rule[] =>
  tablesOf(text, 'redirects').map((table) => ({
    from: valueIn(table, 'from'),
    to: valueIn(table, 'to'),
    status: valueIn(table, 'status'),
    conditional: /^\s*(?:\[redirects\.)?(?:conditions|query)\b/m.test(table.body),
    line: table.line,
  }));

export function readNetlifyRoutes(root: string, disk: Disk): CustomRoute[] {
  const files = new Set([
    path.join(root, 'public', '_redirects'),
    path.join(root, '_redirects'),
    ...findNetlifyTomls(root, disk),
  ]);
  return [...files].flatMap((file) => {
    const text = disk.text(file) ?? '';
    const rules = file.endsWith('.toml') ? rulesOfToml(text) : rulesOfRedirects(text);
    return rules.flatMap(({ from, to, status = '301', conditional, line }) => {
      // The old build plugin sends everything to a function, which is Next.js itself.
      const isNextItself = from === '/*' && to?.startsWith('/.netlify/') === true;
      if (!from?.startsWith('/') || !to || parseInt(status) >= 400 || isNextItself) return [];
      const isRewrite = status.startsWith('2');
      const traits = {
        kind: isRewrite ? 'rewrite' : 'redirect',
        destination: to.replace(':splat', ':rest*'),
        phase: status.endsWith('!') ? undefined : 'fallback',
        conditional,
        file,
        line,
        ...IN_FRONT,
      } as const;
      const pattern = withoutTrailingSlash(from);
      return customRoute(pattern, traits, wildcardSource(pattern));
    });
  });
}
