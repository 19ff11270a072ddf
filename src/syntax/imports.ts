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

/** An import, a re-export or a call of `require`. */
export interface Loading {
  readonly node: Node;
  readonly specifier: string;
}

export function loadingsIn(root: Node): Loading[] {
  const loadings: Loading[] = [];
  walk(root, (node) => {
    const name = moduleNameIn(node);
    const specifier = name && plainString(name);
    if (specifier) loadings.push({ node, specifier });
  });
  return loadings.sort((a, b) => a.node.range[0] - b.node.range[0]);
}

/** The modules that the code in a node loads. */
export const specifiersIn = (root: Node): string[] => [
  ...new Set(loadingsIn(root).map(({ specifier }) => specifier)),
];

/** What a file imports, re-exports or requires, in the order of its text. */
export const specifiersOf = (file: SourceFile): string[] =>
  (file.specifiers ??= specifiersIn(file.program));
