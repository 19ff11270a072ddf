// https://nodejs.org/api/fs.html, and the packages that extend it
import type { Library } from './library';

export const fileSystem: Library = {
  modules: ['fs-extra', 'mkdirp'],
  makesFolders: ['mkdir', 'mkdirSync', 'mkdirp', 'mkdirpSync', 'ensureDir', 'ensureDirSync'],
};
