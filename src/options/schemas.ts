import type { JSONSchema } from '@typescript-eslint/utils';
import type { Options } from './options';

export type Schema = JSONSchema.JSONSchema4;
export type Schemas = Partial<Record<keyof Options, Schema>>;

const flag = (description: string): Schema => ({ type: 'boolean', description });
const name: Schema = { type: 'string', minLength: 1 };
const route: Schema = { type: 'string', pattern: '^/' };
const text = (description: string): Schema => ({ ...name, description });
const listOf = (items: Schema, description: string): Schema => ({
  type: 'array',
  items,
  description,
});
const entry = (properties: Record<string, Schema>): Schema => ({
  type: 'object',
  properties: { name, ...properties },
  required: ['name'],
  additionalProperties: false,
});

export const SHARED_OPTIONS: Schemas = {
  pagesDir: text('The pages folder, absolute or relative to the working directory.'),
  readNextConfig: flag('Whether to read next.config.'),
  nextConfigPath: text('The next.config file, absolute or relative to the working directory.'),
  basePath: { type: 'string', description: 'Overrides the basePath of next.config.' },
  locales: listOf(name, 'Overrides the locales of next.config.'),
  routerObjects: listOf(name, 'Names or member paths that hold the router.'),
  additionalRoutes: listOf(route, 'Patterns that something else serves.'),
  content: {
    type: 'object',
    additionalProperties: route,
    description: 'Folders of Markdown, each with the route that shows its files.',
  },
  warnOnUnknownPaths: flag('Whether to report URLs that nothing serves.'),
  suggestClosestRoute: flag('Whether to offer the closest route.'),
  checkTestFiles: flag('Whether to check tests, stories and mocks too.'),
  skipIfPagesDirMissing: flag('Whether to stay silent when there is no pages folder.'),
};

export const COMPARE_OPTIONS: Schemas = {
  routeProperties: listOf(name, "The router's fields that hold a pattern."),
  checkEquality: flag('Whether to check ===, !==, == and !=.'),
  checkIncludes: flag('Whether to check includes, has, indexOf, startsWith and endsWith.'),
  checkSwitch: flag('Whether to check switch statements.'),
};

export const LINK_OPTIONS: Schemas = {
  linkComponents: listOf(entry({ attribute: name }), 'Further components that take a route.'),
};

export const NAVIGATION_OPTIONS: Schemas = {
  ...LINK_OPTIONS,
  preferUrlObject: flag('Whether to report a (pattern, as) pair that a URL object can replace.'),
  routeFunctions: listOf(
    entry({
      argument: { type: 'integer', minimum: 0 },
      expects: { type: 'string', enum: ['url', 'pattern'] },
    }),
    'Further functions that take a route.',
  ),
};

/** ESLint words a wrong value without its key. The `anyOf` adds the whole object, which names it. */
export function schemaOf(own: Schemas): Schema[] {
  const properties = { ...SHARED_OPTIONS, ...own };
  return [{ anyOf: [{ type: 'object', properties, additionalProperties: false }] }];
}
