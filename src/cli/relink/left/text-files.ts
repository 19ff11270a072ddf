// The files in which a route may be written.
import path from 'node:path';
import type { Manifest } from '../../../manifest/manifest';
import { Disk } from '../../../modules/disk';
import { isCode, sourceFilesIn } from '../../../modules/source-files';
import { checkoutRoot, foldersUpFrom, workspaceRoot } from '../../../modules/workspace';
import { foldersOf } from '../../scan';

const TEXT =
  /\.(?:mdx?|mdoc|txt|json[c5]?|webmanifest|html?|xml|toml|ya?ml|conf|config|template|sh|ejs|hbs|mjml|pug|liquid)$|^(?:_redirects|_headers|\.htaccess|\w*(?:Docker|Caddy|Proc)file)$/;
/** `.env` files hold secrets, and a line of one must not be printed. */
const UNREAD = /^\.env|-lock\.|^CHANGELOG/i;

const holdsText = (name: string): boolean =>
  (isCode(name) || TEXT.test(name)) && !UNREAD.test(name);

export const isProse = (file: string): boolean => /(?<!robots)\.(?:mdx?|mdoc|txt)$/.test(file);

/** Those of the app, its `public/` and its packages, and a host's files in the folders above it. Each once. */
export function textFilesOf(app: Manifest): string[] {
  const disk = new Disk();
  const { root, packageFile } = app.folders;
  const above = [...foldersUpFrom(root)];
  const top = workspaceRoot(root) ?? checkoutRoot(root, disk) ?? path.dirname(packageFile);
  const hosts = above
    .slice(1, above.indexOf(top) + 1)
    .flatMap((folder) =>
      disk
        .entries(folder)
        .flatMap((entry) =>
          entry.isFile() && holdsText(entry.name) ? path.join(folder, entry.name) : [],
        ),
    );
  const own = [...foldersOf(app), path.join(root, 'public')].flatMap((folder) =>
    sourceFilesIn(folder, holdsText, disk),
  );
  return [...new Set([...own, ...hosts].map((file) => disk.realPath(file)))];
}
