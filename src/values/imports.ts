import { LIMITS } from '../limits';
import { fileOf, nameOf, type Node, type SourceFile } from '../syntax/ast';
import { evaluate } from './expressions';
import { exportsOf, type Export } from '../syntax/exports';
import type { Frame, Run } from './frame';
import { member, newObject, property, spreadInto } from './objects';
import { executeAll } from './statements';
import { ABSENT, read, rooted, unknown, type Cell, type Value } from './value';

function open(
  specifier: string,
  node: Node,
  run: Run,
  importer = fileOf(node).path,
): SourceFile | Value {
  const imported = run.host.load(specifier, importer);
  if (imported.kind === 'missing') return unknown(node, `'${specifier}' ${imported.why}`);
  return imported.kind === 'file' ? imported.file : rooted(node, imported.kind, specifier);
}

export function requireModule(specifier: string, node: Node, run: Run): Value {
  const file = open(specifier, node, run);
  return 'kind' in file ? file : moduleValue(file, run);
}

/** What `import * as` and `import()` give. */
export function importNamespace(specifier: string, node: Node, run: Run): Value {
  const file = open(specifier, node, run);
  if ('kind' in file) return file;
  const value = moduleValue(file, run);
  const { isEsModule, named } = exportsOf(file);
  if (isEsModule || named.has('default')) return value;
  return {
    ...newObject(node, false),
    isFrozen: true,
    cells: new Map([['default', { value }]]),
    otherKeys: (key) => member(value, key, node),
  };
}

/** One export of a module. A generated one has thousands, so its namespace is not made for this. */
function importName(specifier: string, name: string, node: Node, run: Run): Value {
  const file = run.host.interpretsModules ? undefined : open(specifier, node, run);
  if (!file || 'kind' in file || !exportsOf(file).isEsModule)
    return member(importNamespace(specifier, node, run), name, node);
  const entry = exportsOf(file).named.get(name);
  return entry ? read(exportCell(entry, run.top)) : findBehindStars(file, name, run);
}

export function importBinding(specifier: Node, run: Run): Value {
  if (specifier.parent?.type !== 'ImportDeclaration') return unknown(specifier);
  const from = specifier.parent.source.value;
  if (specifier.type === 'ImportNamespaceSpecifier') return importNamespace(from, specifier, run);
  const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
  const value = importName(from, name, specifier, run);
  return value === ABSENT ? unknown(specifier, `'${name}' is not exported`) : value;
}

function findBehindStars(barrel: SourceFile, name: string, run: Run): Value {
  const [star] = exportsOf(barrel).stars;
  if (!star) return ABSENT;
  const sources = run.host.starSources?.(barrel, name);
  if (!sources) return unknown(star, `it is re-exported more than ${LIMITS.importDepth} times`);
  let fallback: Value | undefined;
  for (const { specifier, importer } of sources) {
    run.spend(1);
    const file = open(specifier, star, run, importer);
    if ('kind' in file) {
      // With two sources that cannot be read, there is no telling which one has the name.
      fallback = fallback ? unknown(star) : member(file, name, star);
      continue;
    }
    const { named, isEsModule } = exportsOf(file);
    const entry = named.get(name);
    if (entry && isEsModule && !run.host.interpretsModules) return read(exportCell(entry, run.top));
    const value = entry || !isEsModule ? member(moduleValue(file, run), name, star) : ABSENT;
    if (value !== ABSENT) return value;
  }
  return fallback ?? ABSENT;
}

function exportCell(entry: Export, frame: Frame): Cell {
  const { run } = frame;
  const { node } = entry;
  const compute = (): Value => {
    if (entry.from === undefined) return evaluate(node, frame);
    run.enter();
    const { from, name } = entry;
    const value =
      name === undefined ? importNamespace(from, node, run) : importName(from, name, node, run);
    run.leave();
    return value;
  };
  return run.cell(run.top, node, compute);
}

function computeModule(file: SourceFile, run: Run): Value {
  const { program } = file;
  const { isEsModule, named, stars, whole } = exportsOf(file);
  let frame = run.top;
  if (run.host.interpretsModules) {
    const exported = newObject(program, true);
    const module = newObject(program, true);
    module.cells.set('exports', { value: exported });
    frame = run.newFrame({ isInterpreted: true });
    frame.globals = new Map([
      ['module', module],
      ['exports', exported],
    ]);
    executeAll(program.body, frame);
    if (whole?.parent?.type === 'TSExportAssignment') return evaluate(whole, frame);
    if (!isEsModule) return property(module, 'exports');
  }
  if (whole && named.size === 0) return evaluate(whole, frame);

  const namespace = { ...newObject(program, false), isFrozen: true };
  if (whole) spreadInto(namespace, evaluate(whole, frame), whole, frame);
  for (const [name, entry] of named) namespace.cells.set(name, exportCell(entry, frame));
  if (!isEsModule) namespace.otherKeys ??= () => unknown(program);
  if (stars.length > 0) {
    namespace.otherKeys = (name) => run.bounded(program, () => findBehindStars(file, name, run));
  }
  return namespace;
}

/** A CommonJS module's `module.exports`, or an ES module's namespace. */
export function moduleValue(file: SourceFile, run: Run): Value {
  let value = run.modules.get(file);
  if (value) return value;
  run.modules.set(file, unknown(file.program, 'it imports itself'));
  try {
    return (value = computeModule(file, run));
  } finally {
    if (value) run.modules.set(file, value);
    else run.modules.delete(file);
  }
}
