// What the formats for a code host share.
import { namesBelow } from '../../../manifest/files/folders';
import { Disk } from '../../../modules/disk';
import { relativePath } from '../../../modules/relative-path';
import { checkoutRoot } from '../../../modules/workspace';
import type { Message } from '../check-file';

/** A host knows a file by its path from the root of the checkout, whatever the working directory. */
export function inCheckout(file: string): string {
  const cwd = process.cwd();
  const workspace = process.env.GITHUB_WORKSPACE;
  const root =
    checkoutRoot(cwd, new Disk()) ?? (workspace && namesBelow(workspace, file) ? workspace : cwd);
  return relativePath(root, file);
}

export const wholeText = ({ message, moved }: Message): string =>
  moved === undefined ? message : `${message} ${moved}`;
