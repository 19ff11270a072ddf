/**
 * What is known of one package. An export is named by the way to it from its module: `default`,
 * `useRouter()`, `NextResponse.redirect`. A member of the default export needs no `default.` in front.
 */
export interface Library {
  /** What it is imported as. A `*` stands for any text. */
  readonly modules: readonly string[];
}
