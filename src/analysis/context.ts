import { Routers } from '../sites/reading/routers';
import type { Reader } from '../sites/reading/reader';
import type { Search, Site } from '../sites/site';
import type { SourceFile } from '../syntax/ast';
import type { Apps } from './apps';

/** What each part of a file's analysis works from. */
export interface Context extends Search {
  readonly cwd: string;
  readonly apps: Apps;
  readonly sites: readonly Site[];
}

export const searchIn = (file: SourceFile, reader: Reader, options: Search['options']): Search => ({
  file,
  reader,
  options,
  routers: new Routers(file, reader, options.routerObjects),
});
