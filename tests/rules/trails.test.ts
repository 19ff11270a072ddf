// A route is followed through a component to wherever it gets, and to nowhere else.
import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { casesIn } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const BODIES = {
  'a constant': 'const target = VALUE; return <Link href={target} />;',
  'a member of an object': 'const all = { target: VALUE }; return <Link href={all.target} />;',
  'a destructured object': 'const { a } = { a: VALUE }; return <Link href={a} />;',
  'a default': 'const { a = VALUE } = {}; return <Link href={a} />;',
  'a function that returns it': 'const get = () => VALUE; return <Link href={get()} />;',
  'a hoisted function': 'return <Link href={get()} />; function get() { return VALUE; }',
  'a callback of a list': 'const all = [VALUE]; return all.map((each) => <Link href={each} />);',
  'a loop': 'for (const each of [VALUE]) Router.prefetch(each); return null;',
  'a handler': 'const go = () => Router.push(VALUE); return <b onClick={go} />;',
  'a member of a prop': 'return <Deep link={{ a: 1, target: VALUE }} />;',
  'one prop of several': 'return <Inner title={to} href={VALUE} />;',
  'another component': 'const props = { href: VALUE }; return <Inner {...props} />;',
};

const used = (name: string) => `import { ${name} } from '../lib/Card'; <${name} to="/gone" />`;

describe.each(Object.entries(BODIES))('through %s', (_, body) => {
  const { silent, reports } = casesIn(
    appWith({
      ...SHOP,
      'lib/Card.jsx': `import Link from 'next/link';
        import Router from 'next/router';
        const Inner = ({ href }) => <Link href={href} />;
        const Deep = ({ link }) => <Link href={link.target} />;
        export function Card({ to, other }) { ${body.replace('VALUE', 'to')} }
        export function Plain({ to, other }) { ${body.replace('VALUE', 'other')} }`,
    }),
  );
  reports(used('Card'), 'unserved');
  silent(used('Plain'));
});

describe('through a function that a component gives to the next', () => {
  const { silent, reports } = casesIn(
    appWith({
      ...SHOP,
      'lib/Card.jsx': `import Link from 'next/link';
        const Inner = ({ get }) => <Link href={get()} />;
        export const Card = ({ to }) => <Inner label={to} get={() => to} />;
        export const Plain = ({ to, other }) => <Inner label={to} get={() => other} />;`,
    }),
  );
  reports(used('Card'), 'unserved');
  silent(used('Plain'));
});

it('lists the links of the data that is spread along with a route', () => {
  const root = appWith({
    ...SHOP,
    'ui/Item.jsx': `import Link from 'next/link';
      export const Item = ({ href, below }) =>
        [<Link href={href} />, below.map((each) => <Link href={each.href} />)];`,
    'ui/Menu.jsx': `import { Item } from './Item';
      const items = [{ href: '/contact', below: [{ href: '/signin' }] }];
      items.map((item) => <Item {...item} />);`,
  });
  expect(run(['links', '/signin', root]).text).toMatch(/Menu.jsx:3 +navigation/);
});
