import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';

export const REPOSITORY = path.resolve(__dirname, '../..');
export const NEXT_PACKAGE = '{ "dependencies": { "next": "*" } }';

export type Files = Record<string, string | Buffer | { link: string }>;

export const pages = (...names: string[]): Files =>
  Object.fromEntries(names.map((name) => [name, 'export default function Page() {}\n']));

const roots: string[] = [];
afterAll(() => {
  for (const root of roots) fs.rmSync(root, { recursive: true, force: true });
});

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (typeof content === 'object' && 'link' in content) fs.symlinkSync(content.link, file);
    else fs.writeFileSync(file, content);
  }
}

/** A temporary folder with these files, removed after the test file has run. */
export function folderWith(files: Files): string {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'pages-router-')));
  roots.push(root);
  writeFiles(root, files);
  return root;
}

export const appWith = (files: Files) => folderWith({ 'package.json': NEXT_PACKAGE, ...files });

export const SHOP = pages(
  'pages/index.tsx',
  'pages/_app.tsx',
  'pages/_document.tsx',
  'pages/contact.tsx',
  'pages/signin.tsx',
  'pages/products/index.tsx',
  'pages/products/[sku].tsx',
  'pages/products/[sku]/reviews.tsx',
  'pages/orders/[orderId]/items/[itemId].tsx',
  'pages/account/profile.tsx',
  'pages/account/security.tsx',
  'pages/help/[...topic].tsx',
  'pages/browse/[[...filters]].tsx',
  'pages/api/cart.ts',
);
