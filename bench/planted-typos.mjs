// Usage: node bench/planted-typos.mjs APP_DIR... [--misses]
// Plants one typo at a time in an app's routes, and counts how many are reported and undone.
// The places are found by syntax alone, not by the plugin. No file is changed, and none is run.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Linter } from 'eslint';
import { loadManifest } from '../dist/api.js';
import { isOurs, loadPlugin, parserOnly, seeded, sourcesOf } from './lint-setup.mjs';

const PER_APP = 60;
const { values, positionals } = parseArgs({
  options: { misses: { type: 'boolean' } },
  allowPositionals: true,
});
const preset = (await loadPlugin()).configs['flat/recommended'];

/** Whether a string stands where a person would call it a route. */
function isRoutePlace(node, sourceCode) {
  const { parent } = node;
  const isRouter = (other) =>
    /[rR]outer\??\.(?:pathname|asPath|route)$/.test(sourceCode.getText(other));
  switch (parent.type) {
    case 'JSXExpressionContainer':
    case 'LogicalExpression':
      return isRoutePlace(parent, sourceCode);
    case 'ConditionalExpression':
      return parent.test !== node && isRoutePlace(parent, sourceCode);
    case 'JSXAttribute':
      return (
        parent.name.name === 'href' &&
        /^<\w*Link\b|(?:component|as)=\{\w*Link\}/.test(sourceCode.getText(parent.parent))
      );
    case 'CallExpression':
      return (
        parent.arguments[0] === node &&
        /[rR]outer\??\.(?:push|replace|prefetch)$/.test(sourceCode.getText(parent.callee))
      );
    case 'Property':
      if (parent.key.name === 'destination') return parent.parent.parent.key?.name === 'redirect';
      return parent.key.name === 'pathname' && isRoutePlace(parent.parent, sourceCode);
    case 'BinaryExpression':
      return /^[=!]=/.test(parent.operator) && (isRouter(parent.left) || isRouter(parent.right));
    default:
      return false;
  }
}

/** The spans of the path segments in a string that name a folder or file of the app. */
function namesIn(node, sourceCode, names) {
  const [start] = node.range;
  const code = sourceCode.getText(node).replace(/\$\{[^}]*\}/g, (hole) => '$'.repeat(hole.length));
  if (code[1] !== '/' || code[2] === '/') return [];
  return [...code.split(/[?#]/)[0].matchAll(/(?<=\/)[\w-]{3,}(?=[/'"`]|$)/g)]
    .filter(([word]) => names.has(word))
    .map((match) => ({ word: match[0], at: start + match.index }));
}

function misspell(word, random) {
  const at = 1 + random(word.length - 2);
  const [head, tail] = [word.slice(0, at), word.slice(at)];
  return [
    head + tail.slice(1),
    head + tail[0] + tail,
    head + tail[1] + tail[0] + tail.slice(2),
    `${head}x${tail.slice(1)}`,
  ][random(4)];
}

function measure(app) {
  const linter = new Linter({ cwd: app });
  const settings = { 'next-pages-router': { preferUrlObject: false } };
  const lint = (code, file) =>
    linter.verify(code, [parserOnly, preset, { settings }], file).filter(isOurs);
  const manifest = loadManifest(app);
  const names = new Set(manifest.pages.flatMap((pattern) => pattern.split('/')));
  const places = [];
  for (const source of sourcesOf(app).filter(({ text }) => /rout|href|redirect/i.test(text))) {
    linter.verify(source.text, [parserOnly], source.file);
    const sourceCode = linter.getSourceCode();
    for (const step of sourceCode?.traverse() ?? []) {
      const node = step.target;
      const isString =
        node?.type === 'TemplateLiteral' ||
        (node?.type === 'Literal' && typeof node.value === 'string');
      const words =
        step.phase === 1 && isString && isRoutePlace(node, sourceCode)
          ? namesIn(node, sourceCode, names)
          : [];
      if (words.length > 0) places.push({ ...source, words, line: node.loc.start.line });
    }
  }

  const random = seeded(7);
  const counts = { planted: 0, reported: 0, undone: 0 };
  while (places.length > 0 && counts.planted < PER_APP) {
    const [{ name, file, text, words, line }] = places.splice(random(places.length), 1);
    const { word, at } = words[random(words.length)];
    const typo = misspell(word, random);
    if (names.has(typo)) continue;
    const broken = text.slice(0, at) + typo + text.slice(at + word.length);
    const report = lint(broken, file).find(({ message }) => message.includes(typo));
    const fix = report?.suggestions?.[0]?.fix;
    const isUndone =
      fix !== undefined &&
      broken.slice(0, fix.range[0]) + fix.text + broken.slice(fix.range[1]) === text;
    counts.planted++;
    counts.reported += Number(report !== undefined);
    counts.undone += Number(isUndone);
    if (values.misses && !isUndone)
      console.error(
        `${report ? 'not undone' : 'missed'}  ${name}:${line}  ${broken.split('\n')[line - 1].trim()}`,
      );
  }
  return counts;
}

console.log('app\tplanted\treported\tundone');
for (const app of positionals)
  console.log([app, ...Object.values(measure(path.resolve(app)))].join('\t'));
