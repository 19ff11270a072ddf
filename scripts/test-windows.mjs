// Runs tests/windows on a Windows Node.js: this one, or under Wine the node.exe that WINDOWS_NODE names.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const TESTS = 'tests/windows/commands.cjs';

function underWine(node) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'wine-'));
  const env = { ...process.env, WINEPREFIX: path.join(scratch, 'prefix'), WINEDEBUG: '-all' };
  // Under Wine, Node.js cannot write to a pipe.
  const log = path.join(scratch, 'log');
  const output = fs.openSync(log, 'a');
  const wine = (...args) => spawnSync('wine', args, { env, stdio: ['ignore', output, output] });
  // Node.js refuses to start on an older Windows.
  wine('winecfg', '-v', 'win10');
  const { status, error } = wine(node, TESTS);
  console.log(error ? `Wine did not start: ${error.message}` : fs.readFileSync(log, 'utf8'));
  wine('wineboot', '--kill');
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  return status;
}

if (process.platform === 'win32') {
  process.exitCode = spawnSync(process.execPath, [TESTS], { stdio: 'inherit' }).status ?? 1;
} else if (process.env.WINDOWS_NODE) {
  process.exitCode = underWine(process.env.WINDOWS_NODE) ?? 1;
} else {
  console.error('Install Wine, and set WINDOWS_NODE to a node.exe. .ci/windows shows how.');
  process.exitCode = 1;
}
