/** Both count from 1, as in ESLint. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The lines of a text. The trees that the commands read know only where each node's line is. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const { index, 0: end } of text.matchAll(/\r\n|[\n\r\u2028\u2029]/g))
      this.starts.push(index + end.length);
  }

  positionOf(offset: number): Position {
    let [low, high] = [0, this.starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
  }

  /** As in a syntax tree, whose columns count from 0. */
  locationOf(offset: number): Position {
    const { line, column } = this.positionOf(offset);
    return { line, column: column - 1 };
  }

  all(): string[] {
    return this.starts.map((_, index) => this.textOf(index + 1));
  }

  /** Without its line end. */
  textOf(line: number): string {
    const next = this.starts[line];
    const end =
      next === undefined ? undefined : next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1);
    return this.text.slice(this.starts[line - 1], end);
  }
}
