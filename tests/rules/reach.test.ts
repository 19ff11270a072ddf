import { describe } from 'vitest';
import { casesIn } from '../support/lint';
import { SHOP, appWith, pages } from '../support/project';

const { silent, reports } = casesIn(
  appWith({
    ...SHOP,
    ...pages(
      'pages/products/compare.tsx',
      'pages/products/new.tsx',
      'pages/products/sale.tsx',
      'pages/products/summer2.tsx',
    ),
    'lib/parts.tsx': `import { Component } from 'react';
      import Link from 'next/link';
      import Router, { useRouter } from 'next/router';
      export class Tile extends Component { render() { const { href } = this.props; return <Link href={href} /> } }
      export class Jump extends Component { go = () => Router.push(this.props.to); render() { return <b onClick={this.go} /> } }
      export class Label extends Component { render() { return <b>{this.props.href}</b> } }
      export function Cancel({ returnUrl }) { const router = useRouter(); return <b onClick={() => router.replace(returnUrl)} /> }
      export const Caption = ({ returnUrl }) => <b>{returnUrl}</b>;
      export const Crumbs = ({ items }) => items.map(({ to }) => <Link href={to} />);
      export const Spread = ({ items }) => items.map((item) => <Link {...item} />);
      export const Listing = ({ items }) => items.map(({ to }) => <b>{to}</b>);`,
  }),
);

describe('a slip that a parameter takes', () => {
  const slip = {
    says: "a parameter takes 'compaer'",
    edit: ['compaer', 'compare'] as [string, string],
  };
  reports("router.push('/products/compaer')", 'probableSlip', slip);
  reports('<a href="/products/compaer?a=1" />', 'probableSlip', slip);
  reports("router.push('/products/saale')", 'probableSlip', { edit: ['saale', 'sale'] });
  silent("router.push('/products/teapot')");
  silent("router.push('/products/news')");
  silent("router.push('/products/summer3')");
  silent("router.push('/products/compaer/reviews')");
  silent("router.push('/products/compaer')", { options: { warnOnUnknownPaths: false } });
});

describe('a slip that the parameter for a tenant takes', () => {
  const tenant = pages('pages/[site]/index.js', 'pages/[site]/search.js');
  const middleware =
    'export default (req) => NextResponse.rewrite(new URL(`/${site}${req.nextUrl.pathname}`, req.url))';
  const app = casesIn(appWith({ ...tenant, 'middleware.js': middleware }));
  app.reports("router.push('/serch')", 'probableSlip', { edit: ['serch', 'search'] });
  app.silent("router.push('/acme')");
  casesIn(appWith(tenant)).silent("router.push('/serch')");
});

describe('an id at the end of a path', () => {
  const app = casesIn(appWith(pages('pages/notes/new.js', 'pages/tools/timer.js')));
  app.reports('router.push(`/notes/${note.id}`)', 'unserved');
  app.silent('router.push(`/notes/${action}`)');
  app.silent('router.push(`/tools/${tool.id}`)');
});

// Only the router's rule reports a path that is foreign to the app, and is no slip.
describe('ways to the router', () => {
  const found = (code: string) => reports(code, 'unserved', { says: "'/wishlist' is not served" });
  const link = "import Link from 'next/link';";
  const use = (jsx: string) => `import { ${/\w+/.exec(jsx)![0]} } from '../lib/parts'; ${jsx}`;

  found("import { NextLink } from '@mantine/next'; <NextLink href='/wishlist' />");
  silent("import { Anchor } from '@mantine/core'; <Anchor href='/wishlist' />");
  found("import { Link } from '@chakra-ui/next-js'; <Link href='/wishlist' />");
  silent("import { Link } from '@chakra-ui/react'; <Link href='/wishlist' />");
  found(
    `${link} import { Tab } from '@mui/material'; <Tab LinkComponent={Link} href='/wishlist' />`,
  );
  silent(`${link} import { Tab } from '@mui/material'; <Tab icon={Link} href='/wishlist' />`);

  found(use("<Tile href='/wishlist' />"));
  found(use("<Jump to='/wishlist' />"));
  silent(use("<Label href='/wishlist' />"));

  found(use("<Cancel returnUrl='/wishlist' />"));
  silent(use("<Caption returnUrl='/wishlist' />"));

  found(use("<Crumbs items={[{ to: '/' }, { to: '/wishlist' }]} />"));
  found(`const trail = [{ to: '/wishlist' }]; ${use('<Crumbs items={trail} />')}`);
  found(use("<Spread items={[{ href: '/wishlist' }]} />"));
  silent(use("<Listing items={[{ to: '/' }, { to: '/wishlist' }]} />"));

  const state = (initial: string) =>
    `${link} import { useState } from 'react'; const [state] = useState(${initial});`;
  found(`${state("[{ to: '/wishlist' }]")} state.map(({ to }) => <Link href={to} />)`);
  silent(`${state("'/wishlist'")} <Link href={state} />`);
});
