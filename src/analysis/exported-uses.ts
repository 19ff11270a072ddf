import { nameOf, type Node, type SourceFile } from '../syntax/ast';
import { usesOfExpression, usesOfPattern, type Use } from '../syntax/flow';
import type { Apps } from './apps';

/** The local names under which a file imports a name, from wherever. */
const importsNamed = (name: string, { program }: SourceFile): Node[] =>
  program.body
    .flatMap((statement) => (statement.type === 'ImportDeclaration' ? statement.specifiers : []))
    .filter((each) => each.type === 'ImportSpecifier' && nameOf(each.imported) === name)
    .map(({ local }) => local);

/** Where a value ends up in the other files of its app, once it is exported by name. That searches them all. */
export const usesElsewhere = (node: Node, apps: Apps): Use[] =>
  (usesOfExpression(node) ?? []).flatMap((use) => {
    const { kind, node: exported } = use;
    if (kind !== 'export' || exported.type !== 'Identifier') return [];
    return apps
      .filesWith(exported.name)
      .flatMap((file) => importsNamed(exported.name, file))
      .flatMap((local) => usesOfPattern(local, use) ?? []);
  });
