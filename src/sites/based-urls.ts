// URLs that are built on the app's own base, wherever they go: into e-mails, sitemaps or a payment's return URL.
import { isNamed, ownerOfBase, speaksOf } from '../names';
import {
  attributeName,
  plainString,
  unwrap,
  withWrappers,
  writtenKey,
  type Node,
} from '../syntax/ast';
import { firstValueOf } from '../syntax/aliases';
import { isSought, isUsedAsPart, usesOfExpression } from '../syntax/flow';
import { singlesOf, stepsOf, type Single } from '../values';
import { sendsRequest } from './calls';
import { nameIn } from './reading/hole-widths';
import { isOwnUrl, lastKey } from './reading/own-url';
import { mayNeedImports } from './reading/route-values';
import { baseOf } from './reading/targets';
import { addressSite, type Finder, type NavigationSite, type Search } from './site';

function termsOf(node: Node): Node[] {
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return [...termsOf(node.left), ...termsOf(node.right)];
  if (node.type !== 'TemplateLiteral') return [node];
  return node.quasis
    .flatMap((quasi, index): (Node | undefined)[] => [quasi, node.expressions[index]])
    .filter((term): term is Node => term !== undefined && writtenText(term) !== '');
}

const writtenText = (term: Node | undefined): string | undefined =>
  term?.type === 'TemplateElement' ? (term.value.cooked ?? '') : term && plainString(term);

const isOrigin = (single: Single): boolean =>
  single.kind === 'unknown' && ['origin', 'host'].includes(lastKey(single.origin));

const namesBasePath = (name: string): boolean => speaksOf(name, 'base') && isNamed(name, 'path');

/** Whose base a term is, by where it comes from and else by what it is called there and here. */
function ownerOf(
  term: Node,
  { reader, isThorough }: Search,
): 'origin' | 'app' | 'neutral' | undefined {
  const local = reader.local.evaluate(term);
  if (singlesOf(local).some(isOwnUrl))
    return singlesOf(local).every(isOrigin) ? 'origin' : undefined;
  // It is part of some other URL.
  if (unwrap(term).type === 'MemberExpression' && singlesOf(local).some(isOrigin)) return undefined;
  const namesOf = (singles: Single[]): string[] =>
    singles.flatMap((single) => (single.kind === 'unknown' ? lastKey(single.origin) : []));
  const first = firstValueOf(term);
  const sources = [local, ...(first ? [reader.local.evaluate(first)] : [])];
  const own = [nameIn(term), ...namesOf(sources.flatMap(singlesOf))];
  // The paths that the whole app writes behind `MARKETING_URL` may show it to be its own.
  const ownerBy = (name: string): ReturnType<typeof ownerOfBase> =>
    isThorough && ownerOfBase(name) === 'other' && !speaksOf(name, 'api', 'storage', 'file')
      ? 'neutral'
      : ownerOfBase(name);
  if (!own.some((name) => namesBasePath(name) || (ownerBy(name) ?? 'other') !== 'other'))
    return undefined;

  const singles = singlesOf(mayNeedImports(local) ? reader.imports.evaluate(term) : local);
  // A base with a path of its own is part of the route.
  if (singles.some((single) => single.kind === 'text' && /^\/|[^/:]\/./.test(single.text)))
    return undefined;
  // A component's own `basePath` is the folder of its pages.
  if (own.some(namesBasePath))
    return singles.some((single) => single.kind === 'unknown' && single.origin.name === 'process')
      ? 'app'
      : undefined;
  const owners = [...own, ...namesOf(singles)].map(ownerBy);
  if (owners.includes('other')) return undefined;
  return owners.includes('app') ? 'app' : 'neutral';
}

/** A variable of the environment is the same in every file. */
function keyOf(term: Node, { reader, file }: Search): string {
  const [variable] = singlesOf(reader.imports.evaluate(term)).flatMap((single) =>
    single.kind === 'unknown' && /\benv\.\w+$/.test(stepsOf(single.origin))
      ? lastKey(single.origin)
      : [],
  );
  return variable ?? `${file.path} ${nameIn(term)}`;
}

/** Nothing more is built on a URL that has a query, or that is given as a link or a return URL. */
function isWhole(node: Node, terms: readonly Node[]): boolean {
  const { parent } = withWrappers(node);
  const key =
    parent?.type === 'Property' ? writtenKey(parent) : attributeName(parent?.parent ?? node);
  const isLink = key !== undefined && (isNamed(key, 'href') || speaksOf(key, 'landing'));
  return isLink || terms.some((term) => /[?#]/.test(writtenText(term) ?? ''));
}

const requestOn = (base: Node | undefined): NavigationSite['kind'] =>
  base && speaksOf(nameIn(base), 'deployment') ? 'ownRequest' : 'request';

function sitesOnBases(node: Node, search: Search): NavigationSite[] | undefined {
  const { reader, routers } = search;
  const terms = withWrappers(node).parent?.type === 'BinaryExpression' ? [] : termsOf(node);
  if (terms.length < 2) return undefined;
  const bases = terms.flatMap((term, index) => {
    const [before, after] = [terms[index - 1], terms[index + 1]];
    const startsUrl = !before || /(?:["'>\s(=]|:\/\/)$/.test(writtenText(before) ?? '');
    const isBase =
      after &&
      startsUrl &&
      writtenText(term) === undefined &&
      (writtenText(after) ?? '/').startsWith('/');
    return isBase ? { term, rest: terms.slice(index + 1) } : [];
  });
  const isWholeOnApp = (): boolean =>
    singlesOf(reader.local.evaluate(node)).some(
      (single) => single.kind === 'text' && baseOf(single, routers),
    );
  const sites = bases.flatMap(({ term, rest }): NavigationSite | [] => {
    if (term === terms[0] && isWholeOnApp()) return addressSite('address', node, { node });
    const owner = ownerOf(term, search);
    const site = addressSite(owner === 'origin' ? 'address' : 'component', node, {
      node,
      terms: rest,
    });
    if (!owner || owner === 'origin') return owner ? site : [];
    return { ...site, namedBase: { key: keyOf(term, search), isOwn: owner === 'app' } };
  });
  const uses = sites.length > 0 ? usesOfExpression(node) : undefined;
  // It may be only the start of a longer URL.
  const isStart =
    terms[0] === bases[0]?.term && uses?.some((use) => isUsedAsPart(use) || isSought(use));
  if (!uses || isStart) return undefined;
  const isRequested = uses.some(
    ({ kind, node: use, containers }) =>
      kind === 'argument' &&
      containers.every((key) => key === 'url') &&
      sendsRequest(use.parent, reader),
  );
  return sites.map((site) => {
    const isApi = writtenText(site.href.terms?.[0])?.startsWith('/api/');
    return {
      ...site,
      mayBeBase: !isWhole(node, terms),
      kind: site.kind === 'component' && (isRequested || isApi) ? requestOn(terms[0]) : site.kind,
    };
  });
}

export const basedUrls: Finder = {
  words: () => ['basePath'],
  visitors: { TemplateLiteral: sitesOnBases, BinaryExpression: sitesOnBases },
};
