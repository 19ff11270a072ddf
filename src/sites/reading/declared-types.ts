// What a type annotation says about a parameter.
import type { TSESTree } from '@typescript-eslint/utils';
import { libraryOf } from '../../libraries';
import type { RouterKind } from '../../libraries/library';
import { LIMITS } from '../../limits';
import { fileOf, type Node } from '../../syntax/ast';
import { importOf } from '../../syntax/scope';
import type { Origin } from '../../values';

export type DeclaredKind = RouterKind | 'request' | 'response' | 'other';

const TRANSPARENT = new Set([
  'Pick',
  'Omit',
  'Partial',
  'Readonly',
  'Required',
  'NonNullable',
  'ReturnType',
]);

function localType(name: TSESTree.Identifier): Node | undefined {
  for (const statement of fileOf(name).program.body) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'TSInterfaceDeclaration' && node.id.name === name.name) return node.body;
    if (node?.type === 'TSTypeAliasDeclaration' && node.id.name === name.name)
      return node.typeAnnotation;
  }
  return undefined;
}

function kindOfName(name: Node, keys: readonly string[], hops: number): DeclaredKind | undefined {
  if (name.type !== 'Identifier') return undefined;
  const { from, name: imported } = importOf(name) ?? {};
  if (from === undefined) return kindOfType(localType(name), keys, hops + 1);
  const library = libraryOf(from);
  if (keys.length > 0) return keys.join() === 'router' ? library?.router?.kind : undefined;
  const known = library?.router?.kind ?? library?.types?.[imported ?? ''];
  if (known) return known;
  // The project's own alias may well be Next's router; a package's type is its own.
  return /^(?:\.|[@~$]\/|[~#]|src\/)/.test(from) ? undefined : 'other';
}

function kindOfType(
  type: Node | null | undefined,
  keys: readonly string[],
  hops: number,
): DeclaredKind | undefined {
  if (hops > LIMITS.aliases) return undefined;
  switch (type?.type) {
    case 'TSTypeAnnotation':
      return kindOfType(type.typeAnnotation, keys, hops);
    case 'TSUnionType':
    case 'TSIntersectionType':
      return type.types.map((each) => kindOfType(each, keys, hops + 1)).find(Boolean);
    case 'TSTypeQuery':
      return kindOfName(type.exprName, keys, hops);
    case 'TSTypeReference': {
      const name = type.typeName.type === 'Identifier' ? type.typeName.name : '';
      if (!TRANSPARENT.has(name))
        return name === 'Array' ? 'other' : kindOfName(type.typeName, keys, hops);
      // Babel calls them type parameters.
      const { typeParameters } = type as { typeParameters?: TSESTree.TSTypeParameterInstantiation };
      return kindOfType((type.typeArguments ?? typeParameters)?.params[0], keys, hops + 1);
    }
    case 'TSTypeLiteral':
    case 'TSInterfaceBody': {
      const members = type.type === 'TSTypeLiteral' ? type.members : type.body;
      const found = members.find(
        (each) =>
          each.type === 'TSPropertySignature' &&
          each.key.type === 'Identifier' &&
          each.key.name === keys[0],
      );
      return found?.type === 'TSPropertySignature'
        ? kindOfType(found.typeAnnotation, keys.slice(1), hops + 1)
        : undefined;
    }
    case 'TSArrayType':
    case 'TSStringKeyword':
      return 'other';
    default:
      return undefined;
  }
}

/** What the annotation of a parameter says about a value that comes from it. */
export function declaredKind({ node, steps }: Origin): DeclaredKind | undefined {
  const keys = steps.map((step) => (typeof step === 'string' ? step : '()'));
  return node && 'typeAnnotation' in node ? kindOfType(node.typeAnnotation, keys, 0) : undefined;
}
