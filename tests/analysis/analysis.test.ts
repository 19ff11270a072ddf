import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { Analysis } from '../../src/analysis/analysis';
import { DEFAULTS } from '../../src/options/options';
import * as sites from '../../src/sites/find-sites';
import type { SourceFile } from '../../src/syntax/ast';
import { parseFile } from '../../src/syntax/parse';
import { casesIn, lint } from '../support/lint';
import { NEXT_PACKAGE, SHOP, appWith, folderWith, pages } from '../support/project';

const root = appWith({ ...SHOP, ...pages('pages/tests/index.tsx') });

it('gives references and findings without ESLint', () => {
  const code = `import Link from 'next/link'; const Tab = (props) => <Link {...props} />;
    router.push(\`/products/\${sku}\`); <Tab href="/contact" />; router.pathname === '/gone'`;
  const file = parseFile(path.join(root, 'Nav.tsx'), code) as SourceFile;
  const analysis = new Analysis(file, { cwd: root, options: DEFAULTS, rootDirs: [] });
  const references = analysis.references();
  expect(references.map(({ kind, routes }) => [kind, routes[0]?.pattern])).toEqual([
    ['navigation', '/products/[sku]'],
    ['navigation', '/contact'],
    ['comparison', undefined],
  ]);
  expect(analysis.findings('comparison').map(({ messageId }) => messageId)).toEqual(['noSuchPage']);
});

it('analyses a file once for all rules, and again only for a rule with options of its own', () => {
  const searches = vi.spyOn(sites, 'findSites');
  const code = "router.push('/gone'); router.asPath === '/gone'";
  expect(lint(root, code, { preset: 'flat/strict' })).toHaveLength(2);
  expect(searches).toHaveBeenCalledTimes(1);
  const rules = {
    'next-pages-router/no-invalid-route-compare': ['error', { additionalRoutes: ['/gone'] }],
  };
  expect(lint(root, code, { preset: 'flat/strict', rules })).toHaveLength(1);
  expect(searches).toHaveBeenCalledTimes(3);
});

describe('tests and stories', () => {
  const { silent, reports } = casesIn(root);
  const code = "router.push('/made-up')";
  for (const file of 'ui/A.test.tsx ui/A.stories.jsx ui/a.e2e-spec.ts ui/__mocks__/a.ts pages/__tests__/a.ts pages/a.spec.ts src/tests/a.ts ui/cypress/a.js'.split(
    ' ',
  )) {
    silent(code, { file });
    reports(code, 'unserved', { file, options: { checkTestFiles: true } });
  }
  for (const file of 'pages/tests/index.tsx app/e2e/page.tsx ui/stories/Story.tsx ui/ab-test.ts ui/a.latest.ts'.split(
    ' ',
  ))
    reports(code, 'unserved', { file });

  const below = folderWith({ 'e2e/package.json': NEXT_PACKAGE, ...pages('e2e/pages/index.js') });
  casesIn(below).reports(code, 'unserved', { file: 'e2e/ui/A.tsx' });
});
