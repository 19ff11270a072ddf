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
      if (!schema.properties)
        return (
          asObject(value) === value &&
          Object.values(value).every((held) => fits(held, schema.additionalProperties as Schema))
        );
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
      if (!schema.properties)
        return `an object in which each value is ${describe(schema.additionalProperties as Schema)}`;
      return `{ ${Object.entries(schema.properties)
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

export interface Validated {
  readonly options: Partial<Options>;
  readonly problem?: string;
}

/** `name` is what a message calls the object. */
export function validate(given: unknown, name: string): Validated {
  if (asObject(given) !== given)
    return { options: {}, problem: `${name} must be an object of options` };
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(asObject(given))) {
    // The presets keep their cache fingerprint under `toJSON`, and under its name once serialized.
    if (key === 'toJSON' || key === 'fingerprint' || value === undefined) continue;
    const problem = problemWith(key, value);
    if (problem) return { options: {}, problem: name + problem };
    options[key] = value;
  }
  return { options };
}

export interface Settings extends Validated {
  readonly rootDirs: readonly string[];
}

export function readSettings(settings: unknown): Settings {
  const { [SETTINGS_KEY]: own = {}, next } = asObject(settings);
  return {
    ...validate(own, `settings['${SETTINGS_KEY}']`),
    rootDirs: asStrings(asObject(next).rootDir),
  };
}
