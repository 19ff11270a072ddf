// Components that render menus, with guards, builders, wrappers and changes. Their inputs are the
// flags `a` and `b`, and `k`, which is 'x', 'y' or 'z'.
import fc from 'fast-check';

/** One of the templates, with each `$0`, `$1`… replaced by a fresh value of that part. */
const fill = (templates: string[], ...parts: fc.Arbitrary<string>[]) =>
  fc.constantFrom(...templates).chain((template) => {
    const slots = [...template.matchAll(/\$(\d)/g)].map(([, index]) => parts[Number(index)]);
    return fc.tuple(...slots).map((values) => template.replace(/\$\d/g, () => values.shift()!));
  });

const url = fc.constantFrom(
  "'/red'",
  "'/green'",
  "'/box/red'",
  "'/pink'",
  "'/teal'",
  "'/box/cyan'",
);
const slug = fc.constantFrom("'red'", "'green'", "'blue'", "'pink'");
const flag = fc.constantFrom('true', 'false');
const input = fc.constantFrom(
  'a',
  '!a',
  'b',
  "k === 'x'",
  "k !== 'x'",
  "k === 'y'",
  'both',
  'notA',
  'a || b',
);

const item = fill(
  [
    '{ to: $0, slug: $1, on: $2, kids: [$1, $1] }',
    "{ to: $0, slug: $1, on: $2, kids: [$1], box: 'bag' }",
    '{ to: ($3) ? $0 : $0, slug: $1, on: $3, kids: [] }',
  ],
  url,
  slug,
  flag,
  input,
);
const list = fill(
  [
    '[$0, $0]',
    '[$0, $0, $0]',
    '[$0, ...(($1) ? [$0] : [])]',
    '($1) ? [$0] : [$0, $0]',
    '[$0, ($1) && $0].filter(Boolean)',
    '[$0, $0].filter((i) => i.on)',
    '[$0, $0].filter((i) => i.on || ($1))',
    '[$0, $0].filter(isLocal)',
    '[$0, $0, $0].slice(1)',
    "[$0, $0].map((i) => ({ ...i, to: i.on ? i.to : '/' }))",
    '(() => { const l = [$0]; if ($1) l.push($0); return l })()',
    '[$0].concat(($1) ? $0 : [])',
  ],
  item,
  input,
);
const change = fc.oneof(
  { weight: 10, arbitrary: fc.constant('') },
  fc.constantFrom(
    'menu.forEach(reset);',
    "menu.forEach((i) => { i.to = '/' });",
    'menu.pop();',
    '[...menu].map((i) => reset(i));',
    'const holder = { menu }; holder.menu.length = 0;',
    'const copy = [...menu]; copy.pop();',
  ),
);

const testOfItem = fill(
  [
    'i.on',
    '!i.on',
    "i.slug === 'red'",
    'n === 0',
    'n > 0',
    '$0',
    '$0',
    'i.on && ($0)',
    "i.to.startsWith('/box')",
  ],
  input,
);
/** A test that is not understood. It only ever guards a URL of the item, as a written one counts as reachable. */
const opaqueTest = fc.constantFrom(
  'isLocal(i)',
  '!isLocal(i)',
  '!isWarm(i.to)',
  '/^\\/p/.test(i.to)',
);
const urlOfItem = fill(
  [
    'i.to',
    'i.to',
    '`/box/${i.slug}`',
    "`/${i.box ?? 'box'}/${i.slug}`",
    'inBox(i.slug)',
    'pick(i.on, i.to)',
    'byKind(k, i)',
    "($0) ? i.to : '/'",
    "($0) ? '/' + i.slug : i.to",
    "($1) ? '/' : i.to",
  ],
  testOfItem,
  opaqueTest,
);
const use = (target: fc.Arbitrary<string>, test: fc.Arbitrary<string>) =>
  fill(
    [
      '<Link href={$0} />',
      'router.push($0)',
      '<Plain href={$0} plain={$1} />',
      '<ByPrefix href={$0} />',
      '<ByLibrary href={$0} />',
      '<Nested to={$0} off={$1} />',
      '<button disabled={$1} onClick={() => router.push($0)} />',
    ],
    target,
    test,
  );
const guarded = (inner: fc.Arbitrary<string>, test: fc.Arbitrary<string>) =>
  fill(
    [
      'return $0;',
      'return ($1) && $0;',
      'return ($1) ? $0 : $0;',
      'if ($1) return null; return $0;',
      'if ($1) { if ($1) return null; } return $0;',
      "switch (k) { case 'x': return null; default: return $0; }",
    ],
    inner,
    test,
  );
const anyTest = fc.oneof({ weight: 4, arbitrary: testOfItem }, opaqueTest);

const body = fill(
  [
    'return menu.map((i, n) => { $0 });',
    'return menu.map((i, n) => { $0 });',
    'for (const i of menu) { const n = 0; if ($1) continue; $2; }',
    "return menu.map((i, n) => i.kids.map((kid) => ($1) && <Link href={`/${i.box ?? 'box'}/${kid}`} />));",
    'const to = ($3) ? $4 : ($3) ? $4 : $4; $5',
  ],
  guarded(use(urlOfItem, anyTest), anyTest),
  anyTest,
  use(urlOfItem, anyTest),
  input,
  url,
  guarded(use(fc.constantFrom('to', 'pick(a, to)', "b ? to : '/'"), input), input),
);

export const programs = fill(
  [
    `import Link from 'next/link'; import { useRouter } from 'next/router'; import { isLocal, isWarm, reset } from 'library';
    const inBox = (slug) => \`/box/\${slug}\`;
    function pick(on, to) { let url = '/'; if (on) url = to; return url }
    function byKind(kind, i) { switch (kind) { case 'x': return i.to; case 'y': return inBox(i.slug) } return '/' }
    const Plain = ({ href, plain }) => (plain ? <a href={href} /> : <Link href={href} />);
    const ByPrefix = ({ href }) => { if (href.startsWith('/box')) return <a href={href} />; return <Link href={href} /> };
    const ByLibrary = ({ href }) => (isWarm(href) ? <Link href={href} /> : null);
    const Nested = ({ to, off, ...rest }) => <Plain href={to} plain={off} {...rest} />;
    export default function Menu({ a, b, k }) {
      const router = useRouter(); const both = a && b; const notA = !a;
      const menu = $0;
      $1
      $2
    }`,
  ],
  list,
  change,
  body,
);
