// What is wrong with navigations, addresses and requests. Each of the three has a rule of its own.
import { hasOwnApi, isBaseOf, isUnderApi } from '../checks/evidence';
import type { Fault } from '../checks/fault';
import { checkLocale } from '../checks/locale';
import type { NavigationFault } from '../checks/navigation';
import { channelOf, type Channel } from '../checks/route';
import { checkAsKeys, checkPairing } from '../checks/router-call';
import { moveOptions } from '../fixes/arguments';
import { approve } from '../fixes/gate';
import { asUrlObject } from '../fixes/url-object';
import { mayBeExternal } from '../routes/url';
import { handedOver } from '../sites/reading/receivers';
import { writtenNode, type NavigationSite, type Operand } from '../sites/site';
import type { Pair } from '../sites/reading/targets';
import { spanOf, type Node } from '../syntax/ast';
import { knownText, member, optionsOf, type Option, type Single, type Text } from '../values';
import type { Context } from './context';
import { correct } from './corrections';
import { suggest, type Finding } from './finding';
import {
  isRouteSite,
  type Navigation,
  type Navigations,
  type Reading,
  type RouteSite,
} from './navigations';
import { Reporter, type Mistake } from './reporter';
import { routeFault } from './route-fault';
import { judge, textsIn } from './verdicts';

const textsOfPair = ({ href, as }: Pair): Text[] =>
  [href, as].flatMap((target) => (typeof target === 'object' ? (target.text ?? []) : []));

/** The locale is left off a URL that leaves the app. */
function localesOf({ href, options }: Navigation, node: Node): readonly Option[] {
  const isExternal = href.kind === 'text' && /^[a-z]+:/i.test(href.text);
  return options && !isExternal ? optionsOf(member(options, 'locale', node)) : [];
}

const usesOf = (
  site: RouteSite,
  operand: (site: NavigationSite) => Operand | undefined,
): readonly Node[] => {
  if (site.type === 'handover') return [...site.routes.map(writtenNode), ...handedOver(site)];
  return [writtenNode(operand(site) ?? site.href)];
};

/** What a handover is taken for, to see whether it is worth following. */
const SUPPOSED = {
  router: ['navigate'],
  browser: ['component'],
  api: ['fetch', 'request'],
} as const;

class NavigationFindings {
  private readonly reporter: Reporter;

  constructor(
    private readonly context: Context,
    private readonly navigations: Navigations,
    private readonly channel: Channel,
  ) {
    this.reporter = new Reporter(context);
  }

  at(site: RouteSite): Finding[] {
    const { channel } = this;
    if (site.type === 'navigation' && channelOf(site.kind) !== channel) return [];
    const seen = this.navigations.glanceAt(site);
    const glance =
      site.type === 'handover'
        ? SUPPOSED[channel].flatMap((kind) =>
            seen.map((navigation) => ({ ...navigation, kind, isSupposed: true })),
          )
        : seen;
    const [first] = glance;
    const misplaced = first && site.type === 'navigation' && this.misplacedOptions(site, first);
    if (misplaced) return [misplaced];

    if (this.mayGetBase(site) || glance.some((each) => this.mayBeFaulty(each, site.node))) {
      if (!this.isOnOwnBase(site)) return [];
      const sound: Text[] = [];
      const mistakes = this.navigations
        .readingsAt(site)
        .filter(({ navigation }) => channelOf(navigation.kind) === channel)
        .flatMap((reading) => this.mistakesIn(reading, site, sound));
      return this.reporter.findingsAt(site.node, mistakes, sound);
    }
    const advice = first && site.type === 'navigation' && this.urlObjectAdvice(site, first);
    return advice ? [advice] : [];
  }

  /** A base that is called no more than `baseUrl` is known by the paths that stand behind it. */
  private isOnOwnBase(site: RouteSite): boolean {
    const { apps, sites } = this.context;
    if (site.type !== 'navigation' || site.namedBase?.isOwn !== false) return true;
    const { key } = site.namedBase;
    const urlsAt = (each: RouteSite): string[] =>
      this.navigations
        .glanceAt(each)
        .flatMap((navigation) => this.navigations.pairsOf(navigation, each.node))
        .flatMap(({ value }) => value.href?.url ?? []);
    const others = sites.flatMap((other) =>
      other !== site && other.type === 'navigation' && other.namedBase?.key === key
        ? urlsAt(other)
        : [],
    );
    return apps.at(site.node).some((app) => isBaseOf(app, urlsAt(site), others));
  }

  /** A client or a helper may put `/api` in front of any path. */
  private mayGetBase(site: RouteSite): boolean {
    const { node } = site;
    if (this.channel !== 'api' || site.type !== 'handover' || !('callee' in node)) return false;
    const isOpen = ({ value: { href } }: Option<Pair>): boolean =>
      href !== undefined && !mayBeExternal(href.url) && !isUnderApi(href.url);
    return (
      this.navigations
        .glanceAt(site)
        .some((each) => this.navigations.pairsOf(each, node).some(isOpen)) &&
      this.context.apps.at(node).some(hasOwnApi)
    );
  }

  private mayBeFaulty(navigation: Navigation, node: Node): boolean {
    return (
      this.navigations
        .pairsOf(navigation, node)
        .some(({ value }) => routeFault(value, navigation, node, this.context)) ||
      localesOf(navigation, node).some(({ value }) => this.localeFault(value, node))
    );
  }

  private localeFault(value: Single, node: Node): Fault | undefined {
    const locale = knownText(value);
    return locale === undefined
      ? undefined
      : this.context.apps.inEvery(node, (app) => checkLocale(locale, app));
  }

  private mistakesIn(reading: Reading, site: RouteSite, sound: Text[]): Mistake[] {
    const { navigation, situation, evaluator } = reading;
    const { node } = site;
    const isOfItem = situation.items.length > 0 && !situation.anyRoundOf;
    const common = { evaluator, isOfItem, isHandedOver: !reading.isDirect };
    const check = (pair: Pair): NavigationFault | undefined =>
      routeFault(pair, navigation, node, this.context);
    const routes = judge(
      this.navigations.pairsOf(navigation, node),
      situation.assumed,
      check,
      textsOfPair,
    );
    if (!situation.anyRoundOf) sound.push(...routes.sound);
    const locales = judge(
      localesOf(navigation, node),
      situation.assumed,
      (value) => this.localeFault(value, node),
      () => [],
    );

    return [
      ...routes.proven.flatMap(({ value: pair, fault }): Mistake | [] => {
        const target = fault.inAs ? pair.as : pair.href;
        if (typeof target !== 'object') return [];
        return {
          ...common,
          text: target.text,
          object: target.object?.node,
          uses: usesOf(site, ({ href, as }) => (fault.inAs ? as : href)),
          ...correct({ pair, target, fault, site, check }, this.context),
        };
      }),
      ...locales.proven.map(({ value, fault }) => ({
        ...common,
        fault,
        text: textsIn(value)[0],
        uses: usesOf(site, ({ options }) => options && { node: options, key: 'locale' }),
      })),
    ];
  }

  private misplacedOptions(
    { node, router, as }: NavigationSite,
    navigation: Navigation,
  ): Finding | undefined {
    if (!router || !as || navigation.as?.kind !== 'object') return undefined;
    const fault = checkAsKeys([...navigation.as.cells.keys()], router);
    if (!fault || this.context.apps.at(node).length === 0) return undefined;
    const proposal = moveOptions(node);
    const suggestions = suggest('moveOptions', proposal && approve(proposal, node));
    return { messageId: fault.problem, at: spanOf(as.node), data: fault.data, suggestions };
  }

  /** It is advice on style, so it is given only together with its edit. */
  private urlObjectAdvice(site: NavigationSite, navigation: Navigation): Finding | undefined {
    const { node, as, kind, takesObject } = site;
    const { options, apps, file } = this.context;
    const isPair = as && navigation.as?.kind === 'text' && kind === 'navigate' && takesObject;
    const [only, other] =
      options.preferUrlObject && isPair ? this.navigations.pairsOf(navigation, node) : [];
    const target = other ? undefined : only?.value.href;
    const fault = target && apps.inEvery(node, (app) => checkPairing(target, file.path, app));
    if (!as || !only || !fault) return undefined;
    const href = writtenNode(site.href);
    const proposal =
      href === node ? undefined : asUrlObject(only.value, node, href, writtenNode(as));
    const suggestions = suggest('useUrlObject', proposal && approve(proposal, node));
    const advice = { messageId: fault.problem, at: spanOf(href), data: fault.data, suggestions };
    return suggestions.length > 0 ? advice : undefined;
  }
}

export const findingsOn =
  (channel: Channel) =>
  (context: Context, navigations: Navigations): Finding[] => {
    const findings = new NavigationFindings(context, navigations, channel);
    return context.sites.filter(isRouteSite).flatMap((site) => findings.at(site));
  };
