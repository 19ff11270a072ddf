import { expect, it } from 'vitest';
import { explain } from '../../src/cli/explain';
import { openApp } from '../../src/manifest/open-app';
import { lint } from '../support/lint';
import type { serve } from './real-next';

type App = ReturnType<typeof serve>;

/** The arguments of a push, or those with the URL and the file of the page that it is called on. */
type Row = string | [args: string, from: string, file: string];

const isReported = (app: App, code: string, file?: string) =>
  lint(app.root, code, { file, options: { preferUrlObject: false } }).length > 0;

/** No row says what to expect: the browser does. */
export function agreesOnNavigations(app: App, rows: Row[]) {
  it.each(rows.map((row) => (typeof row === 'string' ? [row] : row)))(
    'push(%s)',
    async (args, from?: string, file?: string) => {
      const code = `router.push(${args})`;
      const { broken, pathname, asPath } = await app.navigate(code, from);
      expect(isReported(app, code, file)).toBe(broken);
      if (broken || pathname === undefined) return;
      expect(isReported(app, `router.pathname === '${pathname}'`)).toBe(false);
      expect(isReported(app, `router.asPath === '${asPath}'`)).toBe(false);
    },
  );
}

export function agreesOnFields(app: App, urls: string[]) {
  it.each(urls)('explain %s gives the fields that the router has', async (url) => {
    const { pathname, asPath } = await app.navigate(`router.push('${url}')`);
    expect(explain(openApp(app.root, {}), url)).toMatchObject({ pathname, asPath });
    // Of all spellings of the URL, only the router's own passes.
    const spellings = [
      url,
      `${asPath!.split('?')[0].replace(/\/$/, '')}/`,
      asPath!.split('?')[0].replace(/(?<=.)\/$/, ''),
    ];
    for (const spelling of spellings) {
      const isRouters = spelling.split('?')[0] === asPath!.split('?')[0];
      expect(isReported(app, `router.asPath === '${spelling}'`), spelling).toBe(!isRouters);
    }
  });
}

export function listsWhatTheBuildLists(app: App, locales: string[] = []) {
  it('lists the routes that next build lists', () => {
    const manifest = openApp(app.root, {});
    const ours = (kinds: RegExp) =>
      manifest.routes.filter(({ kind }) => kinds.test(kind)).map(({ pattern }) => pattern);
    const isOwn = (route: string) =>
      !/^\/(?:_app|_document|_error|_not-found|_global-error|404|500)$|\(\.+\)/.test(route);
    const withoutLocale = (route: string) =>
      locales.includes(route.split('/')[1]) ? `/${route.split('/').slice(2).join('/')}` : route;
    const pages = Object.keys(app.written('server/pages-manifest.json'))
      .map(withoutLocale)
      .filter(isOwn);
    expect(new Set(ours(/page|api/))).toEqual(new Set(pages));
    const appRoutes = manifest.folders.appDir
      ? Object.values<string>(app.written('app-path-routes-manifest.json'))
      : [];
    expect(new Set(ours(/app/))).toEqual(new Set(appRoutes.filter(isOwn)));
  });
}
