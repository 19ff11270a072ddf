// The paths in a file's menus and tables, and what stands beside each.
import { appendTo, remembered } from '../maps';
import { asRoute } from '../sites/reading/hole-widths';
import type { DataSite } from '../sites/site';
import { attributeName } from '../syntax/ast';
import { usesOfExpression, type Use } from '../syntax/flow';
import { singlesOf, type Text } from '../values';
import type { Context } from './context';
import { textsIn } from './verdicts';

function isUsedAsPart({ kind, node, containers }: Use): boolean {
  const isReactKey = attributeName(node.parent?.parent ?? node) === 'key';
  if (kind !== 'text' || containers.length > 0 || isReactKey) return false;
  return (
    node.type !== 'TemplateLiteral' ||
    node.quasis[0]?.value.raw !== '' ||
    !/^[?#]/.test(node.quasis[1]?.value.raw ?? '')
  );
}

/** Something is put in front of it, or it is the start of more. */
export const isOnlyPart = ({ node }: DataSite): boolean =>
  usesOfExpression(node)?.some(isUsedAsPart) === true;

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
  siblingsOf(site: DataSite): string[] {
    return (this.groups.get(site.group) ?? [])
      .filter((other) => other !== site && other.key === site.key && !other.isMarked)
      .flatMap((other) => this.urlsOf(other));
  }
}
