import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const NOUNS =
  'article basket channel device event filter gallery holiday issue keyword lesson message notice option partner recipe session template vendor wallet'.split(
    ' ',
  );

const WRAPPED_CONFIG = `const withAnalyzer = require('@next/bundle-analyzer')({ enabled: false });
const { withSentryConfig } = require('@sentry/nextjs');
const moved = { '/old-a': '/', '/old-b': '/' };
module.exports = withSentryConfig(withAnalyzer({
  reactStrictMode: true,
  redirects: async () => Object.entries(moved).map(([source, destination]) => ({ source, destination, permanent: true })),
}), { silent: true });
`;

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** Calls `use` with a temporary app in which each page has a folder of its own, and every third is dynamic. */
export async function withApp({ pages, publicFiles = 0 }, use) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bench-app-')));
  const patterns = Array.from({ length: pages }, (_, index) => {
    const group = Math.floor(index / NOUNS.length);
    const name = `${NOUNS[group % NOUNS.length]}-${Math.floor(group / NOUNS.length)}`;
    return `/${NOUNS[index % NOUNS.length]}/${name}${index % 3 === 0 ? '/[id]' : ''}`;
  });
  try {
    write(path.join(root, 'next.config.js'), WRAPPED_CONFIG);
    for (const pattern of patterns) write(path.join(root, 'pages', pattern, 'index.js'), '');
    for (let index = 0; index < publicFiles; index++)
      write(path.join(root, 'public', `${index % 200}`, `${index}.png`), '');
    return await use(root, patterns);
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

/** Comparisons and navigations on random routes. Every tenth has two stray letters in its first segment. */
export function statements(count, patterns, random) {
  return Array.from({ length: count }, (_, index) => {
    const right = patterns[random(patterns.length)];
    const pattern =
      index % 10 === 0 ? `${right.slice(0, 2)}z${'qxzj'[random(4)]}${right.slice(2)}` : right;
    const url = pattern.replace('[id]', random(100_000));
    return [
      `router.push('${url}');`,
      `router.asPath === '${url}';`,
      `router.pathname === '${pattern}';`,
    ][index % 3];
  }).join('\n');
}
