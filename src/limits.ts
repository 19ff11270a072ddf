/** Bounds on work and memory, set well above what real apps hold. docs/limits.md lists them. */
export const LIMITS = {
  /** Evaluation steps for one value in a linted file. */
  steps: 20_000,
  /** Evaluation steps for one part of next.config. */
  configSteps: 1_000_000,
  /** Nested expressions, calls and imports being evaluated at once. */
  depth: 250,
  /** Calls of one function inside itself. */
  recursion: 5,
  /** Characters of a function that is interpreted for a call in a linted file. */
  builderLength: 2500,
  alternatives: 256,
  textLength: 16_384,
  textPieces: 512,
  listLength: 100_000,
  fileBytes: 2 * 1024 * 1024,
  /** Re-exports followed one behind the other. */
  importDepth: 32,
  /** Components between an element and next/link. */
  wrapperDepth: 6,
  /** Files read on behalf of one middleware. */
  middlewareFiles: 40,
  urlSegments: 128,
  holes: 32,
  /** Trie nodes visited for one URL with holes, or for one suggestion. */
  matchSteps: 200_000,
  /** Folders below `pages/`, `app/` or `public/`, one inside the other. */
  folderDepth: 64,
  cachedApps: 64,
  cachedLookups: 20_000,
  /** Characters of other files' source kept between lints. */
  cachedSource: 1024 * 1024,
} as const;
