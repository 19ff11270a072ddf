import { dirname } from 'node:path';
import type { Disk } from '../../modules/disk';
import type { AppFolders } from '../manifest';
import type { CustomRoute, Unread } from '../route';
import { readCloudflareFunctions } from './cloudflare-functions';
import { readNetlifyRoutes } from './netlify';
import { readNetlifyFunctions } from './netlify-functions';
import { readVercel } from './vercel';
import { readVercelFunctions } from './vercel-functions';

/** What hosting platforms serve in front of an app, and beside it. */
export function readHosts(
  { root, packageFile }: AppFolders,
  disk: Disk,
): { routes: CustomRoute[]; unread: Unread[] } {
  const routes: CustomRoute[] = [];
  const unread: Unread[] = [];
  for (const folder of new Set([root, dirname(packageFile)])) {
    const vercel = readVercel(folder, disk);
    routes.push(
      ...vercel.routes,
      ...readVercelFunctions(folder, disk),
      ...readNetlifyRoutes(folder, disk),
      ...readNetlifyFunctions(folder, disk),
      ...readCloudflareFunctions(folder, disk),
    );
    unread.push(...vercel.unread);
  }
  return { routes, unread };
}
