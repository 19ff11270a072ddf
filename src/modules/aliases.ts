// `paths` and `baseUrl` of tsconfig.json and jsconfig.json. They are read here and not by a library
// because a base config that is not installed must not lose the rest, and each file must be tracked.
import path from 'node:path';
import { LIMITS } from '../limits';
import { followAliases } from '../syntax/aliases';
import { plainString, writtenProperty } from '../syntax/ast';
import { walk } from '../syntax/walk';
import type { Disk } from './disk';
import { fresh } from './fresh';
import { asObject, asStrings, readJson, type Json } from './json';
import { exportedFiles, findPackage } from './packages';
import { treeOf } from './trees';

interface Aliases {
  readonly baseUrl?: string;
  readonly paths?: { readonly map: Json; readonly folder: string };
}

function findBase(name: string, folder: string, disk: Disk): string | undefined {
  const installed =
    name.startsWith('.') || path.isAbsolute(name) ? undefined : findPackage(name, folder, disk);
  const stem = installed
    ? path.join(installed.folder, installed.subpath)
    : path.resolve(folder, name);
  const exported = installed ? exportedFiles(installed.folder, installed.subpath, disk) : [];
  return [...exported, stem, `${stem}.json`, path.join(stem, 'tsconfig.json')]
    .filter((file) => !/\.[cm]?js$/.test(file))
    .find((file) => disk.kind(file) === 'file');
}

function readAliases(
  file: string,
  project: string,
  children: readonly string[],
  disk: Disk,
): Aliases {
  if (children.includes(file) || children.length > LIMITS.aliases) return {};
  const json = readJson(file, disk) ?? {};
  const folder = path.dirname(file);
  let aliases: Aliases = {};
  for (const name of asStrings(json.extends)) {
    const base = findBase(name, folder, disk);
    if (base) aliases = { ...aliases, ...readAliases(base, project, [...children, file], disk) };
  }
  const { baseUrl, paths } = asObject(json.compilerOptions);
  const expand = (text: string): string => text.replace('${configDir}', project);
  if (typeof baseUrl === 'string')
    aliases = { ...aliases, baseUrl: path.resolve(folder, expand(baseUrl)) };
  if (!paths) return aliases;
  const entries = Object.entries(asObject(paths)).map(([key, to]) => [
    key,
    asStrings(to).map(expand),
  ]);
  return { ...aliases, paths: { map: Object.fromEntries(entries) as Json, folder } };
}

/** `typescript.tsconfigPath`. It is taken from the tree, as evaluating the config needs the aliases. */
function namedByNextConfig(folder: string, disk: Disk): string[] {
  if (disk.kind(path.join(folder, 'package.json')) !== 'file') return [];
  const names: string[] = [];
  for (const extension of ['js', 'mjs', 'ts']) {
    const file = path.join(folder, `next.config.${extension}`);
    const text = disk.text(file);
    const tree = text?.includes('tsconfigPath') && treeOf(file, text);
    if (!tree || 'why' in tree) continue;
    walk(tree.program, (node) => {
      const written = writtenProperty(node, 'tsconfigPath')?.value;
      const name = written && plainString(followAliases(written));
      if (name) names.push(name);
    });
  }
  return names;
}

function aliasesFor(folder: string, reader?: Disk): Aliases {
  const compute = (disk: Disk): Aliases => {
    const file = [...namedByNextConfig(folder, disk), 'tsconfig.json', 'jsconfig.json']
      .map((name) => path.join(folder, name))
      .find((candidate) => disk.kind(candidate) === 'file');
    if (file) return readAliases(file, folder, [], disk);
    const parent = path.dirname(folder);
    return parent === folder ? {} : aliasesFor(parent, disk);
  };
  return fresh('aliases', folder, compute, reader);
}

/** Where a bare specifier may lead, best first. */
export function aliasTargets(specifier: string, folder: string, disk: Disk): string[] {
  const { baseUrl, paths } = aliasesFor(folder, disk);
  let best: { length: number; targets: string[] } | undefined;
  for (const [key, to] of Object.entries(paths?.map ?? {})) {
    const [start = '', end] = key.split('*');
    const fits =
      end === undefined
        ? key === specifier
        : specifier.startsWith(start) && specifier.endsWith(end);
    if (!fits || (best && best.length >= start.length)) continue;
    const middle = specifier.slice(start.length, specifier.length - (end?.length ?? 0));
    const from = baseUrl ?? paths?.folder ?? folder;
    const targets = asStrings(to).map((target) =>
      path.resolve(
        from,
        target.replace('*', () => middle),
      ),
    );
    best = { length: end === undefined ? Infinity : start.length, targets };
  }
  return [...(best?.targets ?? []), ...(baseUrl ? [path.join(baseUrl, specifier)] : [])];
}

/** The folders that the aliases of a folder lead into. */
export function aliasFolders(folder: string, disk: Disk): string[] {
  const { baseUrl, paths } = aliasesFor(folder, disk);
  return Object.values(paths?.map ?? {})
    .flatMap(asStrings)
    .map((target) =>
      path.resolve(baseUrl ?? paths?.folder ?? folder, target.replace(/[^/]*(?:\*.*|\.\w+)$/, '')),
    )
    .filter((target) => !target.split(path.sep).includes('node_modules'));
}
