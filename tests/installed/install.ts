// Packs the plugin and installs it, outside the checkout, beside each major version of ESLint.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    installs: string;
  }
}

const NODE_16 = `node16@npm:node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}@16`;

const COMPANIONS = {
  8: ['eslint@8.57', 'eslint-config-next@13', 'next@13', 'typescript@5.3', NODE_16],
  9: [
    'eslint@9',
    'eslint-config-next@16',
    'next@16',
    'typescript@5',
    '@eslint/markdown@7',
    'eslint-plugin-mdx@3',
  ],
  10: ['eslint@10'],
};

export default function setup(project: TestProject) {
  const installs = fs.realpathSync(
    fs.mkdtempSync(path.join(os.tmpdir(), 'pages-router-installs-')),
  );
  const npm = (cwd: string, ...args: string[]) =>
    execFileSync('npm', [...args, '--ignore-scripts', '--loglevel=error'], {
      cwd,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  npm(project.config.root, 'pack', '--pack-destination', installs);
  const tarball = path.join(installs, fs.readdirSync(installs)[0]);
  for (const [major, companions] of Object.entries(COMPANIONS)) {
    const folder = path.join(installs, major);
    fs.mkdirSync(folder);
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
    // Only Next's parser is wanted, and not its compiler.
    npm(
      folder,
      'install',
      '--prefer-offline',
      '--omit=optional',
      '--no-audit',
      tarball,
      ...companions,
    );
  }
  project.provide('installs', installs);
  return () => fs.rmSync(installs, { recursive: true, force: true });
}
