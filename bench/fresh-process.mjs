// Usage: node fresh-process.mjs load | manifest APP | lint APP plugin | idle | next
// Measurements that need a process of their own. Each prints one line of JSON.
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);
const [task, app, side] = process.argv.slice(2);

/** Shows what ESLint spends on having any rule at all. */
const idleRule = {
  plugins: { idle: { rules: { idle: { create: () => ({ CallExpression() {} }) } } } },
  rules: { 'idle/idle': 'warn' },
};

/** eslint-config-next needs an ESLint of its own, in the folder that NEXT_LINT names. */
const requireBesideNext = (name) =>
  createRequire(path.resolve(process.env.NEXT_LINT, 'package.json'))(name);

const tasks = {
  async load() {
    await import('eslint');
    const start = performance.now();
    const { rules } = require('../dist/index.js');
    return { ms: performance.now() - start, count: Object.keys(rules).length };
  },

  manifest() {
    const { loadManifest } = require('../dist/api.js');
    const start = performance.now();
    const manifest = loadManifest(app);
    const ms = performance.now() - start;
    return { ms, count: manifest.match('/old-a')?.kind === 'redirect' ? manifest.pages.length : 0 };
  },

  async lint() {
    const { ESLint } = side === 'next' ? requireBesideNext('eslint') : await import('eslint');
    const { isOurs, loadPlugin, parserOnly } = await import('./lint-setup.mjs');
    const start = performance.now();
    const preset = side === 'idle' ? idleRule : (await loadPlugin()).configs['flat/recommended'];
    const base = side === 'next' ? requireBesideNext('eslint-config-next') : [parserOnly];
    const eslint = new ESLint({
      cwd: app,
      overrideConfigFile: true,
      overrideConfig: [{ ignores: ['{public,.next,.yarn}/**'] }, ...base, preset],
    });
    const results = await eslint.lintFiles('.');
    const ms = performance.now() - start;
    // A route that cannot exist shows that the rules were checking this app.
    const [probe] = await eslint.lintText("router.pathname === '/no/such/page?'", {
      filePath: 'probe.js',
    });
    const reports = results.flatMap(({ messages }) => messages.filter(isOurs)).length;
    return {
      ms,
      megabytes: process.resourceUsage().maxRSS / 1024,
      reports,
      count: probe.messages.filter(isOurs).length,
    };
  },
};

console.log(JSON.stringify(await tasks[task]()));
