// https://github.com/shuding/nextra/tree/main/packages/nextra
import type { Library } from './library';

export const nextra: Library = { modules: ['nextra'], plugin: { sets: ['pageExtensions'] } };
