import { describe } from 'vitest';
import { casesIn } from '../support/lint';
import { SHOP, appWith } from '../support/project';
import { found, reports, silent } from '../support/store';

describe("a base that is named as the app's", () => {
  found('mail(`${process.env.NEXT_PUBLIC_APP_URL}/contat`)');
  found("pay({ cancel_url: process.env.SITE_URL + '/contat' })");
  found('const base = process.env.NEXTAUTH_URL; mail(`${base}/contat?from=${id}`)');
  reports('mail(`<a href="${appUrl}/contat">Write</a> to us`)', 'unserved', {
    says: "'/contact'?",
  });
  silent('mail(`<a href="${appUrl}/contact">Write</a> to us`)');
  reports('mail(`<loc>https://${siteHost}/contat</loc>`)', 'unserved');
  found('export default (req, res) => pay(`${req.headers.origin}/contat`)');
  silent('mail(`${process.env.NEXT_PUBLIC_API_URL}/contat`)');
  silent('mail(`${process.env.DOCS_SITE_URL}/contat`)');
  silent('const siteUrl = process.env.BACKEND_URL; mail(`${siteUrl}/contat`)');
  silent("const siteUrl = 'https://shop.test/help'; mail(`${siteUrl}/contat`)");
  silent('let appUrl = service.externalUrl; appUrl = trim(appUrl); mail(`${appUrl}/contat`)');
  found('let appUrl = process.env.SITE_URL; appUrl = trim(appUrl); mail(`${appUrl}/contat`)');
  silent('mail(`${appUrl}/magazine`)');
  silent('mail(`${appUrl}/guides`)');
  silent('connect({ baseUrl: `${appUrl}/guides` })');
  reports('mail(`${appUrl}/guides?from=mail`)', 'unserved');
  reports('pay({ return_url: `${appUrl}/guides` })', 'unserved');
  silent('fetch(`${appUrl}/api/magazines`)');
  reports('fetch(`${process.env.NEXTAUTH_URL}/api/magazines`)', 'unserved');
  reports('mail(`${appUrl}/guides/archive`)', 'unserved');
});

describe('a base that may be any server', () => {
  found('mail(`${baseUrl}/contat`)');
  silent('mail(`${baseUrl}/guides/archive`)');
  reports('mail(`${baseUrl}/guides/archive`, `${baseUrl}/pricing`)', 'unserved');
  silent('mail(`${baseUrl}/contat`, `${baseUrl}/v2/users`, `${baseUrl}/v2/teams`)');
  silent('fetch(`${baseUrl}/contat`)');
});

describe('the basePath as a base', () => {
  found('const { basePath } = router; open(`${basePath}/contat`)');
  found('const basePath = process.env.BASE_PATH; mail(`${basePath}/contat`)');
  silent('export const tab = ({ basePath }) => mail(`${basePath}/contat`)');
});

describe("a page's own address", () => {
  found('<link rel="canonical" href={`${anything}/contat`} />');
  found('<meta property="og:url" content="/contat" />');
  found("import { Seo } from 'seo-kit'; <Seo canonicalUrl='/contat' />");
  silent("import { Seo } from 'seo-kit'; <Seo feedUrl='/contat' />");
  silent('<link rel="preconnect" href={`${anything}/contat`} />');
});

describe('what an imported function gives behind a base, whatever it is called', () => {
  const cases = casesIn(
    appWith({
      ...SHOP,
      'lib/archive.js':
        "export const lost = () => '/contcat'; export const kept = () => '/contact';",
    }),
  );
  for (const url of [
    '`${process.env.NEXTAUTH_URL}${NAME()}`',
    'process.env.NEXTAUTH_URL + NAME()',
  ]) {
    const code = (name: string) =>
      `import { NAME } from '../lib/archive'; send({ link: ${url} })`.replaceAll('NAME', name);
    cases.reports(code('lost'), 'unserved');
    cases.silent(code('kept'));
  }
});
