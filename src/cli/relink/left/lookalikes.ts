// Text that reads like an old route, in places whose meaning is not known.
import { isTestOf } from '../../../analysis/test-files';
import { Bases } from '../../../checks/bases';
import type { Relocation } from '../../../checks/moved';
import { hasRoutesBelow, routesAt } from '../../../checks/served';
import { parseModule } from '../../../modules/loader';
import { isCode } from '../../../modules/source-files';
import { namesReturnUrl } from '../../../names';
import { pathAfter, type Move } from '../../../routes/move';
import { isPattern, shapeOf } from '../../../routes/pattern';
import { Lines } from '../../../lines';
import type { Plan } from '../planner';
import { isHarmless, namesInPart, stringsAt, wordsLostIn } from './in-code';
import { RouteSearch, escaped, type Hit } from './search';
import { isProse } from './text-files';

export interface Lookalike {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  /** It is in code or config. Otherwise it is in a test, a comment or prose, or seems to be another server's. */
  readonly mayBreak: boolean;
}

interface Found extends Lookalike {
  readonly host?: string;
}

const LONGEST_TEXT = 120;
const WHOLE_URLS = /\/\/([\w.:-]+)(\/[\w/.-]*)/g;
const LOCAL_HOST = /^(?:localhost|127\.0\.0\.1|0\.0\.0\.0)\b/;

export class Lookalikes {
  private readonly searches: readonly RouteSearch[];
  private readonly hosts: Bases;
  private readonly found: Found[] = [];

  /** A route that is gone is a move to nowhere. */
  constructor(
    private readonly moves: readonly Move[],
    private readonly relocation: Relocation,
    private readonly plan: Plan,
  ) {
    this.searches = moves.map(({ from }) => new RouteSearch(from, relocation.app));
    this.hosts = new Bases(relocation);
  }

  /** A URL that still leads where it did needs no word, and neither does a redirect's own source. */
  private isLeftBehind({ url }: Hit, file: string): boolean {
    const { relocation } = this;
    const { app } = relocation;
    const isSource = app.otherRoutes
      .customRoutes()
      .some(
        (route) =>
          route.file === file && !route.conditional && route.pattern.replace(/[)|].*/, '') === url,
      );
    if (isSource) return false;
    if (relocation.urlAfter(url, 'either') !== undefined) return true;
    const { path } = relocation.barePathOf(url);
    const shape = shapeOf(path.replace(/\/?[(*].*/, ''));
    const isServed = isPattern(path)
      ? app.routes.some(({ pattern }) => pattern.startsWith(path))
      : routesAt(shape, app).length > 0 || app.mayServe(shape) || hasRoutesBelow(shape, app);
    return !isServed;
  }

  /** One that fits no route at the new place either was no link to this app. */
  private mayHaveBeenRoute(url: string): boolean {
    const { relocation } = this;
    const { path } = relocation.barePathOf(url);
    const isPlain =
      /^[^(*|[\\]*$/.test(path) && relocation.moves.some((move) => pathAfter(path, move));
    return !isPlain || relocation.urlAfter(url, 'either') !== undefined;
  }

  search(file: string, text: string): void {
    const {
      plan: { understood, requested },
      moves,
      relocation,
    } = this;
    for (const [, host = '', path = ''] of text.matchAll(WHOLE_URLS)) this.hosts.note(host, path);
    const isKnown = (offset: number): boolean =>
      understood.hold({ file, range: [offset, offset + 1] });
    const hits = this.searches
      .flatMap((search) => search.in(text))
      .filter(
        (hit) =>
          ((hit.key !== undefined && !namesReturnUrl(hit.key)) || !isKnown(hit.offset)) &&
          this.isLeftBehind(hit, file),
      )
      .sort((a, b) => a.offset - b.offset);
    const words = moves.flatMap((move) => wordsLostIn(move).slice(-1).map(escaped));
    const mentions =
      isCode(file) && words.length > 0
        ? [
            ...text.matchAll(
              new RegExp(`(?<=[/(|^:!='"]|\\\\b)(?:${words.join('|')})(?![\\w-])`, 'g'),
            ),
          ]
            .map(({ index }) => index)
            .filter((offset) => !isKnown(offset))
        : [];
    if (hits.length + mentions.length === 0) return;

    const parsed = isCode(file) ? parseModule(file) : undefined;
    const tree = parsed && !('why' in parsed) ? parsed : undefined;
    const lines = new Lines(text);
    const isAside = isProse(file) || isTestOf([relocation.app], file, relocation.app.folders.root);
    const add = (offset: number, mayBreak: boolean, host?: string): void => {
      const { line, column } = lines.positionOf(offset);
      const start = column > LONGEST_TEXT ? column - LONGEST_TEXT / 2 : 0;
      const shown = lines
        .textOf(line)
        .slice(start, start + LONGEST_TEXT * 2)
        .trim()
        .slice(0, LONGEST_TEXT);
      this.found.push({ file, line, text: shown, mayBreak: mayBreak && !isAside, host });
    };

    const strings =
      tree &&
      stringsAt(
        tree,
        hits.map(({ offset }) => offset),
      );
    for (const [index, { offset, behind, url, host }] of hits.entries()) {
      const string = strings?.[index];
      // The start of a regular expression is no slash of a path.
      if (string && 'regex' in string && string.range[0] === offset) continue;
      const isText =
        tree || /\.(?:json[c5]?|html?)$/.test(file)
          ? behind === 'word' || (tree !== undefined && (!string || isHarmless(string, url)))
          : /^\s*#/.test(lines.textOf(lines.positionOf(offset).line));
      const isForeign =
        behind === 'backend' || requested.hold({ file, range: [offset, offset + 1] });
      add(offset, !isText && !isForeign && this.mayHaveBeenRoute(url), host);
    }
    for (const string of new Set(tree && stringsAt(tree, mentions)))
      if (string && moves.some((move) => namesInPart(string, move))) add(string.range[0], true);
  }

  /** One for each line. A whole URL breaks if the others on its host show that to be the app's. */
  all(): Lookalike[] {
    const byLine = new Map<string, Lookalike>();
    for (const { host, ...found } of this.found) {
      const isOwn =
        host === undefined ||
        LOCAL_HOST.test(host) ||
        this.hosts.isOwn({ key: host, isOwn: false });
      const key = `${found.line} ${found.file}`;
      if (!byLine.get(key)?.mayBreak)
        byLine.set(key, { ...found, mayBreak: found.mayBreak && isOwn });
    }
    return [...byLine.values()];
  }
}
