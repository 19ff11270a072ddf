// A few keys of a few tables are all that is needed, and TOML's parsers ask for Node.js 18.
import path from 'node:path';
import type { Disk } from '../../modules/disk';
import { checkoutRoot, foldersUpFrom, workspaceRoot } from '../../modules/workspace';
import { namesBelow } from '../files/folders';

export interface Table {
  readonly body: string;
  readonly line: number;
}

/** Each table of a name, with its subtables. */
export function tablesOf(text: string, name: string): Table[] {
  const table = new RegExp(
    `^\\s*?\\[\\[?(?:[\\w.-]+\\.)?${name}\\]([^]*?)(?=^\\s*\\[(?!${name}\\.)|(?![^]))`,
    'gm',
  );
  return [...text.matchAll(table)].map(({ 1: body = '', index }) => ({
    body,
    line: text.slice(0, text.indexOf('[', index)).split('\n').length,
  }));
}

export const valueIn = ({ body }: Table, key: string): string | undefined =>
  new RegExp(`^\\s*${key}\\s*=\\s*['"]?([^'"\\s]+)`, 'm').exec(body)?.[1];

export const buildSetting = (text: string, key: string): string | undefined =>
  tablesOf(text, 'build')
    .map((table) => valueIn(table, key))
    .find(Boolean);

/** The app's own netlify.toml, its workspace's, and one further up unless its `base` is another folder. */
export function findNetlifyTomls(root: string, disk: Disk): string[] {
  const files: string[] = [];
  const top = checkoutRoot(root, disk);
  for (const folder of foldersUpFrom(root)) {
    const file = path.join(folder, 'netlify.toml');
    const text = disk.text(file);
    const isTop = folder === top;
    const base = buildSetting(text ?? '', 'base');
    const isBuilt =
      base === undefined
        ? isTop
        : namesBelow(path.join(folder, base), path.join(root, 'pages')) !== undefined;
    if (text !== undefined && (isBuilt || folder === root || folder === workspaceRoot(root, disk)))
      files.push(file);
    if (isTop) break;
  }
  return files;
}
