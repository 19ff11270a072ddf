// The modules that a file depends on, read from its tree.
import { plainString, type Node, type SourceFile } from './ast';
import { walk } from './walk';

/** The node that names the module, if this one loads any. */
function moduleNameIn(node: Node): Node | null | undefined {
  if (node.type === 'TSExternalModuleReference') return node.expression;
  if (node.type !== 'CallExpression') return 'source' in node ? node.source : undefined;
  const isRequire = node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire ? node.arguments[0] : undefined;
}

/** The modules that the code in a node loads. */
export function specifiersIn(root: Node): string[] {
  const names: Node[] = [];
  walk(root, (node) => {
    const name = moduleNameIn(node);
    if (name) names.push(name);
  });
  names.sort((a, b) => a.range[0] - b.range[0]);
  return [...new Set(names.flatMap((name) => plainString(name) ?? []))];
}

/** What a file imports, re-exports or requires, in the order of its text. */
export const specifiersOf = (file: SourceFile): string[] =>
  (file.specifiers ??= specifiersIn(file.program));
