/** Bounds on work and memory, set well above what real apps hold. docs/limits.md lists them. */
export const LIMITS = {
  /** Evaluation steps for one value in a linted file. */
  steps: 20_000,
  /** Evaluation steps for all values of a linted file, besides the first `ownSteps` of each. */
  sharedSteps: 200_000,
  ownSteps: 200,
  /** Evaluation steps for one part of next.config. */
  configSteps: 150_000,
  /** Nested expressions, calls and imports being evaluated at once. */
  depth: 250,
  /** Calls of one function inside itself. */
  recursion: 5,
  /** Characters of a function that is interpreted for a call in a linted file. */
  builderLength: 2500,
  alternatives: 256,
  /** Alternatives of a text, past which those that differ only in their query are merged. */
  queryAlternatives: 8,
  /** Members and calls remembered of where an unknown value comes from. */
  originSteps: 16,
  /** Names, keys, types or wrapping calls followed one behind the other. */
  aliases: 12,
  /** Objects and lists, one inside the other, that a wrapper may be given a route in. */
  memberDepth: 3,
  /** Places visited to find out where one value ends up. */
  flowSteps: 5000,
  /** Choices tried to find one run of the code that gives a value. */
  proofSteps: 5000,
  /** Uses of a handler whose conditions are read, and the navigations or paths of files that one is compared with. */
  neighbours: 16,
  /** Alternative starts, and characters, of a regular expression that is read. */
  regexSize: 256,
  textLength: 16_384,
  textPieces: 512,
  listLength: 100_000,
  fileBytes: 2 * 1024 * 1024,
  /** Of a file that is too large to parse, to see whether it holds a route at all. */
  skimmedBytes: 64 * 1024 * 1024,
  /** Characters of a Markdown file, and of one paragraph in it, whose links are read. */
  markdownLength: 1024 * 1024,
  paragraphLength: 8192,
  /** Re-exports followed one behind the other. */
  importDepth: 32,
  /** Exports whose text is searched for a path on behalf of one import. Past that, it is parsed. */
  skimmedNames: 24,
  /** Components between an element and next/link. */
  wrapperDepth: 6,
  /** Files read on behalf of one middleware. */
  middlewareFiles: 40,
  /** Files read to find a custom server, and files of one that are parsed. */
  serverFiles: 80,
  /** Files between a component and the pages that show it. */
  showingFiles: 60,
  urlSegments: 128,
  holes: 32,
  /** Trie nodes visited for one URL with holes, or for one suggestion. */
  matchSteps: 200_000,
  /** Folders below `pages/`, `app/` or `public/`, one inside the other. */
  folderDepth: 64,
  /** Files of `public/` that are searched for the one that a wrong path meant. */
  publicFiles: 10_000,
  /** Folders between the working directory and an app that is searched for. */
  appDepth: 6,
  /** Misspelt words remembered for one folder of routes. */
  cachedSpellings: 1024,
  cachedApps: 64,
  cachedImports: 2000,
  cachedLookups: 20_000,
  /** Characters of other files that are kept between lints: as text, and as syntax trees. */
  cachedText: 8 * 1024 * 1024,
  cachedSource: 384 * 1024,
  /** Characters of files that were searched for what an import holds. The answers are kept longer. */
  cachedSkims: 1024 * 1024,
  /** Characters from which a file is large. The trees of those are kept apart, and without types. */
  largeSource: 128 * 1024,
  cachedLargeSource: 5 * 1024 * 1024,
} as const;
