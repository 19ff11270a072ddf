// What no-invalid-route-params reports.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  checkParamRead,
  checkQueryRead,
  checkStaticEntry,
  checkStaticParams,
  checkStaticPath,
  parameterNames,
  type ParamType,
} from '../checks/params';
import { approve } from '../fixes/gate';
import { renameKey, renameMember } from '../fixes/keys';
import type { Route } from '../manifest/route';
import { parseModule } from '../modules/loader';
import { asRoute } from '../sites/reading/hole-widths';
import { paramReads, queryReads, staticPaths, type ParamRead } from '../sites/params';
import { fileOf, spanOf, writtenKey, writtenProperty, type Node } from '../syntax/ast';
import { exportsOf } from '../syntax/exports';
import { containsNode } from '../syntax/walk';
import {
  ABSENT,
  isUnset,
  optionsOf,
  property,
  singlesOf,
  type ObjectValue,
  type Single,
} from '../values';
import type { Context } from './context';
import { suggest, type Finding } from './finding';
import { Reporter } from './reporter';
import { judge, textsIn, type Judged } from './verdicts';

/** The hint and the edit that give a key another name. */
function renaming(
  node: TSESTree.MemberExpression | TSESTree.Property | undefined,
  name: string | undefined,
  { options }: Context,
): { hint: string; suggestions?: Finding['suggestions'] } {
  if (!node || name === undefined || !options.suggestClosestRoute) return { hint: '' };
  const edit = node.type === 'Property' ? renameKey(node, name) : renameMember(node, name);
  const edits = approve({ edits: [edit], drops: [writtenKey(node) ?? ''] }, node);
  return {
    hint: ` Did you mean '${name}'?`,
    suggestions: suggest('replace', edits, { closest: name }),
  };
}

/** A page that uses these functions calls them with its own parameters, or with some that it makes up. */
function maySupply({ pattern, file = '' }: Route, key: string): boolean {
  const parsed = parseModule(file);
  return (
    parameterNames(pattern).includes(key) ||
    'why' in parsed ||
    containsNode(
      parsed.program,
      (node) => node.type === 'Property' && writtenKey(node) === 'params',
    )
  );
}

function strayReads(
  reads: readonly ParamRead[],
  check: typeof checkParamRead | typeof checkQueryRead,
  context: Context,
): Finding[] {
  const { apps } = context;
  const keys = reads.map(({ key }) => key);
  return reads.flatMap(({ key, node }) => {
    const page = apps.pageAt(node);
    const fault = page === undefined ? undefined : check(key, keys, page);
    if (!fault || apps.pagesUsingFile(node).some((other) => maySupply(other, key))) return [];
    const { hint, suggestions } = renaming(node, fault.closest, context);
    const at = spanOf(node.type === 'Property' ? node.key : node.property);
    return { messageId: fault.problem, at, data: { ...fault.data, hint }, suggestions };
  });
}

function typeOf(single: Single): ParamType {
  if (single.kind === 'text' || single.kind === 'list')
    return single.kind === 'text' ? 'string' : 'array';
  if (single.kind === 'unknown') return 'unknown';
  return isUnset(single) && !(single.kind === 'primitive' && single.value === 0)
    ? 'nothing'
    : 'other';
}

const keysOf = (object: ObjectValue): string[] =>
  [...object.cells.keys()].filter((key) => property(object, key) !== ABSENT);

function paramsFinding(params: ObjectValue, page: string, context: Context): Finding | undefined {
  const types = keysOf(params).map((key): [string, ParamType] => {
    const [type = 'unknown', ...others] = new Set(singlesOf(property(params, key)).map(typeOf));
    return [key, others.length > 0 ? 'unknown' : type];
  });
  const fault = params.otherKeys ? undefined : checkStaticParams(new Map(types), page);
  if (!fault) return undefined;
  const entry = fault.key === undefined ? undefined : writtenProperty(params.node, fault.key);
  const { hint, suggestions } = renaming(entry, fault.closest, context);
  return {
    messageId: fault.problem,
    at: spanOf(entry?.key ?? params.node),
    data: { ...fault.data, hint },
    suggestions,
  };
}

/** What is wrong with an object in `paths`, or with the `params` in it. */
function objectFinding(entry: Single, page: string, context: Context): Finding | undefined {
  const isOwn = (single: Single): single is ObjectValue =>
    single.kind === 'object' &&
    single.node.type === 'ObjectExpression' &&
    fileOf(single.node) === context.file;
  if (entry.kind !== 'object') return undefined;
  const certainKeys = keysOf(entry).filter(
    (key) => !singlesOf(property(entry, key)).includes(ABSENT),
  );
  const stray = isOwn(entry) ? checkStaticEntry(certainKeys) : undefined;
  if (stray) return { messageId: stray.problem, at: spanOf(entry.node), data: stray.data };
  const check = (params: Single): Finding | undefined =>
    isOwn(params) ? paramsFinding(params, page, context) : undefined;
  return judge(optionsOf(property(entry, 'params')), [], check, () => []).proven[0]?.fault;
}

function wrongPaths(exported: Node, context: Context): Finding[] {
  const { apps, file, reader } = context;
  const page = apps.pageAt(exported);
  if (page === undefined || parameterNames(page).length === 0) return [];
  const entries = staticPaths(exported, context);
  const provenBy = <F>(check: (entry: Single) => F | undefined): Judged<Single, F>['proven'] =>
    entries.flatMap(
      ({ value, choices }) => judge(optionsOf(value), choices, check, textsIn).proven,
    );

  const inObjects = provenBy((entry) => objectFinding(entry, page, context)).map(
    ({ fault }) => fault,
  );
  const inStrings = provenBy((entry) =>
    entry.kind === 'text'
      ? apps.inEvery(exported, (app) => checkStaticPath(asRoute(entry), page, app))
      : undefined,
  ).map(({ value, fault }) => ({
    fault,
    text: textsIn(value)[0],
    uses: [exported],
    evaluator: reader.imports,
    isOfItem: true,
  }));
  return [
    // One object literal in a callback stands for all its entries.
    ...new Map(inObjects.map((finding) => [finding.at.range[0], finding])).values(),
    ...new Reporter(context).findingsAt(declarationOf(exported, file.program), inStrings),
  ];
}

/** The top-level statement around a node. */
function declarationOf(node: Node, program: Node): Node {
  return node.parent && node.parent !== program ? declarationOf(node.parent, program) : node;
}

export function paramsFindings(context: Context): Finding[] {
  const paths = exportsOf(context.file).named.get('getStaticPaths');
  return [
    ...['getStaticProps', 'getServerSideProps'].flatMap((name) =>
      strayReads(paramReads(name, context), checkParamRead, context),
    ),
    // Only a dynamic page has parameters.
    ...(context.file.path.includes('[')
      ? strayReads(queryReads(context), checkQueryRead, context)
      : []),
    ...(paths && !paths.from ? wrongPaths(paths.node, context) : []),
  ];
}
