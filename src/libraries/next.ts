// https://nextjs.org/docs/pages/api-reference
import type { Library } from './library';

export const next: Library = { modules: ['next'] };
