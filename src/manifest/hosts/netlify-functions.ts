// The paths that Netlify's functions declare: https://docs.netlify.com/build/edge-functions/declarations
import path from 'node:path';
import type { Disk } from '../../modules/disk';
import { parseIfHinted } from '../../modules/imports';
import { isCode } from '../../modules/source-files';
import { regexSource, wildcardSource } from '../../routes/dialects';
import { withoutTrailingSlash } from '../../routes/url';
import { itemsOf, knownText, singlesOf } from '../../values';
import { readSettings } from '../config/exported';
import { walkFolder } from '../files/folders';
import type { Place } from '../place';
import { IN_FRONT, customRoute, type CustomRoute } from '../route';
import { buildSetting, findNetlifyTomls, tablesOf, valueIn } from './netlify-toml';

const KEYS = ['path', 'pattern'] as const;

export function readNetlifyFunctions(root: string, disk: Disk): CustomRoute[] {
  const routes: CustomRoute[] = [];
  const add = (key: (typeof KEYS)[number], text: string | undefined, place: Place): void => {
    if (!text) return;
    const source = key === 'path' ? wildcardSource(withoutTrailingSlash(text)) : regexSource(text);
    // Its code decides whether it answers, so one on every path excuses nothing.
    routes.push(
      customRoute(text, { kind: 'server', conditional: true, ...place, ...IN_FRONT }, source),
    );
  };
  const usual = ['netlify/edge-functions', 'netlify/functions'];
  const folders = new Set(usual.map((name) => path.join(root, name)));
  for (const file of findNetlifyTomls(root, disk)) {
    const text = disk.text(file) ?? '';
    for (const table of tablesOf(text, 'edge_functions'))
      for (const key of KEYS)
        add(key, valueIn(table, key)?.replaceAll('\\\\', '\\'), { file, line: table.line });
    const named = [
      buildSetting(text, 'edge_functions'),
      buildSetting(text, 'functions'),
      ...tablesOf(text, 'functions').map((table) => valueIn(table, 'directory')),
    ];
    for (const name of [...usual, ...named])
      if (name) folders.add(path.join(path.dirname(file), buildSetting(text, 'base') ?? '', name));
  }
  const visit = (_: readonly string[], name: string, file: string): void => {
    const settings =
      isCode(name) && parseIfHinted(file, /config/, disk) && readSettings(file, 'config', disk);
    if (!settings) return;
    for (const key of KEYS)
      for (const value of settings(key))
        for (const item of value.kind === 'list' ? itemsOf(value).flatMap(singlesOf) : [value])
          add(key, knownText(item), { file });
  };
  for (const folder of folders) walkFolder(folder, disk, visit, (name) => name !== 'node_modules');
  return routes;
}
