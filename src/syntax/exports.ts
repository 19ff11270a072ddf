// What a file says it exports, read from its top-level statements.
import type { TSESTree } from '@typescript-eslint/utils';
import { memberPath, nameOf, type Node, type SourceFile } from './ast';
import { patternNames } from './scope';

export type Export =
  | { readonly node: Node; readonly from?: undefined }
  /** A re-export of one name or, without `name`, of a whole namespace. */
  | { readonly node: Node; readonly from: string; readonly name?: string };

export interface Exports {
  readonly isEsModule: boolean;
  readonly named: ReadonlyMap<string, Export>;
  readonly stars: readonly TSESTree.ExportAllDeclaration[];
  /** What CommonJS assigns to `module.exports` as a whole. */
  readonly whole?: Node;
}

function declaredNames(declaration: Node | null): TSESTree.Identifier[] {
  if (declaration?.type === 'VariableDeclaration') {
    return declaration.declarations.flatMap(({ id }) => patternNames(id));
  }
  const isValue =
    declaration?.type === 'FunctionDeclaration' ||
    declaration?.type === 'ClassDeclaration' ||
    declaration?.type === 'TSEnumDeclaration';
  return isValue ? patternNames(declaration.id) : [];
}

function collectExports(program: TSESTree.Program): Exports {
  const named = new Map<string, Export>();
  const stars: TSESTree.ExportAllDeclaration[] = [];
  let whole: Node | undefined;
  let isEsModule = false;
  for (const node of program.body) {
    isEsModule ||= node.type.startsWith('Export');
    if (node.type === 'ExportDefaultDeclaration') {
      named.set('default', { node: declaredNames(node.declaration)[0] ?? node.declaration });
    } else if (node.type === 'ExportAllDeclaration') {
      if (node.exported) named.set(nameOf(node.exported), { node, from: node.source.value });
      else if (node.exportKind !== 'type') stars.push(node);
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const id of declaredNames(node.declaration)) named.set(id.name, { node: id });
      const from = node.source?.value;
      for (const { exported, local } of node.specifiers) {
        named.set(nameOf(exported), from ? { node, from, name: nameOf(local) } : { node: local });
      }
    } else if (node.type === 'TSExportAssignment') {
      whole = node.expression;
    } else if (
      node.type === 'ExpressionStatement' &&
      node.expression.type === 'AssignmentExpression'
    ) {
      const { left, right } = node.expression;
      const path = memberPath(left) ?? '';
      const key = /^(?:module\.)?exports\.([^.]+)/.exec(path);
      if (path === 'module.exports') whole = right;
      // A write deeper inside an export makes it unknown, which the statement itself evaluates to.
      else if (key?.[1]) named.set(key[1], { node: key[0] === path ? right : node });
    }
  }
  return { isEsModule, named, stars, whole };
}

export const exportsOf = (file: SourceFile): Exports =>
  (file.exports ??= collectExports(file.program));
