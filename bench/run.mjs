// Usage: npm run bench [-- APP_DIR...]
// Without an argument, measures generated apps. With one, measures a whole lint of that app.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { commandMs } from './commands.mjs';
import { withApp } from './generated-app.mjs';
import { loadPlugin, median } from './lint-setup.mjs';
import { keystrokeMs, ownShare } from './own-work.mjs';
import { profiledShare } from './profile.mjs';

const script = fileURLToPath(new URL('fresh-process.mjs', import.meta.url));

function inFreshProcess(expectedCount, ...args) {
  const result = JSON.parse(
    execFileSync(process.execPath, ['--no-warnings', script, ...args], { encoding: 'utf8' }),
  );
  assert.equal(result.count, expectedCount, `${args.join(' ')} did not do its work`);
  return result;
}

const medianMs = (runs, ...args) =>
  median(Array.from({ length: runs }, () => inFreshProcess(...args).ms));

const print = (what, value, unit) =>
  console.log(`${what.padEnd(62)}${`${value.toFixed(1)}${unit}`.padStart(11)}`);

async function generatedApps() {
  print('Own work, 46 routes', 100 * (await ownShare(46)), '%');
  print('Own work, 6,000 routes', 100 * (await ownShare(6000)), '%');
  print('Own work, 60,000 routes', 100 * (await ownShare(60_000)), '%');
  const ruleCount = Object.keys((await loadPlugin()).rules).length;
  print('require of the plugin', medianMs(11, ruleCount, 'load'), ' ms');

  const firstManifest = (app) => withApp(app, (root) => medianMs(5, app.pages, 'manifest', root));
  print('First manifest, 250 pages', await firstManifest({ pages: 250 }), ' ms');
  print(
    'First manifest, 250 pages and 50,000 public files',
    await firstManifest({ pages: 250, publicFiles: 50_000 }),
    ' ms',
  );
  print('First manifest, 6,000 pages', await firstManifest({ pages: 6000 }), ' ms');
  print('First manifest, 60,000 pages', await firstManifest({ pages: 60_000 }), ' ms');

  print('Keystroke, 150 ms apart', await keystrokeMs(150), ' ms');
  print('Keystroke, each with a freshness check', await keystrokeMs(950), ' ms');
}

function wholeLint(app) {
  const rounds = Array.from({ length: 3 }, () => ({
    ours: inFreshProcess(1, 'lint', app, 'plugin'),
    idle: inFreshProcess(0, 'lint', app, 'idle'),
  }));
  const typical = (side, key) => median(rounds.map((round) => round[side][key]));
  console.log(`${app}: ${typical('ours', 'reports')} reports`);
  print(
    'Share of a lint that only parses',
    100 * profiledShare(script, 'lint', app, 'plugin'),
    '%',
  );
  if (process.env.NEXT_LINT)
    print(
      'Share of a lint with eslint-config-next',
      100 * profiledShare(script, 'lint', app, 'next'),
      '%',
    );
  print('Peak memory', typical('ours', 'megabytes'), ' MB');
  print('Peak memory with a rule that does nothing', typical('idle', 'megabytes'), ' MB');
  const { check, oxlint } = commandMs(app);
  print('ESLint', typical('ours', 'ms'), ' ms');
  print('oxlint', oxlint, ' ms');
  print('check', check, ' ms');
}

const apps = process.argv.slice(2).map((app) => path.resolve(process.env.INIT_CWD ?? '.', app));
const absent = apps.find((app) => !fs.existsSync(app));
if (absent) {
  console.error(`${absent} does not exist.`);
  process.exit(2);
}
console.log(`Node.js ${process.versions.node}, ${os.cpus().length} cores, ${os.cpus()[0].model}`);
if (apps.length === 0) await generatedApps();
for (const app of apps) wholeLint(app);
