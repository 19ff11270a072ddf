// What no-invalid-asset reports.
import { checkAsset, mayNameAsset } from '../checks/asset';
import type { Fault } from '../checks/fault';
import { isLeftToHost } from '../checks/zones';
import { approve } from '../fixes/gate';
import { changesFor } from '../fixes/text-edits';
import { hasHole } from '../holes';
import { remembered } from '../maps';
import { isMedia } from '../routes/file-kinds';
import { splitUrl } from '../routes/url';
import type { AssetSite } from '../sites/assets';
import { urlsIn, type AssetUrl } from '../sites/reading/asset-urls';
import { valueOf } from '../sites/reading/reader';
import { mayNeedImports } from '../sites/reading/route-values';
import { writtenNode, type Site } from '../sites/site';
import { isSameSpan } from '../span';
import { fileOf, spanOf } from '../syntax/ast';
import { optionsOf, singlesOf, type Text } from '../values';
import { isUsedWhole } from './asset-uses';
import type { Context } from './context';
import { suggest, type Finding } from './finding';
import { Reporter, type Mistake } from './reporter';
import { glanceAt, situationsAt, startOf, type Situation } from './situations';
import { judge, textsIn } from './verdicts';

interface FaultyUrl extends AssetUrl {
  readonly fault: Fault;
}

/** An anchor or a request may name a file too. */
function asAssetSite(site: Site): AssetSite | [] {
  if (site.type === 'asset') return site;
  return site.type === 'navigation' && (site.kind === 'address' || site.kind === 'fetch')
    ? { type: 'asset', node: site.node, value: site.href, use: 'followed' }
    : [];
}

/** In `${isLive ? cdn : '/local'}/a.png`, the start depends on where the app runs. */
const hasOtherStart = ({ pieces }: Text, sound: readonly Text[]): boolean =>
  pieces.length > 1 &&
  sound.some(
    (other) =>
      other.pieces[0]?.node !== pieces[0]?.node &&
      other.pieces[other.pieces.length - 1]?.node === pieces[pieces.length - 1]?.node,
  );

class AssetFindings {
  readonly sites: readonly AssetSite[];
  private readonly glances = new Map<AssetSite, string[]>();
  /** A style may have several mistakes in one string, so each URL has a reporter of its own. */
  private readonly reporters = new Map<string, Reporter>();
  private media?: readonly string[];

  constructor(private readonly context: Context) {
    this.sites = context.sites.flatMap(asAssetSite);
  }

  urlsAt(site: AssetSite): string[] {
    return remembered(this.glances, site, () =>
      glanceAt(
        site.node,
        this.context.reader,
        (each) => [valueOf(site.value, each)],
        mayNeedImports,
      )
        .flatMap(singlesOf)
        .flatMap(textsIn)
        .flatMap((whole) => urlsIn(whole, site))
        .map(({ text }) => text.text),
    );
  }

  private siblingsOf(url: string): string[] {
    this.media ??= [...new Set(this.sites.flatMap((site) => this.urlsAt(site)))].filter(
      (each) => each.startsWith('/') && mayNameAsset(each) && isMedia(splitUrl(each).path),
    );
    return this.media.filter((each) => each !== url);
  }

  private check(url: string, { node, use }: AssetSite): Fault | undefined {
    const { apps, file, options } = this.context;
    if (!mayNameAsset(url) || (use === 'unseen' && !isMedia(splitUrl(url).path))) return undefined;
    const asset = { url, use, page: () => apps.pageAt(node), siblings: () => this.siblingsOf(url) };
    return apps.inEvery(node, (app) => {
      const fault = checkAsset(asset, app, options);
      if (!fault || app.isPartOfConfig(file.path)) return undefined;
      const address = { kind: 'address', href: { url } } as const;
      const isHosts = isLeftToHost({ problem: 'unserved' }, address, app, () => apps.beside(app));
      return isHosts ? undefined : fault;
    });
  }

  at(site: AssetSite): Finding[] {
    if (!this.urlsAt(site).some((url) => this.check(url, site))) return [];
    if (site.use === 'unseen' && !isUsedWhole(site, this.context)) return [];
    const sound: Text[] = [];
    const mistakes = situationsAt(site.node, startOf(this.context.reader.imports)).flatMap(
      (situation) => this.mistakesIn(situation, site, sound),
    );
    if (site.use !== 'style' && !site.isSet)
      return this.reporterFor('').findingsAt(site.node, mistakes, sound);
    return mistakes.flatMap((mistake) =>
      this.reporterFor(mistake.text?.text ?? '')
        .findingsAt(site.node, [mistake])
        .map((finding) => this.narrowed(finding, mistake)),
    );
  }

  private reporterFor(url: string): Reporter {
    return remembered(this.reporters, url, () => new Reporter(this.context));
  }

  private mistakesIn(situation: Situation, site: AssetSite, allSound: Text[]): Mistake[] {
    const { evaluator, assumed, items, anyRoundOf } = situation;
    const faultsIn = (whole: Text): FaultyUrl[] | undefined => {
      const faulty = urlsIn(whole, site).flatMap((url) => {
        const fault = this.check(url.text.text, site);
        return fault ? { ...url, fault } : [];
      });
      return faulty.length > 0 ? faulty : undefined;
    };
    const { proven, sound } = judge(
      optionsOf(valueOf(site.value, evaluator)),
      assumed,
      (single) => (single.kind === 'text' ? faultsIn(single) : undefined),
      textsIn,
    );
    if (!anyRoundOf) allSound.push(...sound);
    return proven.flatMap(({ value: whole, fault: faulty }) =>
      whole.kind !== 'text' || hasOtherStart(whole, sound)
        ? []
        : faulty.map((url) => ({
            fault: url.fault,
            text: url.text,
            uses: [writtenNode(site.value)],
            evaluator,
            isOfItem: items.length > 0 && !anyRoundOf,
            suggestions: url.text === whole ? undefined : this.editInside(whole, url, site),
          })),
    );
  }

  /** The edit for a URL that is a part of a literal. */
  private editInside(
    whole: Text,
    url: FaultyUrl,
    { node: site }: AssetSite,
  ): Mistake['suggestions'] {
    const { closest } = url.fault;
    if (!closest || hasHole(closest) || !this.context.options.suggestClosestRoute) return undefined;
    const wanted =
      whole.text.slice(0, url.start) + closest + whole.text.slice(url.start + url.text.text.length);
    const changes = changesFor(whole, wanted, site);
    const rewrites = changes && [{ text: whole, changes, site, isTypo: true }];
    return suggest('replace', rewrites && approve({ rewrites }, site), { closest });
  }

  /** A sheet of styles is long, so only the URL is underlined. */
  private narrowed(finding: Finding, { text }: Mistake): Finding {
    const [piece] = text?.pieces ?? [];
    if (!piece || fileOf(piece.node) !== this.context.file) return finding;
    const [from, to] = finding.at.range;
    const offset = this.context.file.text.slice(from, to).indexOf(piece.text);
    if (offset < 0) return finding;
    const start = from + offset;
    return { ...finding, at: { ...finding.at, range: [start, start + piece.text.length] } };
  }
}

export function assetFindings(context: Context): Finding[] {
  const assets = new AssetFindings(context);
  const isBare = ({ use, node, value }: AssetSite): boolean =>
    use === 'unseen' && node === value.node;
  const atUses = assets.sites.filter((site) => !isBare(site)).flatMap((site) => assets.at(site));
  const isReported = ({ node }: AssetSite): boolean =>
    atUses.some(({ at, culprit = at }) => isSameSpan(culprit, spanOf(node)));
  const bare = assets.sites.filter((site) => isBare(site) && !isReported(site));
  return [...atUses, ...bare.flatMap((site) => assets.at(site))];
}

/** How many paths of files an element or a style is seen to load. */
export function countAssets(context: Context): number {
  const assets = new AssetFindings(context);
  return assets.sites
    .filter(({ use }) => use !== 'followed' && use !== 'unseen')
    .flatMap((site) => [...new Set(assets.urlsAt(site))].filter(mayNameAsset)).length;
}
