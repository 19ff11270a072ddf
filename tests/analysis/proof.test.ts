// Each pair differs only in whether the broken URL can occur.
import { describe } from 'vitest';
import { casesIn } from '../support/lint';
import { SHOP, appWith } from '../support/project';

const root = appWith({
  ...SHOP,
  'lib/flags.ts': 'export const ON = true, OFF = false',
  'lib/links.tsx': `import Link from 'next/link';
    import { isRemote, classes } from 'library';
    export const ByFlag = ({ href, plain }) => (plain ? <a href={href} /> : <Link href={href} />);
    export const ByPrefix = ({ href }) => { if (href.startsWith('/cdn')) return <a href={href} />; return <Link href={href} /> };
    export const ByRegex = ({ href }) => (/^(?:[a-z]+:|\\/cdn)/.test(href) ? <a href={href} /> : <Link href={href} />);
    export const ByLibrary = ({ href }) => (isRemote(href) ? <a href={href} /> : <Link href={href} />);
    export const EitherWay = ({ href }) => (isRemote(href) ? <Link href={href} target="_blank" /> : <Link href={href} />);
    export const Classed = ({ href, ...rest }) => <Link href={href} {...rest} className={classes(rest)} />;
    export function Defaulted({ href, plain }) { const link = <Link href={href} />; return plain ? <a href={href} /> : link }
    Defaulted.defaultProps = { plain: true };
    export const goTo = (destination) => ({ redirect: { destination, permanent: false } });`,
  'components/index.ts': "export * from './Widget'",
  'components/Widget.tsx': "export const HOME = '/gone'",
});
const { silent, reports } = casesIn(root);
const IMPORTS = `import Link from 'next/link'; import { ON, OFF } from '../lib/flags'; import * as UI from '../lib/links';\n`;

/** `code` is silent with the first half of each `«…¦…»`, and reports '/gone' with the second. */
function pair(code: string, says = "/gone'") {
  const half = (group: string) => IMPORTS + code.replace(/«(.*?)¦(.*?)»/g, group);
  silent(half('$1'));
  reports(half('$2'), 'unserved', { says });
}

describe('each item of a list', () => {
  pair(
    "['profile', 'gone'].map((t) => <Link href={t === '«gone¦profile»' ? '/' : `/account/${t}`} />)",
  );
  pair("['profile', 'gone'].map((t, i) => <Link href={i === «1¦0» ? '/' : `/account/${t}`} />)");
  pair(
    "[{ id: 'contact' }, { id: 'gone', «to¦at»: '/' }].map((i) => <Link href={i.to ?? `/${i.id}`} />)",
  );
  pair(
    "[{ to: '/' }, { to: '/gone', off: «true¦false» }].map((i) => !i.off && <Link href={i.to} />)",
  );
  pair(
    "[{ to: '/gone', off: «true¦false» }].map((i) => { if (i.off) return null; return <Link href={i.to} /> })",
  );
  pair(
    "[{ to: '/gone', kind: 'a' }].map((i) => { switch (i.kind) { case '«b¦a»': return <Link href={i.to} /> } })",
  );
  pair(
    "[{ to: '/gone', off: «true¦false» }].map((i) => <button disabled={i.off} onClick={() => router.push(i.to)} />)",
  );
  pair(
    "[{ to: '/gone', admin: true }].filter((i) => «isShown(i)¦!i.admin || user.isAdmin»).map((i) => <Link href={i.to} />)",
  );
  pair(
    "[{ to: '/' }, { to: '/gone' }].map((i) => «isShown(i.to)¦user.isAdmin» && <Link href={i.to} />)",
  );
  pair("[a && '/gone'].filter(Boolean).map((to) => «!¦»a && <Link href={to} />)");
  pair("[...(a ? ['/gone'] : [])].map((to) => «!¦»a && <Link href={to} />)");
  pair("['/', '/gone'].slice(«0, 1¦1»).map((to) => <Link href={to} />)");
  pair(
    "for (const [to, on] of Object.entries({ '/gone': «false¦true» })) { if (!on) continue; router.push(to) }",
  );
  pair(
    "[{ in: 'account', ids: ['profile'] }, { in: '«help¦account»', ids: ['gone'] }].map((s) => s.ids.map((id) => <Link href={`/${s.in}/${id}`} />))",
  );
  pair(
    "[{ to: '/gone', plain: «true¦false» }].map((i) => { const Tag = i.plain ? 'a' : Link; return <Tag href={i.to} /> })",
  );
  pair("[{ href: '«/contact¦/gone»' }].map((item) => <Link {...item} />)");
  reports(
    `${IMPORTS}['a', 'b'].filter(isShown).map((id) => <Link href={\`/gone/for/\${id}\`} />)`,
    'unserved',
    {
      says: '/gone/for/${id}',
    },
  );
});

describe('guards', () => {
  pair('<Link href="/gone" aria-disabled={«ON¦OFF»} />');
  pair('<Link href="/gone" onClick={(e) => { e.preventDefault(); «¦open()» }} />');
  pair(
    "[{ to: '/gone', off: «true¦false» }].map((i) => <Link href={i.to}><a onClick={i.off ? preventClick : undefined} /></Link>)",
  );
  pair(
    "const q = { page: 1 }; const { ready } = load(q); ['/gone'].map((to) => «isShown(to)¦ready» && <Link href={to} />)",
  );
  pair('<nav>{«OFF¦ON» && <Link href="/gone" />}</nav>');
  pair("const to = a ? '/gone' : '/'; const isA = Boolean(a); if («!¦»isA) router.push(to)");
  pair("const to = a ? '/gone' : '/'; if («!¦»a && b) router.push(to)");
  pair("const to = k === 'a' ? '/gone' : '/'; if (k === '«b¦a»') router.push(to)");
  pair("const to = n > 3 ? '/gone' : '/'; if («n¦m» < 2) router.push(to)");
  pair("const to = '/gone'; if (!isRemote(«to¦other»)) router.push(to)");
  pair(
    "function C({ a }) { const to = a ? '/gone' : '/'; const go = () => router.push(to); return «!¦»a && <b onClick={go} /> }",
  );
  pair(
    "const tab = a ? 'gone' : 'profile'; router.push(tab === '«gone¦profile»' ? '/' : `/account/${tab}`)",
  );
  pair(
    "function f(user) { if («user.isAdmin¦!user») return; router.push(user.isAdmin ? '/gone' : '/') }",
  );
});

describe('a guard that rests on a helper which is only partly understood', () => {
  const save = `async function save(name) {
    const response = await fetch(host, { body: name });
    return response.ok ? { error: null } : { error: response.status };
  }`;
  pair(`${save} const to = '/gone'; if (!(await save(to)).error) router.push(«to¦'/gone'»)`);
});

describe('builders', () => {
  pair(
    "const at = (sku, tail) => (sku ? `/products/${«sku¦other»}/reviews` : tail); router.push(at(p.sku, '/gone'))",
  );
  pair(
    "function to(a, b) { if (a) { if (b) return '/' } return '/gone' } if (x && «y¦z») router.push(to(x, y))",
  );
  pair(
    "function to(p) { return «isRemote(p)¦p.startsWith('http')» ? '/' : p } router.push(to('/gone'))",
  );
  pair(
    "function all() { const l = []; if (a) l.push('/gone'); return l } all().map((to) => «!¦»a && <Link href={to} />)",
  );
  pair(
    "function to() { const o = { pathname: '/gone' }; «fill¦console.log»(o); return o } router.push(to())",
  );
  pair(
    "export const getServerSideProps = () => (user ? { props: {} } : UI.goTo('«/signin¦/gone»'))",
  );
});

describe('wrappers', () => {
  pair(
    "const To = ({ to }) => (/^\\/«(?!gone)¦(?!\\/)»/.test(to) ? <Link href={to} /> : <a href={to} />); <To to='/gone' />",
  );
  pair(
    "[{ to: '/' }, { to: '/gone', plain: «true¦false» }].map((i) => <UI.ByFlag href={i.to} plain={i.plain} />)",
  );
  pair(
    "[{ href: '/gone', plain: «true¦false» }].map(({ href, ...rest }) => <UI.ByFlag href={href} {...rest} />)",
  );
  pair("<UI.ByPrefix href={a ? '/' : b ? '«/cdn¦»/gone' : '/contact'} />");
  pair('<UI.ByRegex href="«/cdn¦»/gone" />');
  pair('<UI.«ByLibrary¦EitherWay» href="/gone" />');
  pair('<UI.Classed href="«/contact¦/gone»" />');
  pair('<UI.Defaulted href="/gone" «¦plain={false}» />');
  pair("<Card component={«a¦!a» ? 'a' : Link} href={a ? '/gone' : '/'} />");
});

describe('changes', () => {
  const menu = "const menu = [{ to: '/gone' }];";
  const render = 'menu.map((i) => <Link href={i.to} />)';
  pair(`${menu} menu.«forEach¦some»(localize); ${render}`);
  pair(`${menu} menu.filter((i) => i.to).forEach((i) => { «i.to¦last» = '/' }); ${render}`);
  pair(`${menu} register({ «menu¦size: menu.length» }); ${render}`);
  pair(`${menu} const get = () => «menu¦[...menu]»; get().pop(); ${render}`);
  pair(`${menu} const touch = (i) => { «i.to¦last» = '/' }; touch(menu[0]); ${render}`);
  pair(`const menu = [{ to: '/gone' }].map((i) => { «i.to¦i.seen» = '/'; return i }); ${render}`);
  pair(
    "const R = { to: '/gone', add(to) { «this.to = to¦return to» } }; R.add('/'); router.push(R.to)",
  );
});

describe('a file that imports itself through a barrel is read as it is in the editor', () => {
  pair(
    "import { HOME as START } from '.'; export const HOME = '«/¦/lost/gone»'; router.push(START)",
    '/lost/gone',
  );
});

describe('one mistake gets one report', () => {
  reports("router.push(a ? `/gone?a=${a}` : '/gone')", 'unserved');
  reports(
    `router.push(\`/gone?\${a ? 'a' : ''}${[...'bcdefghijkl'].map((k) => `\${${k} ? '&${k}' : ''}`).join('')}\`)`,
    'unserved',
  );
  reports(
    "const to = (next) => ({ redirect: { destination: `/gone?next=${next}`, permanent: false } }); export const getServerSideProps = () => (a ? to('/x') : to('/y'))",
    'unserved',
  );
});
