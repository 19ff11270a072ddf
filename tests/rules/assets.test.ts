import { describe, expect, it } from 'vitest';
import { respeltFile, namesakesOf } from '../../src/routes/closest-file';
import { insert, type Trie } from '../../src/routes/trie';
import { casesIn, lint } from '../support/lint';
import { appWith, pages, type Files } from '../support/project';

const PAGES = pages(
  'pages/index.tsx',
  'pages/[team].tsx',
  'pages/dishes/[id].tsx',
  'pages/api/avatar.ts',
);
const FILES = [
  'img/logo.png',
  'img/Terrace.jpg',
  'img/ben.jpg',
  'img/step.png',
  'img/flags/it.svg',
  'img/wine list.png',
  'img/both.png',
  'img/both.svg',
  'uploads/.gitkeep',
  'favicon.ico',
  'wines.pdf',
  'theme.js',
  'data/wines.json',
];
const site = (more: Files = {}) =>
  appWith({
    ...PAGES,
    ...Object.fromEntries(FILES.map((name) => [`public/${name}`, ''])),
    ...more,
  });
const configured = (config: string) => site({ 'next.config.js': `module.exports = ${config}` });
const img = (src: string) => `<img src="${src}" />`;
const image = (src: string, more = '') =>
  `import Pic from 'next/image'; <Pic src="${src}" ${more} />`;
const PNG: { edit: [string, string] } = { edit: ['logo.svg', 'logo.png'] };

describe('the file that was meant', () => {
  const { silent, reports } = casesIn(site());
  silent(img('/img/logo.png?v=2'));
  silent(img('/img/wine%20list.png'));
  reports(img('/img/logo.svg?v=2'), 'noSuchFile', PNG);
  reports(img('/IMG/terrace.jpg'), 'fileCase', { edit: ['IMG/t', 'img/T'] });
  reports(img('/public/img/logo.png'), 'publicPrefix', { edit: ['/public', ''] });
  reports(img('/img/lgo.png'), 'noSuchFile', { edit: ['lgo', 'logo'] });
  reports(img('/assets/logo.png'), 'noSuchFile', { edit: ['assets', 'img'] });
  for (const guess of ['ken.jpg', 'step2.png', 'both.gif'])
    reports(img(`/img/${guess}`), 'noSuchFile');
  silent('<img src={`/img/flags/${code}.svg`} />');
  reports('<img src={`/img/flag/${code}.svg`} />', 'noSuchFile', { edit: ['flag', 'flags'] });
  silent(img('/uploads/7.png'));
  silent(img('/media/7.png'));
  silent('<script src="/env.js" />');
  reports('<script src="/thme.js" />', 'noSuchFile', { edit: ['thme', 'theme'] });
});

describe('places', () => {
  const { silent, reports } = casesIn(site());
  reports('<img srcSet="/img/ben.jpg 1x, /img/logo.svg 2x" />', 'noSuchFile', {
    ...PNG,
    underlines: '/img/logo.svg',
  });
  reports('<meta property="og:image" content="/img/logo.svg" />', 'noSuchFile', PNG);
  silent('<meta name="description" content="/img/logo.svg" />');
  reports('styled.p`color: ${c}; background: url("/img/logo.svg");`', 'noSuchFile', {
    ...PNG,
    says: "'/img/logo.svg' is",
  });
  silent('styled.p`/* background: url("/img/logo.svg"); */`');
  silent('const sample = `background: url("/img/logo.svg");`');
  reports('<style jsx>{`p { background: url(/img/logo.svg) }`}</style>', 'noSuchFile', PNG);
  reports("const A = '/img/logo.svg'; <><img src={A} /><video poster={A} /></>", 'noSuchFile', PNG);
  reports("['/img/ben.jpg', '/img/logo.svg'].map((each) => <img src={each} />)", 'noSuchFile', PNG);
  reports("fetch('/public/data/wines.json')", 'publicPrefix', { edit: ['/public', ''] });
  reports('<a href="/data/wine.json" />', 'unserved', { edit: ['wine', 'wines'] });
  reports('<a href="/wine.pdf" />', 'noSuchFile', { edit: ['wine', 'wines'] });
  silent('<a href="/img/menu.png" />');
  reports(img('/api/avatr'), 'unserved', { edit: ['avatr', 'avatar'] });
  silent(img('/api/avatar'));
  silent("<img src={`${live ? cdn : '/local'}/img/logo.png`} />");
  reports("<img src={`${'/local'}/img/ben.jpg`} />", 'noSuchFile', { edit: ['/local', ''] });

  it('reports each URL of one style', () => {
    expect(lint(site(), 'css`a: url(/img/a.png); b: url(/img/b.png)`')).toHaveLength(2);
  });
});

describe('relative paths', () => {
  const { silent, reports } = casesIn(site());
  const edit: [string, string] = ['"img', '"/img'];
  reports(image('img/logo.png'), 'relativeImage', { edit });
  silent(image('img/logo.png', 'unoptimized'));
  silent(image('img/flags/it.svg'));
  reports(img('img/logo.png'), 'relativeFile', { edit, file: 'pages/dishes/[id].tsx' });
  silent(img('../img/logo.png'), { file: 'pages/dishes/[id].tsx' });
  silent(img('img/logo.png'), { file: 'pages/index.tsx' });
  reports(img('../public/img/logo.png'), 'publicPrefix', { edit: ['../public', ''] });
  silent('css`background: url(../public/img/logo.png)`');
});

describe('a use that is not seen', () => {
  const { silent, reports } = casesIn(
    site({
      'components/Cdn.tsx': 'export const Cdn = ({ src }) => <img src={host + src} />',
      'components/Plain.tsx': 'export const Plain = ({ src }) => <img src={src} />',
      'components/Use.tsx': "import { REMOTE } from './Widget'; <img src={host + REMOTE} />",
    }),
  );
  reports("import { Plain } from './Plain'; <Plain src='/img/logo.svg' />", 'noSuchFile', PNG);
  silent("import { Cdn } from './Cdn'; <Cdn src='/img/logo.svg' />");
  reports("export const LOCAL = '/img/logo.svg'", 'noSuchFile', PNG);
  silent("export const REMOTE = '/img/logo.svg'");
  silent("export const LOCAL = fromCdn('/img/logo.svg')");
  silent("path.join(root, '/public/img/logo.png')");
  silent("['/img/logo.svg'].includes(pathname)");
  reports("export const ALL = ['/img/logo.svg']", 'noSuchFile', PNG);
  silent("export const ALL = ['/img/logo.svg', '/cdn/a.png']");
  reports("export const ALL = ['/img/hero.png', '/img/ben.jpg', '/img/step.png']", 'noSuchFile');
  silent("export const ALL = ['/img/hero.png', '/img/ben.jpg']");
  silent("export const ALL = ['/logo.png', '/img/ben.jpg', '/img/step.png']");
});

describe('what else may give the file', () => {
  const missing = img('/img/hero.png');
  casesIn(site(pages('pages/img/[name].tsx'))).reports(missing, 'noSuchFile');
  for (const more of [
    pages('pages/img/hero.png.tsx'),
    { 'app/img/[name]/route.ts': 'export function GET() {}' },
    { '.gitignore': '*.png' },
    { '.gitignore': 'public/*' },
    {
      'next.config.js':
        "module.exports = { rewrites: () => [{ source: '/img/:a', destination: 'https://a.example/:a' }] }",
    },
  ] as Files[])
    describe(JSON.stringify(more), () => casesIn(site(more)).silent(missing));
  casesIn(appWith(PAGES)).silent(img('/favicon.ico'));

  const plain = casesIn(site());
  plain.reports(image('/img/hero.png'), 'noSuchFile');
  plain.silent(image('/img/logo.svg', 'loader={cdn}'));
  const loaded = casesIn(configured("{ images: { loaderFile: './a.js' } }"));
  loaded.silent(image('/img/hero.png'));
  loaded.reports(missing, 'noSuchFile');
});

describe('a basePath', () => {
  const { silent, reports } = casesIn(configured("{ basePath: '/eat' }"));
  reports(image('/img/logo.png'), 'basePathMissing', { edit: ['/img/', '/eat/img/'] });
  reports(img('/eat/img/logo.svg'), 'noSuchFile', PNG);
  silent(image('/eat/img/logo.png'));
  silent('<Avatar src="/img/logo.png" />');
  silent(img('/img/hero.png'));
  casesIn(configured('{ basePath: process.env.BASE }')).silent(img('/any/img/logo.png'));
});

it('searches no huge folder for a typo or a name', () => {
  const folderOf = (count: number) => {
    const root: Trie<string> = {};
    for (let index = 0; index < count; index++) insert(root, `/a/photo${index}.png`, 'file');
    return root;
  };
  const [small, huge] = [folderOf(50), folderOf(50_000)];
  expect(respeltFile(small, '/a/phto7.png')).toBe('/a/photo7.png');
  expect(namesakesOf(small, '/photo7.png')).toEqual(['/a/photo7.png']);
  expect(respeltFile(huge, '/a/phto7.png')).toBeUndefined();
  expect(namesakesOf(huge, '/photo7.png')).toEqual([]);
  expect(respeltFile(huge, '/a/Photo7.jpg')).toBe('/a/photo7.png');
});
