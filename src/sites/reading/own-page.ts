import path from 'node:path';
import { Disk } from '../../modules/disk';
import { stemOf } from '../../modules/importers';
import { specifiersAt } from '../../modules/imports';
import { resolveImport } from '../../modules/resolve';
import { isWithin, type Node, type SourceFile } from '../../syntax/ast';
import { exportsOf } from '../../syntax/exports';
import { findBinding, referencesTo } from '../../syntax/scope';
import { DATA_FUNCTIONS } from './data-functions';

/** The names of the exports whose declaration holds a node. */
const exportsHolding = (node: Node, file: SourceFile): string[] =>
  [...exportsOf(file).named].flatMap(([name, { node: exported, from }]) => {
    const declaration =
      exported.type === 'Identifier' && !from
        ? findBinding(exported.name, exported)?.declaration
        : exported;
    return declaration !== undefined && isWithin(node, declaration) ? name : [];
  });

/** The only names by which other files get to run some code. None if there may be another way. */
export function namesLeadingTo(node: Node, file: SourceFile): string[] {
  const holders = exportsHolding(node, file);
  const isUsedHere = (name: string): boolean => {
    const binding = findBinding(name, file.program);
    return (
      !binding || referencesTo(binding).some(({ parent }) => parent?.type !== 'ExportSpecifier')
    );
  };
  return holders.some(isUsedHere) ? [] : holders;
}

/** Whether code in a page's file is the page's alone. What it exports by name, other pages may use. */
export function belongsToPage(node: Node, file: SourceFile): boolean {
  const holders = exportsHolding(node, file);
  return (
    holders.length === 0 ||
    holders.some((name) => name === 'default' || DATA_FUNCTIONS.includes(name))
  );
}

/** Whether another file imports this one, as a page does that shares its component or data functions. */
export function isImportedBy(other: string, file: SourceFile): boolean {
  const stem = stemOf(file.path);
  const mayName = (specifier: string): boolean =>
    specifier.includes(stem) || /^[./]+(?:index)?$/.test(specifier);
  const disk = new Disk();
  // A new file in an editor is not on the disk yet.
  const unsaved = (specifier: string): string =>
    path.resolve(path.dirname(other), specifier + path.extname(file.path));
  const leadsHere = (specifier: string): boolean =>
    mayName(specifier) &&
    (resolveImport(specifier, other, disk) ?? unsaved(specifier)) === file.path;
  return specifiersAt(other, disk, leadsHere).length > 0;
}
