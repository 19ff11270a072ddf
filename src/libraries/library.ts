/** `app` is the router of `next/navigation`. */
export type RouterKind = 'pages' | 'app';

/**
 * How a route travels outside the router. An `address` goes to the browser as it is, and a `based`
 * one gets the basePath. A `redirect` gets it except in a route handler. A `callback` is certainly meant for the app, and so is a `fetch`.
 * An `absolute` address must have an origin. A `request` may get a base URL unseen, and a `key` names one that is made elsewhere.
 */
export type Travel =
  'address' | 'based' | 'redirect' | 'callback' | 'absolute' | 'fetch' | 'request' | 'key';

/** Where a function takes a route. */
export interface RouteArgument {
  readonly travels: Travel;
  /** The first, unless this says otherwise. */
  readonly position?: number;
  /** The route lies under one of these keys of the argument. */
  readonly keys?: readonly string[];
}

/** An HTTP client. It takes a URL, or an object with a `url`. */
export interface Client {
  readonly exports: readonly string[];
  /** Methods that take options, and give a client which has them. */
  readonly derivedBy: readonly string[];
  /** Methods that send a request, each with the position of its options. */
  readonly methods: Readonly<Record<string, number>>;
  /** Options whose value is put in front of the URL. */
  readonly prefixes: readonly string[];
  /** Options that change in some other way where the request goes. */
  readonly otherBases?: readonly string[];
  /** The member that holds the options of every later request. */
  readonly defaults?: string;
  /** The method that registers a function which may change each request. */
  readonly interceptor?: string;
}

/** Functions that request nothing, and hand their first argument to a fetcher. */
export interface KeyedCache {
  readonly exports: readonly string[];
  /** The option that holds the fetcher, where it is not the second argument. */
  readonly fetcher: string;
  /** The component that gives options to all below it, and the prop that takes them. */
  readonly provider: readonly [component: string, prop: string];
}

/** How a plugin of next.config makes pages of Markdown. */
export interface MarkdownPages {
  /** It adds them to `pageExtensions`. */
  readonly extensions: readonly string[];
  /** Its links are next/link's. */
  readonly linksByRouter?: boolean;
  /** It takes `.md` and `.mdx` off the end of a link. */
  readonly dropsExtension?: boolean;
  /** A page has its locale at the end of its name, as in `a.de.mdx`, or lies in that locale's folder. */
  readonly hasLocalePages?: boolean;
}

/**
 * What is known of one package. An export is named by the way to it from its module: `default`,
 * `useRouter()`, `NextResponse.redirect`. A member of the default export needs no `default.` in front.
 */
export interface Library {
  /** What it is imported as. A `*` stands for any text. */
  readonly modules: readonly string[];
  /** The exports that are a router. Its types are taken to describe one, or its holder. */
  readonly router?: { readonly kind: RouterKind; readonly exports: readonly string[] };
  /** What holds the current path. A `url` has no basePath or locale, and an `address` has both. */
  readonly paths?: Readonly<Record<string, 'url' | 'address'>>;
  /** A file that imports it visits whatever paths it likes. */
  readonly mocksRouter?: true;
  /** The types of a request to the app, and of the answer. */
  readonly types?: Readonly<Record<string, 'request' | 'response'>>;
  /** Components that are next/link, or hand their `href` to it. */
  readonly links?: readonly string[];
  /** Components that load the file in their `src`: through the image loader, or as it stands. */
  readonly sources?: Readonly<Record<string, 'image' | 'loaded'>>;
  /** Its other components do more with an `href` than to follow it. */
  readonly changesHrefs?: true;
  /** Functions that make of a component one which passes its props on. */
  readonly wrappers?: readonly string[];
  readonly calls?: Readonly<Record<string, RouteArgument>>;
  /** Members that are assigned a route. */
  readonly setters?: Readonly<Record<string, Travel>>;
  /** Options that hold a route, as `group: { key }`, wherever a file that imports it writes them. */
  readonly options?: {
    readonly group: string;
    readonly keys: readonly string[];
    readonly travels: Travel;
  };
  /** The keys to the option through which an app may change every `callback`. */
  readonly callbackHook?: readonly [group: string, name: string];
  readonly client?: Client;
  readonly keyedCache?: KeyedCache;
  /** A file that says which component shows each element of MDX holds one of these names. */
  readonly markdownComponents?: readonly string[];
  /** Functions that make a folder on the disk. */
  readonly makesFolders?: readonly string[];
  /** What it does as a plugin of next.config, besides handing the config back. */
  readonly plugin?: {
    /** The keys that it sets from files of its own. */
    readonly sets?: readonly ('i18n' | 'redirects' | 'rewrites')[];
    readonly markdown?: MarkdownPages;
    /** The module beside next.config that it takes the locales from. */
    readonly localesFile?: string;
    /** The option whose path it adds a rewrite for. */
    readonly rewriteOption?: string;
    /** It lays the config over Next's defaults. */
    readonly addsDefaults?: boolean;
    /** An object in its list is what a plugin gave, and is laid over the config. */
    readonly takesApplied?: boolean;
  };
  /** How it merges objects, where that is not into a copy with the last one winning. */
  readonly merges?: (specifier: string) => 'in place' | 'first wins' | undefined;
  /** Its middleware moves each path below its locale. */
  readonly addsLocale?: boolean;
  /** In a custom server: it hands requests over to Next.js, or has routes that are not written as calls. */
  readonly server?: 'hands over' | 'hides routes';
  /** The marks of a project whose `pages` folder Next.js does not serve. */
  readonly project?: { readonly dependencies: readonly string[]; readonly configStem: string };
  /** A command that writes files into `public/` when the app is built. */
  readonly writes?: {
    readonly command: string;
    readonly configFiles: readonly string[];
    /** As rules of a .gitignore in `public/`. An option is its text, or else whether it may be set. */
    readonly files: (option: (name: string) => string | boolean) => string[];
  };
  /** The paths that it answers in middleware. */
  readonly answers?: {
    /** The functions that take its options. */
    readonly exports: readonly string[];
    /** The method of their result that the middleware must use. */
    readonly method?: string;
    /** The options that name a path, each with its default. A dot leads into an object. */
    readonly options: Readonly<Record<string, string | undefined>>;
  };
}
