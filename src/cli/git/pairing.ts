// Which new file each vanished one has become. Git would tell only of those that it tracks.
import path from 'node:path';

export interface FileText {
  readonly file: string;
  readonly text: string;
}

/** As for git, half of a file must be the same. */
const LEAST_LIKENESS = 0.5;

/** The lines of a text. An editor changes the way up in imports when it moves a file. */
const linesOf = (text: string): Set<string> =>
  new Set(
    text
      .split('\n')
      .map((line) => line.trim().replace(/(['"])(?:\.\.?\/)+/g, '$1'))
      .filter(Boolean),
  );

function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const sizeOf = (lines: Iterable<string>): number =>
    [...lines].reduce((sum, line) => sum + line.length, 0);
  const largest = Math.max(sizeOf(a), sizeOf(b));
  return largest === 0 ? 1 : sizeOf([...a].filter((line) => b.has(line))) / largest;
}

/** How many names two paths share at their ends. That decides between files of the same text. */
function sharedNames(a: string, b: string): number {
  const [first = [], second = []] = [a, b].map((file) =>
    file.replace(/\.\w+$/, '').split(path.sep),
  );
  const run = (x: readonly string[], y: readonly string[]): number => {
    const end = x.findIndex((name, index) => name !== y[index]);
    return end < 0 ? x.length : end;
  };
  return run([...first].reverse(), [...second].reverse()) + run(first, second) / 100;
}

/** Old file to new. Where two candidates are equally good, neither is taken. */
export function pairFiles(
  gone: readonly FileText[],
  added: readonly FileText[],
): Map<string, string> {
  const newcomers = added.map(({ file, text }) => ({ file, lines: linesOf(text) }));
  let candidates = gone
    .flatMap(({ file: from, text }) => {
      const own = linesOf(text);
      return newcomers.flatMap(({ file: to, lines }) => {
        const score = likeness(own, lines);
        return score >= LEAST_LIKENESS ? { from, to, score, names: sharedNames(from, to) } : [];
      });
    })
    .sort((a, b) => b.score - a.score || b.names - a.names);
  const pairs = new Map<string, string>();
  for (let [best] = candidates; best; [best] = candidates) {
    const { from, to, score, names } = best;
    const ties = candidates.filter(
      (other) =>
        other.score === score && other.names === names && (other.from === from || other.to === to),
    );
    if (ties.length === 1) pairs.set(from, to);
    const settled = new Set(ties.map((tie) => tie.from));
    candidates = candidates.filter((other) => !settled.has(other.from) && other.to !== to);
  }
  return pairs;
}
