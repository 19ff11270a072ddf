// Who imports whom, among some files. Their text finds the candidates, and their trees confirm them.
import path from 'node:path';
import { addsTo, remembered } from '../maps';
import { loadingsIn, type Loading } from '../syntax/imports';
import type { Node } from '../syntax/ast';
import { Disk } from './disk';
import { isWellKnown, parseModule } from './loader';
import { resolveImport } from './resolve';

const SPECIFIERS = /\b(?:from|import|require)[\s(]*['"`]([^'"`\n]+)/g;

/** The specifiers that a text may import. */
export const specifiersLike = (text: string): string[] =>
  [...text.matchAll(SPECIFIERS)].map(([, specifier = '']) => specifier);

/** The name by which a file is imported: its own, or for an index its folder's. */
export function stemOf(file: string): string {
  const { name, dir } = path.parse(file);
  return name === 'index' ? path.basename(dir) : name;
}

/** The file that an import leads to. An alias that cannot be resolved may lead to any file of its name. */
function targetOf(specifier: string, importer: string): string {
  if (isWellKnown(specifier)) return '';
  return resolveImport(specifier, importer) ?? (specifier.includes('/') ? stemOf(specifier) : '');
}

export class Importers {
  private byTarget?: Map<string, Set<string>>;
  private readonly texts = new Map<string, string>();
  private readonly loadings = new Map<string, readonly Loading[] | null>();

  constructor(private readonly files: () => readonly string[]) {}

  private candidatesFor(target: string): string[] {
    if (!this.byTarget) {
      this.byTarget = new Map();
      for (const file of this.files()) {
        const text = new Disk().text(file) ?? '';
        this.texts.set(file, text);
        for (const specifier of specifiersLike(text))
          addsTo(this.byTarget, targetOf(specifier, file), file);
      }
    }
    const { byTarget } = this;
    return [target, stemOf(target)].flatMap((key) => [...(byTarget.get(key) ?? [])]);
  }

  /** The code that loads a file and may take a name from it. Undefined if such a file does not parse. */
  loadingsOf(target: string, name = 'default'): Node[] | undefined {
    const found: Node[] = [];
    for (const file of this.candidatesFor(target)) {
      const text = this.texts.get(file) ?? '';
      const mayTakeAll = /(?:import|export)\s*\*|require\s*\(|import\s*\(/.test(text);
      if (name !== 'default' && !text.includes(name) && !mayTakeAll) continue;
      const loadings = remembered(this.loadings, file, () => {
        const parsed = parseModule(file);
        return 'why' in parsed ? null : loadingsIn(parsed.program);
      });
      if (!loadings) return undefined;
      for (const { node, specifier } of loadings)
        if ([target, stemOf(target)].includes(targetOf(specifier, file))) found.push(node);
    }
    return found;
  }
}
