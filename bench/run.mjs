// Usage: npm run bench [-- APP_DIR...]
// Without an argument, measures generated apps. With one, measures a whole lint of that app.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { withApp } from './generated-app.mjs';
import { median } from './lint-setup.mjs';
import { keystrokeMs, ownShare } from './own-work.mjs';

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

function print(what, value, unit, target) {
  const verdict =
    target === undefined
      ? ''
      : `target ${target.toFixed(1)}${unit}: ${value <= target ? 'met' : 'NOT MET'}`;
  console.log(
    `${what.padEnd(62)}${`${value.toFixed(1)}${unit}`.padStart(11)}  ${verdict}`.trimEnd(),
  );
}

async function generatedApps() {
  print('Own work, 46 routes', 100 * (await ownShare(46)), '%', 4);
  const large = 100 * (await ownShare(6000));
  print('Own work, 6,000 routes', large, '%', 4);
  print('Own work, 60,000 routes', 100 * (await ownShare(60_000)), '%', 2 * large);
  print('require of the plugin', medianMs(11, 5, 'load'), ' ms', 15);

  const firstManifest = (app) => withApp(app, (root) => medianMs(5, app.pages, 'manifest', root));
  print('First manifest, 250 pages', await firstManifest({ pages: 250 }), ' ms', 100);
  print(
    'First manifest, 250 pages and 50,000 public files',
    await firstManifest({ pages: 250, publicFiles: 50_000 }),
    ' ms',
    100,
  );
  const tenth = await firstManifest({ pages: 6000 });
  print('First manifest, 6,000 pages', tenth, ' ms');
  print('First manifest, 60,000 pages', await firstManifest({ pages: 60_000 }), ' ms', 10 * tenth);

  print('Keystroke, 150 ms apart', await keystrokeMs(150), ' ms', 2);
  print('Keystroke, each with a freshness check', await keystrokeMs(450), ' ms', 2);
}

function wholeLint(app) {
  const rounds = Array.from({ length: 3 }, () => ({
    alone: inFreshProcess(0, 'lint', app),
    idle: inFreshProcess(0, 'lint', app, 'idle'),
    ours: inFreshProcess(1, 'lint', app, 'plugin'),
  }));
  const middle = (side, key) => median(rounds.map((round) => round[side][key]));
  const more = (side, key) =>
    100 * median(rounds.map((round) => round[side][key] / round.alone[key] - 1));
  console.log(
    `${app}: ${rounds[0].ours.reports} reports; parser alone ${(middle('alone', 'ms') / 1000).toFixed(1)} s, ${middle('alone', 'megabytes').toFixed(0)} MB`,
  );
  print('More time', more('ours', 'ms'), '%', 5);
  print('More peak memory', more('ours', 'megabytes'), '%', 10);
  print('More time with a rule that does nothing', more('idle', 'ms'), '%');
  print('More peak memory with a rule that does nothing', more('idle', 'megabytes'), '%');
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
