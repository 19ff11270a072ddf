import path from 'node:path';
import type { Disk } from '../../modules/disk';
import { asObject, readJson } from '../../modules/json';
import { regexSource } from '../../routes/dialects';
import { IN_FRONT, customRoute, type CustomRoute } from '../route';

export function readVercelRoutes(root: string, disk: Disk): CustomRoute[] {
  const file = path.join(root, 'vercel.json');
  const json = readJson(file, disk) ?? {};
  return (['redirects', 'rewrites', 'routes'] as const).flatMap((key) =>
    [json[key]].flat().flatMap((item) => {
      const {
        src,
        source = src,
        dest,
        destination = dest,
        has,
        missing,
        status,
        headers,
      } = asObject(item);
      // In `routes`, a redirect is a status with a Location header.
      const { Location, location = Location } = asObject(headers);
      const target = destination ?? location;
      if (typeof source !== 'string' || (key === 'routes' && !target) || Number(status) >= 400)
        return [];
      const isRedirect = key === 'redirects' || location !== undefined;
      const traits = {
        kind: isRedirect ? 'redirect' : 'rewrite',
        destination: typeof target === 'string' ? target : undefined,
        phase: isRedirect ? undefined : 'fallback',
        conditional: [has, missing].some(
          (conditions) => Array.isArray(conditions) && conditions.length > 0,
        ),
        file,
        ...IN_FRONT,
      } as const;
      return customRoute(source, traits, src === undefined ? source : regexSource(source));
    }),
  );
}
