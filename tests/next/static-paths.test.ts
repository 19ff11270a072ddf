import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { lint } from '../support/lint';
import { writeFiles } from '../support/project';
import { HOME, build } from './real-next';

it.each([
  ['[sku]', "[{ params: { sku: 'a', extra: 'b' } }, '/products/b/']"],
  ['[sku]', "[{ params: { id: 'a' } }]"],
  ['[sku]', "['/product/a']"],
  ['[[...all]]', '[{ params: {} }]'],
  ['[sku]', '[{ params: { sku: 1 } }]'],
  ['[sku]', "[{ sku: 'a' }]"],
  ['[...all]', "[{ params: { all: 'a' } }]"],
])('getStaticPaths of %s with %s', (name, paths) => {
  // Where the app finds Next.js.
  const root = fs.mkdtempSync(path.join(HOME, 'fixtures', 'scratch-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const file = `pages/products/${name}.js`;
  const code = `export const getStaticPaths = () => ({ paths: ${paths}, fallback: false });
    export const getStaticProps = () => ({ props: {} });
    export default function Page() { return null }`;
  writeFiles(root, { 'package.json': '{}', 'next.config.js': 'module.exports = {}', [file]: code });

  const { status, stdout, stderr } = build(root);
  const isRefused = /required parameter|Additional keys|does not match the page/.test(
    stdout + stderr,
  );
  expect(status === 0, stdout + stderr).toBe(!isRefused);
  expect(lint(root, code, { preset: 'flat/strict', file })).toHaveLength(Number(isRefused));
});
