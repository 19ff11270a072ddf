import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadPlugin, median, withFolder } from './lint-setup.mjs';

const own = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const { rules } = (await loadPlugin()).configs.recommended;

function timed(app, saying, ...args) {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, args, { cwd: app, encoding: 'utf8' });
  assert.match(stdout, saying);
  return performance.now() - start;
}

/** The times of `check`, and of oxlint with only our rules. They take turns. */
export const commandMs = (app) =>
  withFolder((folder) => {
    const config = path.join(folder, 'oxlint.json');
    fs.writeFileSync(
      config,
      JSON.stringify({
        jsPlugins: [own('dist/index.js')],
        categories: { correctness: 'off' },
        rules,
      }),
    );
    const rounds = Array.from({ length: 9 }, () => ({
      check: timed(app, /Checked [1-9]/, own('dist/cli.js'), 'check'),
      oxlint: timed(
        app,
        new RegExp(`files with ${Object.keys(rules).length} rules`),
        own('node_modules/oxlint/bin/oxlint'),
        '-c',
        config,
        '-f',
        'default',
        '.',
      ),
    }));
    return {
      check: median(rounds.map(({ check }) => check)),
      oxlint: median(rounds.map(({ oxlint }) => oxlint)),
    };
  });
