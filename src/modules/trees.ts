// The syntax trees of other files. A tree takes some fifty times the memory of its text.
import { LIMITS } from '../limits';
import type { Node, SourceFile } from '../syntax/ast';
import { parseFile, type SyntaxFault } from '../syntax/parse';
import { cacheOf } from './caches';

interface Tree {
  readonly text: string;
  readonly parsed: SourceFile | SyntaxFault;
}

function holdsValue(statement: Node): boolean {
  const declaration =
    statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  return (
    declaration?.type !== 'TSTypeAliasDeclaration' && declaration?.type !== 'TSInterfaceDeclaration'
  );
}

export function treeOf(path: string, text: string): SourceFile | SyntaxFault {
  const isLarge = text.length > LIMITS.largeSource;
  // Large files have a cache of their own, so that one of them never pushes out all the small ones.
  const cache = cacheOf<Tree>(isLarge ? 'largeTreeCharacters' : 'treeCharacters');
  const known = cache.get(path);
  if (known?.text === text) return known.parsed;

  // Large files are mostly generated types, and those hold no route.
  const parsed = parseFile(path, text, isLarge ? holdsValue : undefined);
  const statements = 'why' in parsed ? [] : parsed.program.body;
  const kept = statements.reduce((sum, { range }) => sum + range[1] - range[0], 0);
  cache.set(path, { text, parsed }, { size: 100 + kept + (text.length >> 5) });
  return parsed;
}
