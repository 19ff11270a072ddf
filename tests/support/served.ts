import { expect } from 'vitest';
import { lint } from './lint';
import { SHOP, appWith, type Files } from './project';

/** Files beside the shop's, the URLs that then pass, and twins that must not. */
export type Row = [name: string, files: Files, served: string, unserved: string];

export function agrees(...[, files, served, unserved]: Row): void {
  const root = appWith({ ...SHOP, ...files });
  const urls = `${served} ${unserved}`.split(' ').filter(Boolean);
  expect(urls.filter((url) => lint(root, `router.push(\`${url}\`)`).length > 0).join(' ')).toBe(
    unserved,
  );
}
