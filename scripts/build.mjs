// Each entry point becomes one file: loading dozens of modules would cost more than all our other start-up work.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import ts from 'typescript';

fs.rmSync('dist', { recursive: true, force: true });

const common = { platform: 'node', target: 'node16', outdir: 'dist', logLevel: 'warning' };
await build({
  ...common,
  entryPoints: { index: 'src/index.ts', api: 'src/api.ts', cli: 'src/cli/main.ts' },
  bundle: true,
  packages: 'external',
  external: ['#markdown'],
  format: 'cjs',
});

// Node.js 20 takes twenty times as long for `{ ...a, b }` as for the `Object.assign` that ES2017 has in its place.
// esbuild's own replacement is slower than either.
for (const file of ['dist/index.js', 'dist/api.js', 'dist/cli.js']) {
  const { outputText } = ts.transpileModule(fs.readFileSync(file, 'utf8'), {
    fileName: file,
    compilerOptions: { target: 'es2017', module: 'preserve' },
  });
  fs.writeFileSync(file, outputText);
}

// The Markdown parser is published only as ES modules, which Node.js 16 cannot require. So it is bundled, with its licences.
const { metafile } = await build({
  ...common,
  entryPoints: { markdown: 'src/markdown/parse.ts' },
  bundle: true,
  format: 'cjs',
  metafile: true,
});
const bundled = new Set(
  Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  ),
);
const notices = [...bundled].sort().map((folder) => {
  const { name, version, license, licenses } = JSON.parse(
    fs.readFileSync(`${folder}/package.json`, 'utf8'),
  );
  const file = fs.readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version}\n\n${file ? fs.readFileSync(`${folder}/${file}`, 'utf8') : (license ?? licenses[0].type)}`;
});
fs.writeFileSync('dist/markdown.licenses.txt', notices.join('\n\n'));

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
