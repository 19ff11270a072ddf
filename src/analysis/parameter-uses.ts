// What must change in code that reads a parameter, when that gets another name.
import type { TSESTree } from '@typescript-eslint/utils';
import { keyCode, quoteNear, replaceNode, type Edit } from '../fixes/code-text';
import { renameKey, renameMember } from '../fixes/keys';
import { exportOf } from '../libraries';
import { isNamed, speaksOf } from '../names';
import type { Options } from '../options/options';
import { isInDataFunction, isInFunctionNamed } from '../sites/reading/data-functions';
import { lastKey } from '../sites/reading/own-url';
import { Reader } from '../sites/reading/reader';
import { isStandIn } from '../sites/reading/routers';
import type { Search } from '../sites/site';
import {
  isWrapper,
  memberPath,
  plainString,
  unwrap,
  withWrappers,
  writtenKey,
  writtenProperty,
  type Node,
  type SourceFile,
} from '../syntax/ast';
import { containsNode, walk } from '../syntax/walk';
import { singlesOf, type Single } from '../values';
import { searchIn } from './context';

export interface ParameterUse {
  readonly offset: number;
  /** Absent where the code may mean something else. */
  readonly edit?: Edit;
}

export interface Renaming {
  readonly from: string;
  readonly to: string;
  /** The file of an `api` or `app` route gets the parameters as arguments. An `import` of a page may serve other pages too. */
  readonly file: 'page' | 'api' | 'app' | 'import';
}

/** Whether an expression or a pattern is the route's parameters, may be, or is not. */
function holdsParameters(
  node: Node,
  { reader, routers }: Search,
  { file }: Renaming,
): boolean | 'maybe' {
  const whole = node.parent?.type === 'VariableDeclarator' ? (node.parent.init ?? node) : node;
  if (routers.memberAt(whole, ['query'], node)) return true;
  const answers = singlesOf(
    reader.local.evaluate(node.type === 'ObjectPattern' ? node : unwrap(node)),
  )
    .filter((single) => !isStandIn(single))
    .map((single: Single) => {
      if (single.kind !== 'unknown') return false;
      if (exportOf(single)?.name === 'useParams()') return true;
      const { origin } = single;
      if (
        !['query', 'params'].includes(lastKey(origin)) ||
        typeof origin.steps[origin.steps.length - 1] === 'object'
      )
        return false;
      const isGiven =
        file === 'api' ||
        file === 'app' ||
        isInDataFunction(node) ||
        isNamed(origin.name, 'request', 'context');
      return (
        (origin.root === 'parameter' && isGiven && origin.steps.length > 0) ||
        routers.kindOf(single, 1) !== undefined ||
        'maybe'
      );
    });
  return answers.length > 0 && answers.every((each) => each === true)
    ? true
    : answers.some(Boolean) && 'maybe';
}

/** The key under which an object literal is kept. */
function keyOfObject(object: Node): string | undefined {
  const { parent } = withWrappers(object);
  return parent?.type === 'Property' ? writtenKey(parent) : undefined;
}

function inType(
  node: TSESTree.TSPropertySignature,
  search: Search,
  renaming: Renaming,
): ParameterUse | undefined {
  let holder: Node = node.parent;
  while (holder.parent?.type.startsWith('TS') && !isWrapper(holder) && !('id' in holder))
    holder = holder.parent;
  const offset = node.range[0];
  if (isWrapper(holder) && holdsParameters(holder, search, renaming) === true)
    return { offset, edit: replaceNode(node.key, keyCode(renaming.to, quoteNear(node.key))) };
  const name = 'id' in holder && holder.id ? (memberPath(holder.id) ?? '') : '';
  const isOfDataFunction =
    isInDataFunction(node) &&
    node.parent.parent.type === 'TSTypeParameterInstantiation' &&
    node.parent.parent.params[0] !== node.parent;
  return speaksOf(name, 'query') || isOfDataFunction || isInFunctionNamed(node, ['getStaticPaths'])
    ? { offset }
    : undefined;
}

function useAt(node: Node, search: Search, renaming: Renaming): ParameterUse | undefined {
  const { from, to } = renaming;
  const offset = node.range[0];
  if (node.type === 'TSPropertySignature')
    return (memberPath(node.key) ?? plainString(node.key)) === from
      ? inType(node, search, renaming)
      : undefined;
  if ((node.type !== 'MemberExpression' && node.type !== 'Property') || writtenKey(node) !== from)
    return undefined;
  if (node.type === 'Property' && node.parent.type === 'ObjectExpression') {
    const key = keyOfObject(node.parent);
    if (key === 'params' && isInFunctionNamed(node, ['getStaticPaths']))
      return { offset, edit: renameKey(node, to) };
    // Without a `pathname`, a URL object leads to the page itself.
    const url = key === 'query' ? withWrappers(node.parent).parent?.parent : undefined;
    const pathname = url && writtenProperty(url, 'pathname')?.value;
    const isOwnPage =
      url &&
      (pathname
        ? pathname.type === 'MemberExpression' && writtenKey(pathname) === 'pathname'
        : url.parent?.type !== 'ReturnStatement');
    return isOwnPage ? { offset } : undefined;
  }
  const holds = holdsParameters(
    node.type === 'Property' ? node.parent : node.object,
    search,
    renaming,
  );
  if (holds !== true) return holds ? { offset } : undefined;
  return { offset, edit: node.type === 'Property' ? renameKey(node, to) : renameMember(node, to) };
}

export function parameterUses(
  file: SourceFile,
  options: Options,
  renaming: Renaming,
): ParameterUse[] {
  const search = searchIn(file, new Reader(file), options);
  const uses: ParameterUse[] = [];
  const handedOn: ParameterUse[] = [];
  walk(file.program, (node) => {
    const use = useAt(node, search, renaming);
    if (use) uses.push(use);
    const isArgument = node.parent?.type === 'CallExpression' && node.parent.callee !== node;
    if (isArgument && holdsParameters(node, search, renaming) === true)
      handedOn.push({ offset: node.range[0] });
  });
  // Beside the new name, the old one may be a key of the query by now.
  const readsNewName = containsNode(
    file.program,
    (node) =>
      (node.type === 'MemberExpression' || node.parent?.type === 'ObjectPattern') &&
      useAt(node, search, { ...renaming, from: renaming.to })?.edit !== undefined,
  );
  // A schema that is given them all names the parameter in a way of its own.
  const isKey = (node: Node): boolean =>
    node.type === 'Property' && writtenKey(node) === renaming.from;
  const all = [
    ...uses,
    ...(handedOn.length > 0 && containsNode(file.program, isKey) ? handedOn : []),
  ];
  return renaming.file === 'import' || readsNewName ? all.map(({ offset }) => ({ offset })) : all;
}
