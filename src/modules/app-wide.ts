// Settings that one file makes for a whole app, without being imported where they take effect.
// A verdict finds such files only through this table, and the cache's fingerprint covers all of it.
import { LIBRARIES } from '../libraries';
import { anyOf, filesMentioning } from './search';

/** Every setting of a kind holds one of its words. */
const WORDS = {
  requests: LIBRARIES.flatMap(({ client, keyedCache }) => [
    ...(client?.defaults ? client.prefixes.map((key) => `${client.defaults}.${key}`) : []),
    client?.interceptor,
    keyedCache?.provider[0],
  ]).filter((word) => word !== undefined),
  signIn: LIBRARIES.flatMap(({ callbackHook }) => callbackHook?.[0] ?? []),
  markdown: LIBRARIES.flatMap(({ markdownComponents = [] }) => markdownComponents),
};

export type AppWideSetting = keyof typeof WORDS;

/** The files below a folder that may make a setting or, without one, any. */
export const filesSetting = (root: string, setting?: AppWideSetting): string[] =>
  filesMentioning(anyOf(setting ? WORDS[setting] : Object.values(WORDS).flat()), root);
