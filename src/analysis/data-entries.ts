// The paths in a file's menus and tables, and what stands beside each.
import { isUnderApi } from '../checks/evidence';
import { appendTo, remembered } from '../maps';
import { speaksOf } from '../names';
import { CLIENT_METHODS } from '../sites/reading/clients';
import { asRoute } from '../sites/reading/hole-widths';
import type { DataSite } from '../sites/site';
import { memberPath, methodCall } from '../syntax/ast';
import { isSought, isUsedAsPart, usesOfExpression, type Use } from '../syntax/flow';
import { singlesOf, type Text } from '../values';
import type { Apps } from './apps';
import type { Context } from './context';
import { usesElsewhere } from './exported-uses';
import { textsIn } from './verdicts';

/** It is searched for, something is put in front of it, or it is the start of more, and it is not passed on whole as well. */
export function isOnlyPart({ node }: DataSite): boolean {
  const uses = usesOfExpression(node) ?? [];
  const isPassedOn =
    new Set(uses.flatMap((use) => (use.kind === 'export' ? use.node : []))).size > 1;
  return uses.some(isSought) || (uses.some(isUsedAsPart) && !isPassedOn);
}

/** It is given to a client's method, or put behind the URL of a backend. */
function isRequested({ kind, node, containers }: Use): boolean {
  if (containers.length > 0) return false;
  if (kind === 'argument')
    return node.parent !== undefined && CLIENT_METHODS.has(methodCall(node.parent)?.method ?? '');
  const start = node.type === 'TemplateLiteral' ? node.expressions[0] : 'left' in node && node.left;
  return kind === 'text' && speaksOf((start && memberPath(start)) || '', 'api');
}

/** It is given to a callback that cannot be read, for the sake of what that does to it. */
const mayBeChanged = ({ kind, node: { parent } }: Use): boolean =>
  kind === 'other' && parent !== undefined && methodCall(parent)?.method === 'forEach';

/** Whether the app uses an entry as a prefix or its table as one of requests, or may change it. */
export function isUsedOtherwise({ node, group }: DataSite, url: string, apps: Apps): boolean {
  const table = group.type === 'TSEnumDeclaration' ? node : group;
  const uses = [...(usesOfExpression(table) ?? []), ...usesElsewhere(table, apps)];
  return (
    uses.some(mayBeChanged) ||
    (!isUnderApi(url) && uses.some(isRequested)) ||
    usesElsewhere(node, apps).some(isSought)
  );
}

export class DataEntries {
  readonly sites: readonly DataSite[];
  private readonly groups = new Map<DataSite['group'], DataSite[]>();
  private readonly urls = new Map<DataSite, string[]>();

  constructor(private readonly context: Context) {
    this.sites = context.sites.filter((site) => site.type === 'data');
    for (const site of this.sites) appendTo(this.groups, site.group, site);
  }

  textsOf({ node }: DataSite): Text[] {
    return singlesOf(this.context.reader.local.evaluate(node)).flatMap(textsIn);
  }

  urlsOf(site: DataSite): string[] {
    return remembered(this.urls, site, () => this.textsOf(site).map(asRoute));
  }

  /** The URLs of the other items in its menu or table. */
  siblingsOf(site: DataSite, most = Infinity): string[] {
    return (this.groups.get(site.group) ?? [])
      .slice(0, most)
      .filter((other) => other !== site && other.key === site.key && !other.isMarked)
      .flatMap((other) => this.urlsOf(other));
  }
}
