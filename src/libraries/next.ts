// https://nextjs.org/docs/pages/api-reference
import type { Library } from './library';

export const nextRouter: Library = {
  modules: [
    'next/router',
    'next/compat/router',
    'next/dist/client/router',
    'next/dist/*/lib/router/router*',
    'next/dist/client/with-router',
    'next/app',
  ],
  router: { kind: 'pages', exports: ['useRouter()', 'default', 'router'] },
  wrappers: ['withRouter'],
};

export const nextNavigation: Library = {
  modules: ['next/navigation', 'next/dist/shared/lib/app-router-context*'],
  router: { kind: 'app', exports: ['useRouter()'] },
  paths: { 'usePathname()': 'url' },
  calls: { redirect: { travels: 'redirect' }, permanentRedirect: { travels: 'redirect' } },
};

export const nextLink: Library = {
  modules: ['next/link', 'next/dist/client/link'],
  links: ['default'],
};

export const nextImage: Library = {
  modules: ['next/image', 'next/legacy/image', 'next/future/image'],
  sources: { default: 'image' },
};

export const nextScript: Library = { modules: ['next/script'], sources: { default: 'loaded' } };

export const next: Library = {
  modules: ['next', 'next/server'],
  types: { NextRequest: 'request', NextApiRequest: 'request', NextApiResponse: 'response' },
  calls: {
    'NextResponse.redirect': { travels: 'absolute' },
    'NextResponse.rewrite': { travels: 'absolute' },
  },
};
