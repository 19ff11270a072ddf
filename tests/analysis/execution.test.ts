// Small programs are linted, and then run over all their inputs against a router, a Link and an
// anchor that record where they are sent.
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../support/generators';
import { lint } from '../support/lint';
import { programs } from '../support/programs';
import { appWith, pages } from '../support/project';

const SERVED = ['/', '/red', '/green', '/box/red', '/box/green', '/bag/blue'];
const root = appWith(pages(...SERVED.map((url) => `pages${url}/index.js`)));
const isBroken = (url: string) => !SERVED.includes(url);
const LINK_RULE = 'next-pages-router/no-invalid-link';

/** What the plugin sees as an installed package, which it does not read. */
const LIBRARY = {
  isLocal: (item: { on?: boolean }) => item.on === true,
  isWarm: (url: string) => url.endsWith('red'),
  reset: (item: object) => Object.assign(item, { to: '/', slug: 'red' }),
};

function urlsReachedBy(code: string) {
  const urls = new Set<string>();
  const anchors = new Set<string>();
  const record = (url: unknown) => void (typeof url === 'string' && urls.add(url));
  const modules = {
    'next/link': { __esModule: true, default: ({ href }: { href: unknown }) => record(href) },
    'next/router': { useRouter: () => ({ push: record }) },
    library: LIBRARY,
  };
  const render = (
    type: unknown,
    props: { href: string; disabled?: boolean; onClick?: () => void },
  ) => {
    if (typeof type === 'function') type(props);
    else if (type === 'a') anchors.add(props.href);
    else if (!props?.disabled) props?.onClick?.();
    return {};
  };
  const module = { exports: {} as { default: (props: object) => void } };
  const compiled = transformSync(code, { loader: 'jsx', format: 'cjs', jsxFactory: 'render' }).code;
  const load = new Function('module', 'require', 'render', compiled);
  for (const a of [true, false])
    for (const b of [true, false])
      for (const k of ['x', 'y', 'z']) {
        load(module, (name: keyof typeof modules) => modules[name], render);
        module.exports.default({ a, b, k });
      }
  return { routed: [...urls], anchors: [...anchors] };
}

it('reports only URLs that occur, and most programs in which a broken one does', () => {
  let broken = 0;
  let found = 0;
  const property = fc.property(programs, (code) => {
    const { routed, anchors } = urlsReachedBy(code);
    // Route data is judged where it is written, whether or not a run uses it.
    const rules = { 'next-pages-router/no-invalid-route-data': 'off' };
    const messages = lint(root, code, { file: 'components/Menu.jsx', rules });
    for (const { message, ruleId } of messages) {
      const reached = (ruleId === LINK_RULE ? anchors : routed).filter(isBroken);
      const reported = new RegExp(`^${message.split("'")[1].replace(/\$\{.*?\}/g, '.*')}$`);
      expect(
        reached.filter((url) => reported.test(url)),
        `${message}\n${code}`,
      ).not.toEqual([]);
    }
    if (!routed.some((url) => url.startsWith('/') && isBroken(url))) return;
    broken++;
    found += Number(messages.some(({ ruleId }) => ruleId !== LINK_RULE));
  });
  fc.assert(property, seeded(500));
  expect(broken).toBeGreaterThan(150);
  // The rest pass through the library, or need several independent conditions at once.
  expect(found / broken).toBeGreaterThan(0.55);
});
