// Usage: node fresh-process.mjs load | manifest APP | lint APP [plugin | idle]
// Measurements that need a process of their own. Each prints one line of JSON.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const [task, app, side] = process.argv.slice(2);

/** Shows what ESLint spends on having any rule at all. */
const idleRule = {
  plugins: { idle: { rules: { idle: { create: () => ({ CallExpression() {} }) } } } },
  rules: { 'idle/idle': 'warn' },
};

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
    const { ESLint } = await import('eslint');
    const { ignores, isOurs, loadPlugin, parserOnly } = await import('./lint-setup.mjs');
    const start = performance.now();
    const presets = side === 'plugin' ? [(await loadPlugin()).configs['flat/recommended']] : [];
    if (side === 'idle') presets.push(idleRule);
    const eslint = new ESLint({
      cwd: app,
      overrideConfigFile: true,
      overrideConfig: [{ ignores }, parserOnly, ...presets],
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
      count: probe.messages.length,
    };
  },
};

console.log(JSON.stringify(await tasks[task]()));
