import path from 'node:path';
import { namesBelow } from '../manifest/files/folders';
import { ownerOf } from '../manifest/find-app';
import type { Manifest } from '../manifest/manifest';

const TEST_FILE =
  /\.(?:[a-z\d]+[-_]|server|client|unit)?(?:tests?|specs?|stories|story|cy|e2e|mocks?|fixtures?)\.\w+$/;
/** Folders that hold nothing else, wherever they lie. */
const TOOL_FOLDER = /^(?:__\w+__|\.storybook)$/;
const RUNNER_FOLDER = /^(?:e2e|cypress|playwright)$/;
/** Deeper down, a folder with one of these names may be a feature of the app. */
const TOP_FOLDER = /^(?:tests?|specs?|stories|mocks?|fixtures)$/;

/** Most tests are known by their name alone, before their app is. */
export const isNamedLikeTest = (file: string): boolean => TEST_FILE.test(path.basename(file));

/** Whether a file is a test, a story or a mock, given the names that lead to it from its app or package. */
function isTestFile(names: readonly string[]): boolean {
  const folders = names.slice(names[0] === 'src' ? 1 : 0, -1);
  const [top = ''] = folders;
  if (
    TEST_FILE.test(names[names.length - 1] ?? '') ||
    folders.some((each) => TOOL_FOLDER.test(each))
  )
    return true;
  // The folders of routes are named after URLs.
  if (top === 'pages' || top === 'app') return false;
  return TOP_FOLDER.test(top) || folders.some((each) => RUNNER_FOLDER.test(each));
}

export function isTestOf(apps: readonly Manifest[], file: string, cwd: string): boolean {
  const below = (folder: string | undefined): string[] | undefined =>
    folder === undefined ? undefined : namesBelow(folder, file);
  const inPages = apps.map(({ folders }) => below(folders.pagesDir)).find(Boolean);
  const root = ownerOf(path.dirname(file))?.root ?? cwd;
  return isTestFile(inPages ? ['pages', ...inPages] : (below(root) ?? [path.basename(file)]));
}
