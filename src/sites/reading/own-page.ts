import { importsOf } from '../../modules/imports';
import { isWithin, type Node, type SourceFile } from '../../syntax/ast';
import { exportsOf } from '../../syntax/exports';
import { findBinding } from '../../syntax/scope';
import { DATA_FUNCTIONS } from './data-functions';

/** Whether code in a page's file is the page's alone. What it exports by name, other pages may use. */
export function belongsToPage(node: Node, file: SourceFile): boolean {
  const holders = [...exportsOf(file).named].filter(([, { node: exported, from }]) => {
    const declaration =
      exported.type === 'Identifier' && !from
        ? findBinding(exported.name, exported)?.declaration
        : exported;
    return declaration !== undefined && isWithin(node, declaration);
  });
  return (
    holders.length === 0 ||
    holders.some(([name]) => name === 'default' || DATA_FUNCTIONS.includes(name))
  );
}

/** Whether another file imports this one, as a page does that shares its component or data functions. */
export function isImportedBy(other: string, file: SourceFile): boolean {
  const [name = '', folder = ''] = file.path
    .replace(/\.[^\\/]*$/, '')
    .split(/[\\/]/)
    .reverse();
  const mayName = (specifier: string): boolean =>
    specifier.includes(name) ||
    (name === 'index' && (specifier.includes(folder) || /^[./]+$/.test(specifier)));
  return importsOf(other, undefined, mayName).includes(file.path);
}
