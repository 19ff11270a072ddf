import { LIMITS } from '../limits';
import { fileOf, nameOf, type Node, type SourceFile } from '../syntax/ast';
import { evaluate } from './expressions';
import { exportsOf, type Export } from '../syntax/exports';
import type { Frame, Imported, Run } from './frame';
import { member, newObject, property, spreadInto } from './objects';
import { executeAll } from './statements';
import { ABSENT, rooted, unknown, type Cell, type Value } from './value';

const load = (specifier: string, node: Node, run: Run): Imported =>
  run.host.load(specifier, fileOf(node).path);

function open(specifier: string, node: Node, run: Run): SourceFile | Value {
  const imported = load(specifier, node, run);
  if (imported.kind === 'missing') return unknown(node, `'${specifier}' ${imported.why}`);
  if (imported.kind !== 'file') return rooted(node, imported.kind, specifier);
  const file = imported.parse();
  return typeof file === 'string' ? unknown(node, `'${specifier}' ${file}`) : file;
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

export function importBinding(specifier: Node, run: Run): Value {
  if (specifier.parent?.type !== 'ImportDeclaration') return unknown(specifier);
  const namespace = importNamespace(specifier.parent.source.value, specifier, run);
  if (specifier.type === 'ImportNamespaceSpecifier') return namespace;
  const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
  const value = member(namespace, name, specifier);
  return value === ABSENT ? unknown(specifier, `'${name}' is not exported`) : value;
}

/** Looks for a name behind `export *`. Only files whose text could hold it are parsed. */
function findBehindStars(start: SourceFile, name: string, run: Run): Value {
  const seen = new Set([start]);
  let fallback: Value | undefined;
  let level = [start];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth === LIMITS.importDepth) {
      return unknown(start.program, `it is re-exported more than ${LIMITS.importDepth} times`);
    }
    const next: SourceFile[] = [];
    for (const star of level.flatMap((file) => exportsOf(file).stars)) {
      run.spend(1);
      const imported = load(star.source.value, star, run);
      if (
        imported.kind === 'file' &&
        !imported.text.includes(name) &&
        !/export\s*\*/.test(imported.text)
      ) {
        continue;
      }
      const file = open(star.source.value, star, run);
      if ('kind' in file) {
        // With two sources that cannot be read, there is no telling which one has the name.
        fallback = fallback ? unknown(star) : member(file, name, star);
      } else if (exportsOf(file).named.has(name) || !exportsOf(file).isEsModule) {
        const value = member(moduleValue(file, run), name, star);
        if (value !== ABSENT) return value;
      } else if (!seen.has(file)) {
        seen.add(file);
        next.push(file);
      }
    }
    level = next;
  }
  return fallback ?? ABSENT;
}

function exportCell(entry: Export, frame: Frame): Cell {
  const { run } = frame;
  const { node } = entry;
  const compute = (): Value => {
    if (entry.from === undefined) return evaluate(node, frame);
    run.enter();
    const namespace = importNamespace(entry.from, node, run);
    const value = entry.name === undefined ? namespace : member(namespace, entry.name, node);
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
