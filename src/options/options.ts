/** The options that locate and describe an app. Paths are relative to the working directory. */
export interface AppOptions {
  readonly pagesDir?: string;
  readonly readNextConfig?: boolean;
  readonly nextConfigPath?: string;
  readonly basePath?: string;
  readonly locales?: readonly string[];
  readonly additionalRoutes?: readonly string[];
  /** Folders of Markdown, each with the route that shows its files. */
  readonly content?: Readonly<Record<string, string>>;
}

export interface LinkComponent {
  readonly name: string;
  readonly attribute?: string;
}

export interface RouteFunction {
  readonly name: string;
  readonly argument?: number;
  readonly expects?: 'url' | 'pattern';
}

export interface Options extends AppOptions {
  readonly routerObjects?: readonly string[];
  readonly warnOnUnknownPaths: boolean;
  readonly suggestClosestRoute: boolean;
  readonly skipIfPagesDirMissing: boolean;
  readonly checkTestFiles: boolean;
  readonly routeProperties: readonly string[];
  readonly checkEquality: boolean;
  readonly checkIncludes: boolean;
  readonly checkSwitch: boolean;
  readonly preferUrlObject: boolean;
  readonly linkComponents: readonly LinkComponent[];
  readonly routeFunctions: readonly RouteFunction[];
}

/** Kept out of the schemas: ESLint would merge them into a rule's options, over the shared settings. */
export const DEFAULTS: Options = {
  warnOnUnknownPaths: true,
  suggestClosestRoute: true,
  skipIfPagesDirMissing: true,
  checkTestFiles: false,
  routeProperties: ['route', 'pathname'],
  checkEquality: true,
  checkIncludes: true,
  checkSwitch: true,
  preferUrlObject: true,
  linkComponents: [],
  routeFunctions: [],
};
