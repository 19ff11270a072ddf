// A verdict follows from what code does. Each place is written in several ways that mean the same.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../support/generators';
import { lint } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const ROUTES = { page: ['/contact', '/contat'], api: ['/api/cart', '/api/carts'] };

/** A module, its export, and a use in which `USE` is the export and `ROUTE` the route. */
const PLACES: [string, string, string, keyof typeof ROUTES][] = [
  ['next/router', 'useRouter', 'USE().push(ROUTE)', 'page'],
  ['next/router', 'default', 'USE.replace(ROUTE)', 'page'],
  ['next/router', 'useRouter', 'USE().asPath === ROUTE', 'page'],
  ['next/link', 'default', '<USE href={ROUTE} />', 'page'],
  ['next/link', 'default', '<USE {...{ href: ROUTE }} />', 'page'],
  ['next/navigation', 'redirect', 'USE(ROUTE)', 'page'],
  ['next/server', 'NextResponse', '(req) => USE.redirect(new URL(ROUTE, req.url))', 'page'],
  ['next-auth/react', 'signOut', 'USE({ callbackUrl: ROUTE })', 'page'],
  ['axios', 'default', 'USE.post(ROUTE, body)', 'api'],
  ['ky', 'default', 'USE.extend({ retry: 1 }).get(ROUTE)', 'api'],
  ['ofetch', '$fetch', 'USE(ROUTE)', 'api'],
  ['swr', 'default', 'USE(ROUTE, (key) => fetch(key))', 'api'],
  ['cross-fetch', 'default', 'USE(ROUTE)', 'api'],
  ['../lib/wrappers', 'getJson', 'USE(ROUTE)', 'api'],
  ['../lib/wrappers', 'client', 'USE.get(ROUTE)', 'api'],
  ['../lib/wrappers', 'leave', 'USE(ROUTE)', 'page'],
  ['../lib/wrappers', 'Back', '<USE place={ROUTE} />', 'page'],
];

const COMMENTS = [
  '',
  '// next-router-mock',
  "/* axios.defaults.baseURL = 'https://erp.test' */",
  '// <SWRConfig value={{ fetcher: (key) => fetch(`https://erp.test${key}`) }}>',
  "// mkdirSync(folder); import { usePathname } from 'next/navigation'",
];

const all = Object.values(ROUTES).flat();
const root = appWith({
  ...SHOP,
  'lib/wrappers.tsx': `import axios from 'axios'; import Link from 'next/link';
    export const getJson = (url) => fetch(url); export const client = axios.create();
    export const leave = (url) => location.assign(url);
    export const Back = ({ place }) => <Link href={place} />;`,
  'lib/values.ts': all.map((route, index) => `export const c${index} = '${route}';`).join('\n'),
  'lib/again.ts': PLACES.map(
    ([from, name], index) => `export { ${name} as useR${index} } from '${from}';`,
  ).join('\n'),
});

it('a comment, another name, a re-export and a constant change no verdict', () => {
  const property = fc.property(
    fc.nat(PLACES.length - 1),
    fc.nat(1),
    fc.constantFrom(...COMMENTS),
    fc.constantFrom('Logo', 'UseIt', '$Z'),
    fc.boolean(),
    fc.constantFrom('literal', 'constant', 'member', 'import'),
    (index, faults, comment, local, isReExported, form) => {
      const [from, name, use, kind] = PLACES[index];
      const route = ROUTES[kind][faults];
      const [declaration, value] = {
        literal: ['', `'${route}'`],
        constant: [`const held = '${route}';`, 'held'],
        member: [`const held = { here: '${route}' };`, 'held.here'],
        import: [`import { c${all.indexOf(route)} as held } from '../lib/values';`, 'held'],
      }[form];
      const source = isReExported
        ? `{ useR${index} as ${local} } from '../lib/again'`
        : `{ ${name} as ${local} } from '${from}'`;
      const code = `${comment}
        import ${source}; ${declaration}
        ${use.replace('USE', () => local).replace('ROUTE', value)};`;
      expect(lint(root, code), code).toHaveLength(faults);
    },
  );
  fc.assert(property, seeded(600));
});
