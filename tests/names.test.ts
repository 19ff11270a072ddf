import { expect, it } from 'vitest';
import { isNamed, namesNoDestination, speaksOf, wordsOf } from '../src/names';

it.each([
  ['postURLs', 'post urls'],
  ['POST_URLS', 'post urls'],
  ['post-urls', 'post urls'],
  ['APIRoute', 'api route'],
  ['uid', 'id'],
])('splits %s into words', (name, words) => expect(wordsOf(name).join(' ')).toBe(words));

it('matches whole words only', () => {
  expect(['logoUrl', 'LOGO', 'darkLogos'].filter((name) => !speaksOf(name, 'file'))).toEqual([]);
  expect(['logout', 'catalogo'].filter((name) => speaksOf(name, 'file'))).toEqual([]);
  expect(speaksOf('openInNewTab', 'elsewhere')).toBe(true);
});

it('takes the last word for what a thing is', () => {
  expect([isNamed('returnUrl', 'link'), isNamed('urlCount', 'link')]).toEqual([true, false]);
  expect([isNamed('teamIdParsed', 'id'), isNamed('idCountParsed', 'id')]).toEqual([true, false]);
});

it('tells the names of files and prefixes from those of pages', () => {
  const others = ['iconPath', 'image', 'base', 'baseUrl', 'docsBasePath', 'rootDir', 'apiPrefix'];
  const pages = [
    'logout',
    'resources',
    'directory',
    'knowledgeBase',
    'cookiePolicy',
    'imageGallery',
  ];
  expect([...others, ...pages].filter(namesNoDestination)).toEqual(others);
});
