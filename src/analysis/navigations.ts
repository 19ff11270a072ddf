// From a site to the navigations that it makes: its own, or those of the wrappers that it calls.
import { channelOf } from '../checks/route';
import { LIMITS } from '../limits';
import { remembered } from '../maps';
import { ClientSettings } from '../sites/reading/client-settings';
import { findSitesAmong } from '../sites/find-sites';
import { valueOf } from '../sites/reading/reader';
import { keyIn, receiversOf } from '../sites/reading/receivers';
import { holdsRoutes, mayNeedImports, routesIn } from '../sites/reading/route-values';
import type { HandoverSite, NavigationSite, Operand, Search, Site } from '../sites/site';
import { pairsOf, type Pair } from '../sites/reading/targets';
import { fileOf, type Node, type SourceFile } from '../syntax/ast';
import { member, property, singlesOf, type Evaluator, type Option, type Value } from '../values';
import { searchIn, type Context } from './context';
import { glanceAt, situationsAt, startOf, type Situation } from './situations';
import { Trail } from './trail';

export type RouteSite = NavigationSite | HandoverSite;

export const isRouteSite = (site: Site): site is RouteSite =>
  site.type === 'navigation' || site.type === 'handover';

/** The values that the router is given. */
export interface Navigation extends Pick<
  NavigationSite,
  'kind' | 'isAbsoluteOnly' | 'router' | 'mayBeBase' | 'isOnSite' | 'isRedirect' | 'namedBase'
> {
  /** It is what a component or a function may make of a route, before its code has been read. */
  readonly isSupposed?: boolean;
  readonly href: Value;
  readonly as?: Value;
  /** What holds `locale` and `shallow`. */
  readonly options?: Value;
}

/** A navigation that a site makes in one situation. */
export interface Reading {
  readonly navigation: Navigation;
  /** Where the router is reached, which may be inside a wrapper. */
  readonly situation: Situation;
  /** For the code at the site itself. */
  readonly evaluator: Evaluator;
  /** No code of the project lies between the site and the navigation. */
  readonly isDirect: boolean;
}

function navigationAt(site: NavigationSite, evaluator: Evaluator): Navigation {
  const options = site.options && evaluator.evaluate(site.options);
  const read = (operand: Operand): Value =>
    options && operand.node === site.options && operand.key
      ? member(options, operand.key, operand.node)
      : valueOf(operand, evaluator);
  return {
    ...site,
    href: read(site.href),
    as: site.as && read(site.as),
    options,
  };
}

const linkWith = (props: Value, node: Node): Navigation => ({
  kind: 'navigate',
  href: member(props, 'href', node),
  as: member(props, 'as', node),
  options: props,
});

/** The routes that a handover is given. */
const givenAt = ({ routes }: HandoverSite, evaluator: Evaluator): Value[] =>
  routes.flatMap((route) => {
    const given = valueOf(route, evaluator);
    const value = route.isRequested ? keyIn(given, evaluator) : given;
    const isHolder = route.key !== 'href' && singlesOf(value).some(holdsRoutes);
    const isMeant = route.key === 'href' || route.isRequested;
    return isHolder || (!isMeant && routesIn(value).length === 0) ? routesIn(value) : value;
  });

/** What a handover would do if it gave its routes to next/link unchanged. */
function supposedAt(site: HandoverSite, evaluator: Evaluator): Navigation[] {
  const { node } = site;
  const link =
    node.type === 'JSXOpeningElement' ? linkWith(evaluator.evaluate(node), node) : undefined;
  // On any other component, an `as` may be a component.
  const isAddress = link?.as && routesIn(link.as).some(({ kind }) => kind !== 'unknown');
  return givenAt(site, evaluator).map((href) => ({
    kind: 'navigate',
    href,
    as: isAddress ? link.as : undefined,
    options: link?.options,
  }));
}

/** The literals and objects that a route is made of. */
const sourcesOf = (value: Value): Node[] =>
  singlesOf(value).flatMap((single) => {
    if (single.kind === 'text') return single.pieces.map(({ node }) => node);
    if (single.kind !== 'object') return [];
    const pathnames = singlesOf(property(single, 'pathname')).filter(({ kind }) => kind === 'text');
    return [single.node, ...pathnames.flatMap(sourcesOf)];
  });

/**
 * A condition whose two sides both end in the same route need not be understood. If only one side
 * is the router, the route is held to no more than a library's component would be.
 */
function grantEitherWay(readings: readonly Reading[]): Reading[] {
  return readings.map((reading) => {
    const { navigation, situation } = reading;
    const channel = channelOf(navigation.kind);
    let { kind } = navigation;
    const assumed = situation.assumed.map((choice) => {
      const mirrors = readings
        .filter(
          ({ navigation: { href }, situation: { assumed: theirs } }) =>
            href === navigation.href &&
            theirs.length === situation.assumed.length &&
            theirs.some(({ node, side }) => node === choice.node && side !== choice.side),
        )
        .map((other) => channelOf(other.navigation.kind));
      const isOpen =
        !mirrors.includes(channel) && channel === 'browser' && mirrors.includes('router');
      if (isOpen) kind = 'component';
      return isOpen || mirrors.includes(channel) ? { ...choice, isGranted: true } : choice;
    });
    return {
      ...reading,
      navigation: { ...navigation, kind },
      situation: { ...situation, assumed },
    };
  });
}

export class Navigations {
  private readonly glances = new Map<RouteSite, Navigation[]>();
  private readonly readings = new Map<RouteSite, Reading[]>();
  private readonly searches = new Map<SourceFile, Search>();
  private readonly settings: ClientSettings;

  constructor(private readonly context: Context) {
    const { apps, reader } = context;
    this.settings = new ClientSettings(() => apps.filesSetting('requests'), reader.imports);
  }

  /** What a site may do, whatever guards it and wherever it hands its routes. */
  glanceAt(site: RouteSite): Navigation[] {
    return remembered(this.glances, site, () => this.glance(site));
  }

  /** What a site does. That reads guards and wrappers, so it waits for a reason. */
  readingsAt(site: RouteSite): Reading[] {
    return remembered(this.readings, site, () => this.read(site));
  }

  private glance(site: RouteSite): Navigation[] {
    return glanceAt(
      site.node,
      this.context.reader,
      (evaluator) =>
        site.type === 'navigation' ? [navigationAt(site, evaluator)] : supposedAt(site, evaluator),
      ({ href, as, options }) =>
        [href, as, options && member(options, 'locale', site.node)].some(
          (value) => value && mayNeedImports(value),
        ),
    );
  }

  private read(site: RouteSite): Reading[] {
    return situationsAt(site.node, startOf(this.context.reader.imports)).flatMap((situation) => {
      const { evaluator } = situation;
      const routes = site.type === 'handover' ? givenAt(site, evaluator) : [];
      const sources = new Set(routes.flatMap(sourcesOf));
      if (site.type === 'handover' && sources.size === 0) return [];
      const readings = this.follow(
        site,
        situation,
        new Trail(sources, this.context.file, evaluator),
        0,
      );
      return readings.length > 1 ? grantEitherWay(readings) : readings;
    });
  }

  pairsOf({ href, as, isOnSite }: Navigation, site: Node): Option<Pair>[] {
    const { routers, apps } = this.context;
    return pairsOf(href, as, { routers, pattern: () => apps.pageAt(site), isOnSite });
  }

  private follow(site: RouteSite, situation: Situation, trail: Trail, depth: number): Reading[] {
    const { evaluator } = situation;
    if (site.type === 'navigation')
      return [
        {
          navigation: navigationAt(site, evaluator),
          situation,
          evaluator: trail.evaluator,
          isDirect: depth === 0,
        },
      ];
    if (depth > LIMITS.wrapperDepth || trail.steps++ > LIMITS.alternatives) return [];

    return receiversOf(site, evaluator, this.settings).flatMap(({ value: receiver, choices }) => {
      const received = { ...situation, assumed: [...situation.assumed, ...choices] };
      if (receiver.type !== 'code') {
        const navigation =
          receiver.type === 'link'
            ? linkWith(receiver.props, site.node)
            : { kind: receiver.kind, href: receiver.url, isAbsoluteOnly: true };
        return {
          navigation,
          situation: received,
          evaluator: trail.evaluator,
          isDirect: depth === 0,
        };
      }
      if (evaluator.isSpent) return [];
      const start = { ...received, evaluator: receiver.evaluator };
      return this.sitesIn(receiver, site, trail).flatMap((inner) =>
        situationsAt(
          inner.node,
          start,
          receiver.owner,
          (each) => inner.type === 'navigation' || trail.passes(inner, each.evaluator),
        ).flatMap((each) => this.follow(inner, each, trail, depth + 1)),
      );
    });
  }

  private sitesIn(
    { owner, evaluator }: { owner: Node; evaluator: Evaluator },
    site: HandoverSite,
    trail: Trail,
  ): RouteSite[] {
    const { reader, options, isThorough } = this.context;
    const file = fileOf(owner);
    const search = remembered(this.searches, file, () => ({
      ...searchIn(file, reader, options),
      isThorough,
    }));
    return (
      findSitesAmong(trail.enter(site, owner, evaluator), search)
        .filter(isRouteSite)
        // Whose base it is shows only from the paths that are written beside it.
        .filter(
          (each) => isThorough ?? (each.type !== 'navigation' || each.namedBase?.isOwn !== false),
        )
    );
  }
}
