// ESLint validates a rule's options but not `settings`, so they are checked here against the same schemas.
import { asObject, asStrings } from '../modules/json';
import { slips } from '../routes/spelling';
import type { Options } from './options';
import { COMPARE_OPTIONS, NAVIGATION_OPTIONS, SHARED_OPTIONS, type Schema } from './schemas';

export const SETTINGS_KEY = 'next-pages-router';

const SCHEMAS = new Map(
  Object.entries({ ...SHARED_OPTIONS, ...COMPARE_OPTIONS, ...NAVIGATION_OPTIONS }),
);

function fits(value: unknown, schema: Schema): boolean {
  switch (schema.type) {
    case 'string':
      return (
        typeof value === 'string' &&
        value.length >= (schema.minLength ?? 0) &&
        (schema.enum?.includes(value) ?? new RegExp(schema.pattern ?? '').test(value))
      );
    case 'integer':
      return Number.isInteger(value) && Number(value) >= (schema.minimum ?? 0);
    case 'array':
      return Array.isArray(value) && value.every((item) => fits(item, schema.items as Schema));
    case 'object':
      return (
        'name' in asObject(value) &&
        Object.entries(asObject(value)).every(([key, held]) => {
          const expected = schema.properties?.[key];
          return expected !== undefined && fits(held, expected);
        })
      );
    default:
      return typeof value === 'boolean';
  }
}

function describe(schema: Schema): string {
  switch (schema.type) {
    case 'string':
      if (schema.enum) return schema.enum.map((each) => `'${each}'`).join(' or ');
      return schema.pattern ? "a string that starts with '/'" : 'a string';
    case 'integer':
      return 'a whole number';
    case 'array':
      return `an array in which each item is ${describe(schema.items as Schema)}`;
    case 'object':
      return `{ ${Object.entries(schema.properties ?? {})
        .map(([key, each]) => `${key}: ${describe(each)}`)
        .join(', ')} }`;
    default:
      return 'true or false';
  }
}

function problemWith(key: string, value: unknown): string | undefined {
  const schema = SCHEMAS.get(key);
  if (schema) return fits(value, schema) ? undefined : `.${key} must be ${describe(schema)}`;
  const known = [...SCHEMAS.keys()];
  const meant = known.find((each) => slips(key, each) < Infinity);
  return `.${key} is not an option. ${meant ? `Expected ${meant}` : `Expected one of ${known.join(', ')}`}`;
}

export interface Settings {
  readonly options: Partial<Options>;
  readonly rootDirs: readonly string[];
  readonly problem?: string;
}

export function readSettings(settings: unknown): Settings {
  const { [SETTINGS_KEY]: own = {}, next } = asObject(settings);
  const rootDirs = next ? asStrings(asObject(next).rootDir) : [];
  const name = `settings['${SETTINGS_KEY}']`;
  if (asObject(own) !== own)
    return { options: {}, rootDirs, problem: `${name} must be an object of options` };
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(asObject(own))) {
    // The presets keep their cache fingerprint under `toJSON`, and under its name once serialized.
    if (key === 'toJSON' || key === 'fingerprint' || value === undefined) continue;
    const problem = problemWith(key, value);
    if (problem) return { options: {}, rootDirs, problem: name + problem };
    options[key] = value;
  }
  return { options, rootDirs };
}
