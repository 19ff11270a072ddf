import path from 'node:path';

/** With forward slashes on every system. */
export const relativePath = (from: string, to: string): string =>
  path.relative(from, to).replaceAll(path.sep, '/');
