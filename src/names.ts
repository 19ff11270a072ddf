// The one vocabulary. A name is weak evidence, used only where code does not show what a value is for.

const VOCABULARY = {
  link: 'href url uri to link path pathname route loc',
  /** Of the words for a link, only the first kind is never a request's or a file's. */
  href: 'href',
  url: 'url uri',
  path: 'path slug',
  id: 'id uuid cuid slug name username nickname key',
  recordId: 'id uuid cuid',
  /** What there are few of, each with a page of its own. */
  choice: 'tab section step page menu nav item tool option view provider type category',
  query: 'query search param qs querystring',
  segments: 'subpath filepath folder dir segment rest splat prefix suffix base join',
  file: 'src img image icon logo avatar video poster',
  style: 'style styled css sx class background bg image mask cursor keyframes emotion',
  /** Text that paths are matched against, or that is put in front of them. */
  part: 'prefix pattern matcher dir folder scope cookie placeholder',
  /** The same, but these also end the names of pages, as in `knowledgeBase`. */
  base: 'base root source destination',
  /** What a function does that makes a path of another. */
  shaping: 'slug slugify join prefix base locale localize localized router with',
  /** Words that follow a name, and leave what it holds the same. */
  checked: 'parsed validated trimmed sanitized normalized',
  encoding: 'encode encoded escape escaped',
  preventing: 'prevent',
  canonical: 'canonical',
  /** Where somebody is sent afterwards. */
  landing: 'return success cancel callback redirect',
  destination: 'href to link pathname route redirect',
  /** The names that next-auth and Vercel give to the app's very own origin. */
  deployment: 'nextauth vercel',
  /** The words of a base URL: those that say that it is one, that it is the app's, and nothing. */
  baseUrl: 'url uri origin host hostname domain base',
  own: 'app application site website web webapp frontend front client nextauth self vercel canonical',
  filler: 'next public get end root full absolute default prod production internal env',
  api: 'api endpoint backend querykey cachekey swrkey',
  /** Servers whose paths are named after the same things as an app's pages. */
  storage: 'cdn bucket asset storage media static upload doc documentation',
  content: 'content post article blog news doc guide',
  fetching: 'fetch fetcher swr http',
  router: 'router route routing nav navigate navigation navigator',
  request: 'req request',
  context: 'ctx context',
  response: 'res response',
  elsewhere: 'external outbound absolute blank newtab newwindow soon',
  off: 'disabled hidden exclude excluded',
  on: 'enabled visible show available published',
  former: 'old from legacy previous former deprecated',
  children: 'children route item submenu menu link page',
  pathname: 'path pathname',
  server: 'app application server router fastify webapp webserver httpserver subrouter',
  merging:
    'merge merger deepmerge mergedeep mergewith defaults defaultsdeep assign assignin extend',
  notFound: 'notfound pagenotfound',
  locale: 'locale lang language lng',
};

type Topic = keyof typeof VOCABULARY;

/** The topics of each word, in the singular and the plural. */
const TOPICS = new Map<string, string[]>();
for (const [topic, words] of Object.entries(VOCABULARY))
  for (const form of words.split(' ').flatMap((word) => [word, `${word}s`]))
    TOPICS.set(form, [...(TOPICS.get(form) ?? []), topic]);

const isAbout = (word: string | undefined, ...topics: Topic[]): boolean =>
  topics.some((topic) => TOPICS.get(word ?? '')?.includes(topic));

/** `postURLs`, `POST_URLS` and `post-urls` as `post`, `urls`. A short id such as `uid` is an `id`. */
export const wordsOf = (name: string): string[] =>
  (name.match(/[A-Z]{2,}s?(?![a-z])|[A-Z]?[a-z]+|[A-Z]/g) ?? []).map((word) =>
    word.toLowerCase().replace(/^.id$/, 'id'),
  );

/** Whether any word of a name, or two in a row, is about a topic. */
export const speaksOf = (name: string, ...topics: Topic[]): boolean =>
  wordsOf(name).some(
    (word, index, all) =>
      isAbout(word, ...topics) || isAbout(word + (all[index + 1] ?? ''), ...topics),
  );

/** Whether the last word, which says what a thing is, is about a topic: `logoUrl` is a link. */
export const isNamed = (name: string, ...topics: Topic[]): boolean =>
  isAbout(
    wordsOf(name)
      .filter((word) => !isAbout(word, 'checked'))
      .pop(),
    ...topics,
  );

/** Whose base URL a name speaks of: the app's, nobody's in particular, or another server's. */
export function ownerOfBase(name: string): 'app' | 'neutral' | 'other' | undefined {
  if (!speaksOf(name, 'baseUrl')) return speaksOf(name, 'api') ? 'other' : undefined;
  const telling = wordsOf(name).filter((word) => !isAbout(word, 'baseUrl', 'filler'));
  if (telling.length === 0) return 'neutral';
  return telling.every((word) => isAbout(word, 'own')) ? 'app' : 'other';
}

/** Whether a name is that of a file or of a prefix, as `iconPath` and `baseUrl` are and `logoutUrl` is not. */
export function namesNoDestination(name: string): boolean {
  const words = wordsOf(name);
  const subject = words.filter((word) => !isAbout(word, 'link')).pop();
  const mayBePage = words.length > 1 && subject === words[words.length - 1];
  return isAbout(subject, 'file', 'part') || (isAbout(subject, 'base') && !mayBePage);
}

/** Whether a name says that someone is sent there, as `backLink` and `returnUrl` do and a bare `url` does not. */
export const namesDestination = (name: string): boolean =>
  !speaksOf(name, 'api') &&
  !namesNoDestination(name) &&
  (isNamed(name, 'destination') ||
    (isNamed(name, 'link') && speaksOf(name, 'landing', 'destination')));

/** Whether a key of a query says where to go afterwards. */
export const namesReturnUrl = (key: string): boolean => key === 'next' || speaksOf(key, 'landing');
