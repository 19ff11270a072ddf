export interface Fault<Problem extends string> {
  readonly problem: Problem;
  /** Values for the message, beside the route itself. */
  readonly data?: Readonly<Record<string, string>>;
  /** What was probably meant, in place of the whole string and with the same holes. */
  readonly closest?: string;
  /** `closest` is the same route in another spelling. */
  readonly isRespelling?: boolean;
}

export interface CheckOptions {
  readonly warnOnUnknownPaths: boolean;
}
