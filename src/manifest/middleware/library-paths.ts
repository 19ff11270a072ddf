// The paths that a package answers once middleware hands the request to it.
import { LIBRARIES, exportOf, libraryOf } from '../../libraries';
import { LIMITS } from '../../limits';
import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { importsOf, parseIfHinted } from '../../modules/imports';
import { withoutTrailingSlash } from '../../routes/url';
import { writtenKey, type Call, type Node, type SourceFile } from '../../syntax/ast';
import { specifiersOf } from '../../syntax/imports';
import { containsNode, walk } from '../../syntax/walk';
import { Evaluator, knownText, member, singlesOf } from '../../values';

/** A file needs a look if it names such a package, or may pass on what another exports. */
const HINT = new RegExp(
  [
    /export\s*[*{]/.source,
    ...LIBRARIES.flatMap(({ answers, modules }) => (answers ? modules : [])),
  ].join('|'),
);

function withImports(own: readonly SourceFile[], disk: Disk): SourceFile[] {
  const files = new Map(own.map((file) => [file.path, file]));
  for (const name of files.keys())
    for (const imported of importsOf(name, disk)) {
      const isWanted = !files.has(imported) && files.size < 2 * LIMITS.middlewareFiles;
      const file = isWanted && parseIfHinted(imported, HINT, disk);
      if (file) files.set(imported, file);
    }
  return [...files.values()];
}

export function libraryPaths(
  own: readonly SourceFile[],
  disk: Disk,
): { path: string; node: Node }[] {
  const files = withImports(own, disk);
  // Options are read as a config is: handing them to the package does not make them unknown.
  const evaluator = Evaluator.create({ interpretsModules: true, ...projectFiles(disk) });
  const isUsed = (method: string): boolean =>
    files.some(({ program }) =>
      containsNode(
        program,
        (node) =>
          (node.type === 'MemberExpression' || node.type === 'Property') &&
          writtenKey(node) === method,
      ),
    );

  const pathsOf = (call: Call): string[] => {
    const found = exportOf(evaluator.evaluate(call.callee));
    const answers = found?.library.answers;
    if (!found || !answers?.exports.includes(found.name)) return [];
    if (answers.method !== undefined && !isUsed(answers.method)) return [];
    const options = call.arguments.slice(-1).map((each) => evaluator.evaluate(each));
    return Object.entries(answers.options).flatMap(([option, usual]) => {
      const given = options.flatMap((value) =>
        singlesOf(option.split('.').reduce((held, key) => member(held, key, call), value)),
      );
      return (given.length > 0 ? given.map(knownText) : [undefined]).flatMap(
        (text) => text ?? usual ?? [],
      );
    });
  };
  const paths: { path: string; node: Node }[] = [];
  for (const file of files.filter((each) =>
    specifiersOf(each).some((name) => libraryOf(name)?.answers),
  ))
    walk(file.program, (node) => {
      if (node.type === 'CallExpression' || node.type === 'NewExpression')
        paths.push(...pathsOf(node).map((path) => ({ path: withoutTrailingSlash(path), node })));
    });
  return paths;
}
