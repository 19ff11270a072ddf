import { checkStaticPath, parameterNames } from '../checks/params';
import { nearestName } from '../routes/spelling';
import { mentionsDataFunction } from '../sites/data-functions';
import { isImportedBy, paramReads, staticPaths, type ParamRead } from '../sites/params';
import { fileOf, writtenKey, writtenProperty, type Node } from '../syntax/ast';
import { exportsOf } from '../syntax/exports';
import { property, singlesOf, type ObjectValue } from '../values';
import { isIdentifierName, quoteNear, quoted, replaceNode, type Edit } from './code-text';
import { createRule } from './create-rule';
import type { LintedFile } from './linted-file';
import { renameKey } from './query-edits';
import { REPLACE_MESSAGES, Reporter } from './reporter';

const quote = (names: readonly string[]): string => names.map((name) => `'${name}'`).join(', ');

function renameRead({ node }: ParamRead, name: string, { context }: LintedFile): Edit {
  if (node.type === 'Property') return renameKey(node, name);
  const literal = quoted(name, quoteNear(node.property));
  if (node.computed) return replaceNode(node.property, literal);
  if (isIdentifierName(name)) return replaceNode(node.property, name);
  const dot = context.sourceCode.getTokenBefore(node.property) ?? node.property;
  return {
    range: [node.optional ? dot.range[1] : dot.range[0], node.range[1]],
    text: `[${literal}]`,
  };
}

function report(
  file: LintedFile,
  node: Node,
  messageId: string,
  data: Record<string, string>,
  rename?: { name: string; edit: Edit },
): void {
  const offered = file.options.suggestClosestRoute ? rename : undefined;
  file.context.report({
    node,
    messageId,
    data: { ...data, hint: offered ? ` Did you mean '${offered.name}'?` : '' },
    suggest: offered
      ? [{ messageId: 'replace', data: { closest: offered.name }, fix: () => offered.edit }]
      : [],
  });
}

function checkReads(reads: readonly ParamRead[], file: LintedFile): void {
  for (const read of reads) {
    const { key, node } = read;
    const page = file.pageAt(node);
    const names = parameterNames(page ?? '');
    if (page === undefined || names.includes(key)) continue;
    // A page that re-exports these functions calls them with its own parameters.
    const isShared = file
      .apps(node)
      .some(({ routes }) =>
        routes.some(
          (route) =>
            route.kind === 'page' &&
            route.file &&
            parameterNames(route.pattern).includes(key) &&
            isImportedBy(route.file, file.reader),
        ),
      );
    if (isShared) continue;
    const unread = names.filter((name) => !reads.some((other) => other.key === name));
    const name = nearestName(key, unread.length > 0 ? unread : names);
    const rename = name === undefined ? undefined : { name, edit: renameRead(read, name, file) };
    report(
      file,
      node.type === 'Property' ? node.key : node.property,
      'unknownParam',
      { key, page },
      rename,
    );
  }
}

function checkParamsObject(params: ObjectValue, page: string, file: LintedFile): void {
  const names = parameterNames(page);
  const missing = names.filter((name) => !params.cells.has(name));
  const [name] = missing;
  const { node } = params;
  if (
    name === undefined ||
    params.others ||
    node.type !== 'ObjectExpression' ||
    fileOf(node) !== file.reader.file
  )
    return;
  const strays = node.properties
    .flatMap((each) => (each.type === 'Property' ? (writtenKey(each) ?? []) : []))
    .filter((key) => !names.includes(key));
  const stray =
    missing.length === 1 ? writtenProperty(node, nearestName(name, strays) ?? '') : undefined;
  report(
    file,
    stray?.key ?? node,
    'missingParam',
    { names: quote(missing), page },
    stray && { name, edit: renameKey(stray, name) },
  );
}

function checkStaticPaths(exported: Node, file: LintedFile): void {
  const page = file.pageAt(exported);
  if (page === undefined || parameterNames(page).length === 0) return;
  const reporter = new Reporter(file);
  const checked = new Set<Node>();
  for (const entry of staticPaths(file.reader)) {
    if (entry.kind === 'text') {
      const fault = file.inEveryApp(exported, (app) => checkStaticPath(entry.text, page, app));
      const isOwn = entry.pieces.some(({ node }) => fileOf(node) === file.reader.file);
      if (fault)
        reporter.report({
          fault,
          text: entry,
          use: isOwn ? file.reader.file.program : exported,
          isOneMistake: true,
        });
    }
    for (const params of entry.kind === 'object' ? singlesOf(property(entry, 'params')) : []) {
      if (params.kind !== 'object' || checked.has(params.node)) continue;
      checked.add(params.node);
      checkParamsObject(params, page, file);
    }
  }
}

export const noInvalidRouteParams = createRule({
  description: "Disallow route parameters that the page's file name does not have",
  recommended: false,
  hasSuggestions: true,
  messages: {
    unknownParam:
      "The page '{{page}}' has no parameter '{{key}}', so this is always undefined.{{hint}}",
    missingParam:
      "These params lack {{names}}, which the page '{{page}}' needs, so the build fails.{{hint}}",
    foreignPath: "{{value}} does not match the page '{{page}}', so the build fails.{{hint}}",
    ...REPLACE_MESSAGES,
  },
  create(file) {
    const { reader } = file;
    if (!mentionsDataFunction(reader.file.text)) return {};
    return {
      Program() {
        for (const name of ['getStaticProps', 'getServerSideProps'])
          checkReads(paramReads(name, reader), file);
        const paths = exportsOf(reader.file).named.get('getStaticPaths');
        if (paths) checkStaticPaths(paths.node, file);
      },
    };
  },
});
