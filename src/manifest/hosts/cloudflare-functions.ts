// Cloudflare Pages serves each file of a top-level functions/: https://developers.cloudflare.com/pages/functions/routing
import path from 'node:path';
import type { Disk } from '../../modules/disk';
import { parseIfHinted } from '../../modules/imports';
import { isCode } from '../../modules/source-files';
import { wildcardSource } from '../../routes/dialects';
import { pathOf } from '../../routes/url';
import { exportsOf } from '../../syntax/exports';
import { walkFolder } from '../files/folders';
import { IN_FRONT, customRoute, type CustomRoute } from '../route';

const HANDLER = /^onRequest(?:Get|Post|Put|Patch|Delete|Head|Options)?$/;

export function readCloudflareFunctions(root: string, disk: Disk): CustomRoute[] {
  const routes: CustomRoute[] = [];
  const visit = (folders: readonly string[], name: string, file: string): void => {
    const stem = path.parse(name).name;
    // Firebase keeps its functions in a folder of the same name.
    const code = isCode(name) && stem !== '_middleware' && parseIfHinted(file, /onRequest/, disk);
    if (!code || ![...exportsOf(code).named.keys()].some((each) => HANDLER.test(each))) return;
    const pattern = pathOf(stem === 'index' ? folders : [...folders, stem]);
    const source = wildcardSource(pattern.replace(/\[\[(\w+)\]\]/g, '[[...$1]]'));
    // Its code decides whether it answers, so one on every path excuses nothing.
    routes.push(
      customRoute(pattern, { kind: 'server', conditional: true, file, ...IN_FRONT }, source),
    );
  };
  walkFolder(path.join(root, 'functions'), disk, visit, (name) => name !== 'node_modules');
  return routes;
}
