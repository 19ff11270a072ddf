// vercel.json, and vercel.ts in its place: https://vercel.com/docs/project-configuration/vercel-ts
import path from 'node:path';
import type { Disk } from '../../modules/disk';
import { asObject, readJson } from '../../modules/json';
import { regexSource } from '../../routes/dialects';
import {
  callsIn,
  isUnset,
  itemsOf,
  knownText,
  property,
  singlesOf,
  type Single,
  type Value,
} from '../../values';
import { nodeOf, unreadValue } from '../config/config-values';
import { readSettings } from '../config/exported';
import { placeOf, type Place } from '../place';
import { IN_FRONT, customRoute, type CustomRoute, type Unread } from '../route';

const KEYS = ['redirects', 'rewrites', 'routes'] as const;
const NAMES = ['json', 'ts', 'mts', 'js', 'mjs', 'cjs'].map((extension) => `vercel.${extension}`);

export const findVercelConfig = (root: string, disk: Disk): string | undefined =>
  NAMES.map((name) => path.join(root, name)).find((file) => disk.kind(file) === 'file');

function routesOf(key: (typeof KEYS)[number], item: unknown, place: Place): CustomRoute[] {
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
    ...place,
    ...IN_FRONT,
  } as const;
  return [customRoute(source, traits, src === undefined ? source : regexSource(source))];
}

/** A value as vercel.json would hold it, as deep as a rule is read. What is unknown is there, and no text. */
function asJson(value: Value, depth = 0): unknown {
  if (isUnset(value)) return undefined;
  if (value.kind === 'primitive') return value.value;
  if (value.kind === 'list') return itemsOf(value);
  if (value.kind !== 'object' || depth > 1) return knownText(value) ?? {};
  return Object.fromEntries(
    [...value.cells.keys()].map((key) => [key, asJson(property(value, key), depth + 1)]),
  );
}

/** A rule is an object, or a helper's call such as `routes.rewrite(source, destination, options)`. */
function ruleOf(item: Single): Record<string, unknown> {
  if (item.kind !== 'unknown') return asObject(asJson(item));
  const args = item.origin.root === 'package' ? callsIn(item.origin).pop()?.args() : undefined;
  const [source, destination, options] = args?.map((each) => asJson(each)) ?? [];
  return destination === undefined ? {} : { ...asObject(options), source, destination };
}

export function readVercel(root: string, disk: Disk): { routes: CustomRoute[]; unread: Unread[] } {
  const file = findVercelConfig(root, disk);
  if (!file) return { routes: [], unread: [] };
  if (file.endsWith('.json')) {
    const json = readJson(file, disk) ?? {};
    const routes = KEYS.flatMap((key) =>
      [json[key]].flat().flatMap((item) => routesOf(key, item, { file })),
    );
    return { routes, unread: [] };
  }
  const settings = readSettings(file, 'config', disk);
  const name = path.basename(file);
  if (!settings)
    return { routes: [], unread: [{ key: 'rewrites', why: `${name} cannot be parsed`, file }] };
  const routes: CustomRoute[] = [];
  const unread: Unread[] = [];
  for (const key of KEYS) {
    const items = settings(key).flatMap((list) =>
      list.kind === 'list' ? itemsOf(list).flatMap(singlesOf) : list,
    );
    for (const item of items.filter((each) => !isUnset(each))) {
      const rule = ruleOf(item);
      routes.push(...routesOf(key, rule, { file, ...placeOf(nodeOf(item)) }));
      const source = rule.source ?? rule.src;
      if (
        typeof source === 'string' ||
        (source === undefined && item.kind === 'object' && !item.otherKeys)
      )
        continue;
      const cause = unreadValue(key === 'redirects' ? key : 'rewrites', item);
      unread.push({ ...cause, why: `a rule of ${name} is only known at run time` });
    }
  }
  return { routes, unread };
}
