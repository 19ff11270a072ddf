// Each entry point becomes one file: loading dozens of modules would cost more than all our other start-up work.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

fs.rmSync('dist', { recursive: true, force: true });

const common = { platform: 'node', target: 'node16', outdir: 'dist', logLevel: 'warning' };
await build({
  ...common,
  entryPoints: { index: 'src/index.ts', api: 'src/api.ts', cli: 'src/cli/main.ts' },
  bundle: true,
  packages: 'external',
  format: 'cjs',
});
await build({
  ...common,
  entryPoints: ['src/index.mts'],
  format: 'esm',
  outExtension: { '.js': '.mjs' },
});

// Only the entry points' declarations are published. They refer to no internal type.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(
  process.execPath,
  [tsc, '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types'],
  { stdio: 'inherit' },
);
for (const name of ['index.d.ts', 'index.d.mts', 'api.d.ts'])
  fs.renameSync(`dist/types/src/${name}`, `dist/${name}`);
fs.rmSync('dist/types', { recursive: true });
