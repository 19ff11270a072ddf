// A server in another package of the workspace may start an app, and so answers on its origin.
import path from 'node:path';
import { exportOf } from '../../libraries';
import type { Disk } from '../../modules/disk';
import { projectFiles } from '../../modules/host';
import { parseIfHinted } from '../../modules/imports';
import { asObject, readJson } from '../../modules/json';
import { filesMentioning } from '../../modules/search';
import { workspacePackages } from '../../modules/workspace';
import type { Node } from '../../syntax/ast';
import { containsNode } from '../../syntax/walk';
import { Evaluator, isUnset, knownText, member, singlesOf } from '../../values';
import { findConfigFile } from '../find-app';

/** Whether a file starts Next.js in a folder that may be `root`, as `next({ dir: '../web' })` does. */
function startsApp(name: string, from: string, root: string, disk: Disk): boolean {
  const file = parseIfHinted(name, /\bdir\b/, disk);
  const evaluator = Evaluator.create(projectFiles(disk));
  const starts = (node: Node): boolean => {
    const [options] = node.type === 'CallExpression' ? node.arguments : [];
    if (!options || node.type !== 'CallExpression') return false;
    const callee = exportOf(evaluator.evaluate(node.callee));
    if (callee?.origin.name !== 'next' || callee.name !== 'default') return false;
    return singlesOf(member(evaluator.evaluate(options), 'dir', node)).some((dir) => {
      const known = knownText(dir);
      return known === undefined ? !isUnset(dir) : path.resolve(from, known) === root;
    });
  };
  return file !== undefined && containsNode(file.program, starts);
}

/** The package.json of each other package of the workspace that hosts an app, with its files that do. */
export function findHosts(root: string, disk: Disk): [packageFile: string, files: string[]][] {
  return [...workspacePackages(root, disk).values()].flatMap((folder): [string, string[]][] => {
    const packageFile = path.join(folder, 'package.json');
    const mayHost =
      folder !== root &&
      'next' in asObject(readJson(packageFile, disk)?.dependencies) &&
      findConfigFile(folder, disk) === undefined;
    const files = (mayHost ? filesMentioning(/['"]next['"]/, folder, disk) : []).filter((file) =>
      startsApp(file, folder, root, disk),
    );
    return files.length > 0 ? [[packageFile, files]] : [];
  });
}
