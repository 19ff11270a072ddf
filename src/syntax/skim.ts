// What each name of a module may be made of, read from its text at a fraction of a parse's cost.
// It errs on one side only: a name may be tied to more code than it is made of, but not to less.
import { appendTo, remembered } from '../maps';
import { matchesOf } from '../matches';
import { importsIn } from './import-text';
import type { Import } from './scope';

/** Formatted code starts each statement at the start of a line. Other code stays in larger pieces. */
const STATEMENT_START =
  /\n(?=(?:export|import|const|let|var|function|async|class|enum|type|interface)\s)/;
const TYPE = /^(?:export )?(?:type|interface) ([\w$]+)/;
const FUNCTION =
  /^(?:export )?(?:(?:async )?function (\w+)|const (\w+)(?:: [^=]+)? = (?:async )?(?=\())/;
/** Each has one group, with names that it may declare at whatever depth. */
const DECLARATIONS = new RegExp(
  [
    /\b(?:const|let|var|class|enum|function)\b[\s*]*(?:\/\*[^/]*\*\/\s*)?(?=([\w$]+))/,
    /\b(?:const|let|var)\s*(?=([[{][^;]{0,2000}?[\]}]\s*(?::[^=;]*)?=|[[{]))/,
    /,\s*([\w$]+)\s*(?::[\w\s<>[\]]+)?=(?![=>])/,
    /\bexport\s+(default)\b/,
    /\bexport\s*(\{[^}]*\})(?!\s*from\b)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const COMMONJS = /\bmodule\.exports\b|\bexports[.[]|\bexport\s*=/;
const LOADS = /\b(?:import|require)\s*\(/;
const WORDS = /[A-Za-z_$][\w$]*/g;
const BRACKETS = /[{}[\]()`]/g;

/** False for a piece that may go on in the next, as when a line of a template starts with `const`. */
function isWhole(piece: string): boolean {
  let depth = 0;
  let isInTemplate = false;
  for (const character of piece.match(BRACKETS) ?? []) {
    if (character === '`') isInTemplate = !isInTemplate;
    else depth += '{[('.includes(character) ? 1 : -1;
  }
  return depth === 0 && !isInTemplate && !/(?:=>?|default)$/.test(piece.trimEnd().slice(-7));
}

/** Whether code starts with the parameters of an arrow function. */
function startsArrow(code: string): boolean {
  let depth = 0;
  for (let at = 0; at < code.length; at++) {
    if (code[at] === '(') depth++;
    else if (code[at] === ')') depth--;
    if (depth === 0) return at > 0 && /^\s*(?:=>|:)/.test(code.slice(at + 1, at + 20));
  }
  return false;
}

/** The name of the function that a piece starts by declaring. */
function functionIn(piece: string): string | undefined {
  const [head = '', declared, assigned] = FUNCTION.exec(piece) ?? [];
  return declared ?? (startsArrow(piece.slice(head.length)) ? assigned : undefined);
}

/** The imports that a name's code mentions. `open` when that code has the hint, or cannot be told. */
export type Sources = readonly Import[] | 'open';

export class Skim {
  /** The specifiers behind `export *`. */
  readonly stars: string[] = [];
  private readonly imported = new Map<string, Import[]>();
  /** For each name, the pieces of code that may declare it. A type has none. */
  private readonly declared = new Map<string, string[]>();
  private readonly sources = new Map<string, Sources>();

  constructor(
    private readonly text: string,
    private readonly hint: RegExp,
  ) {
    if (COMMONJS.test(text)) return;
    for (const { from, names } of importsIn(text))
      for (const { local, name } of names) {
        if (local === '*') this.stars.push(from);
        else appendTo(this.imported, local, { from, name });
      }
    for (const piece of text.split(STATEMENT_START)) this.declareIn(piece);
  }

  private declareIn(piece: string): void {
    const type = TYPE.exec(piece)?.[1];
    if (type) remembered(this.declared, type, () => []);
    for (const [, ...groups] of matchesOf(DECLARATIONS, piece))
      for (const name of groups.find(Boolean)?.match(WORDS) ?? [])
        appendTo(this.declared, name, piece);
  }

  /** All that it may export, and more. */
  names(): string[] {
    return [...this.imported.keys(), ...this.declared.keys()];
  }

  has(name: string): boolean {
    return this.imported.has(name) || this.declared.has(name);
  }

  onlyImports(name: string): boolean {
    return this.imported.has(name) && !this.declared.has(name);
  }

  isFunction(name: string): boolean {
    return this.declared.get(name)?.some((piece) => functionIn(piece) === name) ?? false;
  }

  /** A name that the module does not show may be made of all of it. */
  sourcesOf(name: string): Sources {
    return remembered(this.sources, name, () => {
      if (this.has(name)) return this.follow(name);
      const isOpen = this.stars.length > 0 || this.isOpen(this.text);
      return isOpen ? 'open' : [...this.imported.values()].flat();
    });
  }

  private isOpen(code: string): boolean {
    return this.hint.test(code) || LOADS.test(code);
  }

  private follow(start: string): Sources {
    const names = new Set([start]);
    const seen = new Set<string>();
    for (const name of names)
      for (const piece of this.declared.get(name) ?? []) {
        if (seen.has(piece)) continue;
        if (this.isOpen(piece) || !isWhole(piece)) return 'open';
        seen.add(piece);
        for (const word of piece.match(WORDS) ?? []) if (this.has(word)) names.add(word);
      }
    return [...names].flatMap((name) => this.imported.get(name) ?? []);
  }
}
