import { describe, expect, it } from 'vitest';
import { approve } from '../../src/fixes/gate';
import type { SourceFile } from '../../src/syntax/ast';
import { parseFile } from '../../src/syntax/parse';
import { casesIn } from '../support/lint';
import { SHOP, appWith } from '../support/project';

describe('an edit of the code', () => {
  const code = 'go(first, /* why */ second, third)';
  const [statement] = (parseFile('/a.ts', code) as SourceFile).program.body;
  const replace = (old: string, text: string) => ({
    range: [code.indexOf(old), code.indexOf(old) + old.length] as const,
    text,
  });

  it.each([
    ['passes', [replace('third', '[third]')], [], 1],
    [
      'is made once when asked for twice',
      [replace('third', '[third]'), replace('third', '[third]')],
      [],
      1,
    ],
    [
      'is refused when it overlaps another',
      [replace('third', '[third]'), replace('ird', 'ird, 1')],
      [],
      undefined,
    ],
    ['is refused when it does not parse', [replace('third', '[third')], [], undefined],
    ['is refused when it loses a comment', [replace('/* why */', '')], [], undefined],
    ['is refused when it loses a name', [replace(', third', '')], [], undefined],
    ['may drop a name that it means to', [replace(', third', '')], ['third'], 1],
  ])('%s', (_, edits, drops, count) => {
    expect(approve({ edits, drops }, statement)?.length).toBe(count);
  });
});

describe('an edit of a literal', () => {
  const { reports } = casesIn(appWith(SHOP));
  const edit: [string, string] = ['contat', 'contact'];
  const typo = "const TO = '/contat'; router.push(TO);";
  reports("const to = '/contat'; router.push(to, to)", 'unserved', { edit });
  reports(`${typo} track(TO); open(\`\${TO}?a\`)`, 'unserved', { edit });
  reports(`export ${typo}`, 'unserved', { says: 'Did you mean' });
  reports(`${typo} export { TO }`, 'unserved');
  reports(`${typo} track('/shop' + TO)`, 'unserved');
  reports(`${typo} titles[TO]`, 'unserved');
  reports(`${typo} if (TO === '/contat') greet()`, 'unserved');
  reports("export const MENU = ['/contat']; MENU.map((to) => router.push(to))", 'unserved', {
    edit,
  });

  const url = "const FIRST = '/products/7'; const to = FIRST; router.pathname === to;";
  reports(url, 'urlForPattern', { edit: ['/7', '/[sku]'] });
  reports(`${url} router.push(to)`, 'urlForPattern');
  reports(`export ${url}`, 'urlForPattern');

  const tabs = (child: string) =>
    `import Link from 'next/link'; [{ id: 'profil' }].map((t) => <Link key={t.id} href={\`/account/\${t.id}\`}>{${child}}</Link>)`;
  reports(tabs('t.id'), 'unserved', { edit: ['profil', 'profile'] });
  reports(tabs('panels[t.id]'), 'unserved');
  reports("const tab = 'profil'; const to = `/account/${tab}`; router.push(to)", 'unserved', {
    edit: ['profil', 'profile'],
  });
});
