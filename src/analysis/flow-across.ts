// Where a value ends up, in its own file and in all that import it.
import { LIMITS } from '../limits';
import { addsTo } from '../maps';
import type { Importers } from '../modules/importers';
import { fileOf, memberPath, nameOf, type Node } from '../syntax/ast';
import { usesOfExpression, usesOfPattern, type Use } from '../syntax/flow';
import { findBinding } from '../syntax/scope';
import { step, wrap, type Share } from '../syntax/share';

/** What a module holds of a value that it exports. CommonJS's whole is its default export too. */
function sharesOfModule(use: Use): Share[] {
  const { node } = use;
  const { parent } = node;
  if (parent?.type === 'ExportSpecifier') return [wrap(use, nameOf(parent.exported))];
  const isDefault =
    node.type === 'Identifier' &&
    findBinding(node.name, node)?.declaration.parent?.type === 'ExportDefaultDeclaration';
  if (isDefault || parent?.type === 'ExportDefaultDeclaration') return [wrap(use, 'default')];
  const written = parent?.type === 'TSExportAssignment' ? '' : (memberPath(node) ?? '');
  const keys = written
    .replace(/^(?:module\.)?exports\b/, '')
    .split('.')
    .filter(Boolean);
  const share = keys.reduceRight<Share>((inner, key) => wrap(inner, key), use);
  return node.type === 'Identifier' && keys.length > 0 ? [share] : [share, wrap(share, 'default')];
}

export class FlowAcross {
  private readonly seen = new Map<string, Set<string>>();
  private isLost = false;

  constructor(
    private readonly importers: Importers,
    private readonly isSettled: (node: Node) => boolean,
  ) {}

  /** Undefined when the trail cannot be followed to its end. */
  usesOf(node: Node, share: Share): Use[] | undefined {
    const uses = this.onward(usesOfExpression(node, share, this.isSettled));
    return this.isLost ? undefined : uses;
  }

  private onward(uses: readonly Use[] | undefined): Use[] {
    this.isLost ||= !uses;
    return (uses ?? []).flatMap((use) =>
      use.kind === 'export'
        ? sharesOfModule(use).flatMap((share) => this.outOf(use.node, share))
        : use,
    );
  }

  /** The file around `node` exports the value. */
  private outOf(node: Node, share: Share | undefined): Use[] {
    if (!share) return [];
    const { path } = fileOf(node);
    const { containers } = share;
    this.isLost ||= containers.length > LIMITS.aliases;
    if (this.isLost || !addsTo(this.seen, path, JSON.stringify(containers))) return [];
    const loadings = this.importers.loadingsOf(path, containers[containers.length - 1]);
    this.isLost ||= !loadings;
    return (loadings ?? []).flatMap((loading) => this.into(loading, share));
  }

  private into(loading: Node, share: Share): Use[] {
    if (loading.type === 'ExportAllDeclaration')
      return this.outOf(loading, loading.exported ? wrap(share, nameOf(loading.exported)) : share);
    if (loading.type === 'ExportNamedDeclaration')
      return loading.specifiers.flatMap(({ local, exported }) => {
        const taken = step(share, nameOf(local));
        return this.outOf(loading, taken && wrap(taken, nameOf(exported)));
      });
    if (loading.type !== 'ImportDeclaration')
      return this.onward(usesOfExpression(loading, share, this.isSettled));
    return loading.specifiers.flatMap((specifier) => {
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
      const taken = specifier.type === 'ImportNamespaceSpecifier' ? share : step(share, name);
      return taken ? this.onward(usesOfPattern(specifier.local, taken, this.isSettled)) : [];
    });
  }
}
