// Installs Next.js 14 outside the checkout, and copies the fixtures beside it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    nextHome?: string;
  }
}

export default function setup(project: TestProject) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'pages-router-next-')));
  fs.writeFileSync(path.join(home, 'package.json'), '{ "private": true }');
  const flags = ['--prefer-offline', '--no-audit', '--ignore-scripts', '--loglevel=error'];
  execFileSync(
    'npm',
    [
      'install',
      ...flags,
      'next@14',
      'react@18',
      'react-dom@18',
      '@next/mdx@14',
      '@mdx-js/loader@3',
    ],
    {
      cwd: home,
      stdio: ['ignore', 'ignore', 'inherit'],
    },
  );
  const fixtures = path.join(home, 'fixtures');
  const filter = (file: string) => path.basename(file) !== '.next';
  fs.cpSync(path.join(project.config.root, 'fixtures'), fixtures, { recursive: true, filter });
  fs.renameSync(
    path.join(fixtures, 'prefixed/proxy.js'),
    path.join(fixtures, 'prefixed/middleware.js'),
  );
  project.provide('nextHome', home);
  return () => fs.rmSync(home, { recursive: true, force: true });
}
