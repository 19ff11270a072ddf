// Vercel serves each file of a top-level api/ beside the app: https://vercel.com/docs/functions/runtimes
import path from 'node:path';
import type { Disk } from '../../modules/disk';
import { parseIfHinted } from '../../modules/imports';
import { wildcardSource } from '../../routes/dialects';
import { pathOf } from '../../routes/url';
import { exportsOf } from '../../syntax/exports';
import { containsName } from '../../syntax/walk';
import { walkFolder } from '../files/folders';
import { IN_FRONT, customRoute, type CustomRoute } from '../route';
import { findVercelConfig } from './vercel';

const FUNCTION = /^(?![_.])(.+?)(?<!\.d)\.(?:([cm]?[jt]sx?)|py|go|rb|rs|php)$/;
const HANDLERS = ['default', 'GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

function exportsHandler(name: string, disk: Disk): boolean {
  const file = parseIfHinted(name, /export/, disk);
  if (!file) return false;
  const { named, isEsModule } = exportsOf(file);
  return isEsModule
    ? HANDLERS.some((each) => named.has(each))
    : containsName(file.program, /^exports$/);
}

export function readVercelFunctions(root: string, disk: Disk): CustomRoute[] {
  const routes: CustomRoute[] = [];
  const isOnVercel = findVercelConfig(root, disk) !== undefined;
  const visit = (folders: readonly string[], name: string, file: string): void => {
    const [, stem, script] = FUNCTION.exec(name) ?? [];
    // Many apps keep the code that calls their API in such a folder.
    if (stem === undefined || (script && !isOnVercel && !exportsHandler(file, disk))) return;
    for (const last of stem === 'index' ? [[], [stem]] : [[stem]]) {
      const pattern = pathOf(['api', ...folders, ...last]);
      routes.push(
        customRoute(
          pattern,
          { kind: 'server', phase: 'fallback', file, ...IN_FRONT },
          wildcardSource(pattern),
        ),
      );
    }
  };
  walkFolder(
    path.join(root, 'api'),
    disk,
    visit,
    (name) => !/^[_.]|^(?:node_modules|venv|vendor)$/.test(name),
  );
  return routes;
}
