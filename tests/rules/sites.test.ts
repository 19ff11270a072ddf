import { describe } from 'vitest';
import { casesIn } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const root = appWith({
  ...SHOP,
  'lib/router.ts': `import Router, { useRouter } from 'next/router';
    export default Router;
    export const useNav = () => useRouter();
    export function useTyped() { const router = useRouter(); return router as Typed }
    export function useScoped() { const router = useRouter(); return { ...router, push: (to) => router.push('/account' + to) } }`,
  'lib/barrel.ts': "export * from 'next/router'; export { default as Link } from 'next/link'",
  'lib/links.tsx': `import React, { memo } from 'react';
    import NextLink from 'next/link';
    import styled from 'styled-components';
    import { Button } from 'some-ui';
    export const Base = React.forwardRef(function Base({ href, children, ...rest }, ref) {
      return <span><NextLink {...rest} href={href ?? '#'} ref={ref}>{children}</NextLink></span>;
    });
    export const Fancy = memo((props) => <Base className="x" {...props} />);
    export const Styled = styled(Fancy)\`color: red\`;
    export const Pinned = styled(NextLink).attrs({ href: '/' })\`color: red\`;
    export const Coloured = styled(NextLink).attrs({ color: 'red' })\`color: red\`;
    export const Ui = ({ to }) => <Button component={NextLink} href={to} />;
    export function Either({ href, external }) { return external ? <a href={href} /> : <NextLink href={href} /> }
    export const Masked = ({ href, shown }) => <NextLink href={href} as={shown} />;
    export const Prefixed = ({ href }) => <NextLink href={'/account' + href} />;
    export function Reassigned({ href }) { href = localize(href); return <NextLink href={href} /> }
    export const Fixed = ({ href }) => <NextLink href="/" data-to={href} />;
    export const Loop = (props) => <Loop {...props} />;
    export const Bare = (props) => React.createElement(NextLink, props, 'text');
    export const Kit = { Link: Base };`,
});
const { silent, reports } = casesIn(root);
const found = (code: string, setup = {}) =>
  reports(code, 'unserved', { ...setup, edit: ['contat', 'contact'] });

describe("Next's router", () => {
  for (const code of [
    "import { useRouter as use } from 'next/dist/client/router'; const r = use(); r.push('/contat')",
    "import * as next from 'next/router'; next.useRouter().push('/contat')",
    "import S from 'next/router'; S.router?.push('/contat')",
    "import { useRouter } from 'next/compat/router'; const { replace: go } = useRouter() ?? {}; go('/contat')",
    "import { useRouter } from 'next/router'; const r = useRouter(); const go = r.push; go('/contat')",
    "import { useRouter } from 'next/navigation'; const nav = useRouter(); nav.replace('/contat', { scroll: false })",
    "import { withRouter } from 'next/router'; withRouter(({ router: { asPath } }) => asPath === '/contat')",
    "import { useRouter } from 'next/router'; const { asPath = '/' } = useRouter(); asPath === '/contat'",
    "import { useRouter } from 'next/compat/router'; const p = useRouter()?.asPath ?? ''; p === '/contat'",
    "function C(props) { props.router.push('/contat') }",
    "class C { go() { const { router } = this.props; router.push('/contat') } }",
    "import { NextRouter } from 'next/router'; interface P { nav: Pick<NextRouter, 'push'> } ({ nav }: P) => nav.push('/contat')",
    "import { useRouter } from 'next/router'; (r: ReturnType<typeof useRouter> | null) => r.push('/contat')",
    "import { useNav } from '../lib/router'; const x = useNav(); x.push('/contat')",
    "import { useTyped } from '../lib/router'; const { push } = useTyped(); push('/contat')",
    "import Singleton from '../lib/router'; Singleton.push('/contat')",
    "import { useRouter } from '../lib/barrel'; useRouter().push('/contat')",
  ]) {
    found(code);
  }
});

describe('a router that is known by its name alone', () => {
  const compare = "({ router }) => router.pathname === '/contat'";
  const appHook = "import { usePathname } from 'next/navigation';";
  silent(`${appHook} ${compare}`);
  silent(`'use client'; ${compare}`);
  reports(compare, 'noSuchPage', { edit: ['contat', 'contact'] });
  reports(`${appHook} ${compare}`, 'noSuchPage', {
    file: 'pages/_app.tsx',
    edit: ['contat', 'contact'],
  });
});

describe('other routers', () => {
  for (const code of [
    "import { Router } from 'express'; const router = Router(); router.route === '/nowhere'",
    "import { router } from './trpc'; router.push('/nowhere')",
    "import { useRouter } from 'next-intl/client'; const router = useRouter(); router.push('/nowhere')",
    "import { useScoped } from '../lib/router'; const router = useScoped(); router.push('/profile')",
    "import type { Router } from 'vue-router'; (router: Router) => router.push('/nowhere')",
    "(router: string[]) => router.push('/nowhere')",
    "const router = new History(); router.push('/nowhere')",
    "const { router } = useContext(Ctx); router.push('/nowhere')",
    "import { useRouter } from 'next/router'; let r = useRouter(); r = other; r.push('/nowhere')",
    "import { useRouter } from 'next/router'; const r = useRouter(); let { pathname } = r; pathname = f(pathname); pathname === '/nowhere'",
    "import Router from 'next/router'; jest.mock('next/router', () => require('next-router-mock')); Router.push('/nowhere')",
    "import { useRouter } from 'next/navigation'; useRouter().pathname === '/nowhere'",
    "const { pathname } = location; pathname === '/nowhere'",
  ]) {
    silent(code);
  }
});

describe('link wrappers', () => {
  const use = (jsx: string) =>
    `import { ${/\w+/.exec(jsx)![0]} } from '../lib/links'; const a = ${jsx}`;
  for (const name of ['Base', 'Fancy', 'Styled', 'Coloured', 'Either', 'Bare', 'Kit.Link'])
    found(use(`<${name} href="/contat" {...rest}>text</${name}>`));
  found(use('<Ui to="/contat" />'));
  found("import { Link } from '../lib/barrel'; const a = <Link href='/contat' />");
  found("import Link from 'next/link'; const a = <Menu.Item as={Link} href='/contat' />");
  found("import { Base } from '../lib/links'; const a = <Card component={Base} href='/contat' />");
  found(
    "import Link from 'next/link'; const Own = (p) => <Link {...p} />; const a = <Own href='/contat' />",
  );
  reports(
    "import Link from 'next/link'; const a = <Card as={Link} href='/products/[sku]' />",
    'missingParams',
  );
  reports(use('<Fancy href="/products/[sku]" as="/contact" />'), 'asMismatch', {
    underlines: '"/contact"',
  });
  found("import Link from 'next-translate-routes/link'; const a = <Link href='/contat' />");
  silent(use('<Styled href="/products/[sku]" forwardedAs="/products/7" />'));
  reports(use('<Styled href="/products/[sku]" />'), 'missingParams');
  silent(use('<Masked href="/products/[sku]" shown={url} />'));
  silent(use('<Fancy href="/products/[sku]" as="/products/7" />'));
  silent(use('<Either href="/nowhere" external />'));
  silent(use('<Styled as="a" href="/nowhere" />'));
  silent(use('<Prefixed href="/profile" />'));
  reports(use('<Prefixed href="/nowhere" />'), 'unserved', { says: "'/account/nowhere'" });
  for (const name of ['Pinned', 'Reassigned', 'Fixed', 'Loop', 'Missing'])
    silent(use(`<${name} href="/nowhere" />`));
});

describe('listed components and functions', () => {
  found('const a = <Nav.Tab to="/contat" />', {
    options: { linkComponents: [{ name: 'Nav.Tab', attribute: 'to' }] },
  });
  found('const a = <a href="/contat" />', { options: { linkComponents: [{ name: 'a' }] } });
  found("this.go(1, '/contat')", {
    options: { routeFunctions: [{ name: 'this.go', argument: 1 }] },
  });
  const named = {
    options: { routeFunctions: [{ name: 'routes.add', argument: 1, expects: 'pattern' }] },
  };
  silent("routes.add('product', '/products/[sku]'); other.add('a', '/nowhere')", named);
  reports("routes.add('home', '/').add('product', '/products/7')", 'noSuchPattern', {
    ...named,
    edit: ['/7', '/[sku]'],
  });
});

describe('routeFunctions in package.json', () => {
  const app = casesIn(
    appWith({
      ...SHOP,
      'package.json': JSON.stringify({
        dependencies: { next: '*' },
        'next-pages-router': { routeFunctions: [{ name: 'visit' }] },
      }),
      'lib/places.ts': "export const HELP = '/contat';",
    }),
  );
  app.reports("import { HELP } from '../lib/places'; visit(HELP)", 'unserved');
  app.silent("import { HELP } from '../lib/places'; note(HELP)");
});
