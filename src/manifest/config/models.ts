// What Next.js and some libraries do to a config, written as code for the evaluator. It is never run.
import { treeOf } from '../../modules/trees';
import { fileOf, type Node, type SourceFile } from '../../syntax/ast';

export type Model = 'defaultConfig' | 'spread' | 'merge' | 'assign' | 'withLocales';

const CODE = `
const defaultConfig = () => ({
  basePath: '', i18n: null, trailingSlash: false, pageExtensions: ['tsx', 'ts', 'jsx', 'js'], experimental: {},
});
const spread = (...sources) => Object.assign({}, ...sources);
const assign = (target, source) => Object.assign(target, source);

const isObject = (value) => typeof value === 'object' && value !== null;
// Libraries differ on whether lists are joined or overlaid. Joining them loses nothing.
function mergeTwo(first, second) {
  if (Array.isArray(first) && Array.isArray(second)) return [...first, ...second];
  const merged = { ...first, ...second };
  for (const key of Object.keys(first)) {
    if (isObject(first[key]) && isObject(second[key])) merged[key] = mergeTwo(first[key], second[key]);
  }
  return merged;
}
const merge = (...sources) => sources.flat().reduce((merged, source) => mergeTwo(merged, source ?? {}), {});

const withLocales = (config, { locales, defaultLocale, domains }) => ({
  ...config, i18n: { ...config.i18n, locales, defaultLocale, domains },
});
export { defaultConfig, spread, merge, assign, withLocales };
`;

const PATH = 'models.mjs';

export const modelsFile = (): SourceFile => treeOf(PATH, CODE) as SourceFile;

export const isInModel = (node: Node): boolean => fileOf(node).path === PATH;
