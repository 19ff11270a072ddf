import type * as Babel from '@babel/parser';
import type { TSESTree } from '@typescript-eslint/utils';
import { registerFile, type Node, type SourceFile } from './ast';
import { toEstree, type BabelNode } from './estree';
import { walk } from './walk';

type Decorators = 'decorators' | 'decorators-legacy';

function pluginsFor(path: string, decorators: Decorators): Babel.ParserPlugin[] {
  const common: Babel.ParserPlugin[] = [
    decorators,
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
    'exportDefaultFrom',
    'sourcePhaseImports',
  ];
  if (/\.[cm]?ts$/.test(path)) return [...common, 'typescript'];
  return [...common, 'jsx', path.endsWith('.tsx') ? 'typescript' : 'flow'];
}

/** Next.js takes both kinds of decorator, and Babel only one at a time. */
function parse(path: string, text: string): ReturnType<typeof Babel.parse> {
  const parseWith = (decorators: Decorators): ReturnType<typeof Babel.parse> =>
    (require('@babel/parser') as typeof Babel).parse(text, {
      sourceType: 'module',
      plugins: pluginsFor(path, decorators),
      // Sloppy CommonJS breaks rules of modules that say nothing about its values.
      errorRecovery: true,
      allowReturnOutsideFunction: true,
      attachComment: false,
      createImportExpressions: true,
      ranges: true,
    });
  try {
    return parseWith('decorators');
  } catch (error) {
    if (!(error instanceof SyntaxError) || !/(?:^|[\s(])@[\w$(]/.test(text)) throw error;
    return parseWith('decorators-legacy');
  }
}

export interface SyntaxFault {
  readonly why: string;
  readonly line?: number;
}

/** `keeps` picks the top-level statements that stay in the tree. */
export function parseFile(
  path: string,
  content: string,
  keeps?: (statement: Node) => boolean,
): SourceFile | SyntaxFault {
  // JSON is read as the module that `require` makes of it. Its lines keep their numbers.
  const text = path.endsWith('.json') ? `module.exports = ${content}` : content;
  try {
    const { program } = parse(path, text);
    const root = program as unknown as TSESTree.Program;
    if (keeps) root.body = root.body.filter(keeps);
    const lines: TSESTree.SourceLocation[] = [];
    walk(root, (node, parent) => {
      toEstree(node as unknown as BabelNode, text);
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

export interface Outline {
  /** Faults that the parser got past, such as a `yield` whose function is not in sight. */
  readonly errors: number;
  readonly comments: readonly string[];
  readonly names: ReadonlySet<string>;
}

/** What a piece of a file's code holds. Undefined when it does not parse. */
export function outlineOf(path: string, code: string): Outline | undefined {
  try {
    const { program, comments, errors } = parse(path, code);
    const names = new Set<string>();
    walk(program as unknown as Node, (node) => node.type !== 'Identifier' || names.add(node.name));
    return {
      errors: errors?.length ?? 0,
      comments: comments?.map(({ value }) => value) ?? [],
      names,
    };
  } catch {
    return undefined;
  }
}

export interface Comment {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The comments of a file that is known to parse. Trees are kept without them. */
export const commentsIn = ({ path, text }: SourceFile): Comment[] =>
  (parse(path, text).comments ?? []).map(({ value, start = 0, end = 0 }) => ({
    text: value,
    start,
    end,
  }));
