import type * as Babel from '@babel/parser';
import type { TSESTree } from '@typescript-eslint/utils';
import { registerFile, walk, type Node, type SourceFile } from './ast';

function pluginsFor(path: string): Babel.ParserPlugin[] {
  const common: Babel.ParserPlugin[] = ['estree', 'decorators-legacy', 'deprecatedImportAssert'];
  if (/\.[cm]?ts$/.test(path)) return [...common, 'typescript'];
  return [...common, 'jsx', path.endsWith('.tsx') ? 'typescript' : 'flow'];
}

export interface SyntaxFault {
  readonly why: string;
  readonly line?: number;
}

export function parseFile(path: string, content: string): SourceFile | SyntaxFault {
  // JSON is read as the module that `require` makes of it. Its lines keep their numbers.
  const text = path.endsWith('.json') ? `module.exports = ${content}` : content;
  try {
    const { program } = (require('@babel/parser') as typeof Babel).parse(text, {
      sourceType: 'module',
      plugins: pluginsFor(path),
      // Sloppy CommonJS breaks rules of modules that say nothing about its values.
      errorRecovery: true,
      allowReturnOutsideFunction: true,
      attachComment: false,
      createImportExpressions: true,
      ranges: true,
    });
    const root = program as unknown as TSESTree.Program;
    const lines: TSESTree.SourceLocation[] = [];
    walk(root, (node, parent) => {
      (node as { parent?: Node }).parent = parent;
      // Only a node's first line is ever asked for. One location for each line keeps cached trees small.
      node.loc = lines[node.loc.start.line] ??= node.loc;
    });
    return registerFile(path, text, root);
  } catch (error) {
    if (error instanceof RangeError) return { why: 'is nested too deeply to parse' };
    return { why: 'has a syntax error', line: (error as { loc?: { line: number } }).loc?.line };
  }
}
