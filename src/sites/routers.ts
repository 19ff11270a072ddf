// Whose router an expression is, decided by where its value comes from.
import { LIMITS } from '../limits';
import { followAliases, memberReadBy } from '../syntax/aliases';
import {
  memberPath,
  sourceOf,
  unwrap,
  writtenProperty,
  type Node,
  type SourceFile,
} from '../syntax/ast';
import {
  isNullish,
  knownText,
  property,
  singlesOf,
  stepsOf,
  type Evaluator,
  type Origin,
  type Value,
} from '../values';
import type { Reader } from './reader';
import { PAGES_ROUTER_MODULE, declaredKind } from './router-types';
import type { Unparsed } from './site';
import { startsLikePath } from './written-path';

/** `app` is the router of `next/navigation`. A `prop` is known by its name alone, and may be either. */
export type RouterKind = 'pages' | 'app' | 'prop';

export interface RouterMember {
  readonly kind: RouterKind;
  readonly key: string;
  /** The router, where the code names it. */
  readonly object?: Node;
}

const DEFAULT_NAMES = ['router', 'Router'];

/** What code puts in place of a router or field that may be missing: `?? {}`, `?? ''`. */
export const isStandIn = (value: Value): boolean =>
  isNullish(value) ||
  knownText(value) === '' ||
  (value.kind === 'object' && value.cells.size === 0);

const isWrittenRoute = (node: Node): boolean =>
  startsLikePath(node) || writtenProperty(unwrap(node), 'pathname') !== undefined;

/** Whether the code shows at a glance that a value is a list, a text, or what a plain function returns. */
function isPlainData(wrapped: Node, hops = 0): boolean {
  const node = followAliases(wrapped);
  if (node.type === 'CallExpression') return !/rout|nav|\buse|require/i.test(sourceOf(node.callee));
  const read = hops < LIMITS.aliases ? memberReadBy(node) : undefined;
  if (read) return !/rout/i.test(read.key) && isPlainData(read.object, hops + 1);
  return /^(?:Array|Binary|New)Expression$|Literal$/.test(node.type);
}

/** Servers have routers too, as in `userRouter`. Those count only when they are used as Next's is. */
const ROUTING_WORD =
  /\b(?:with|Next)?[rR]outer\b|Router\??\.(?:push|replace|prefetch|pathname|asPath|route)\b|\buse\w*(?:Rout|Nav)/;

/** In any other file, a router is known only by a written path, which has a hint of its own. */
export const speaksOfRouter = ({ file, options }: Unparsed): boolean =>
  options.routerObjects !== undefined || ROUTING_WORD.test(file.text);

export class Routers {
  /** What has been proven of a value, which is mostly that of one variable. */
  private readonly proven = new Map<Value, RouterKind>();
  private speaksOfRouting?: boolean;
  private isMocked?: boolean;
  private isAppCode?: boolean;

  /** `names`, if given, replaces the default names and is trusted wherever they stand. */
  constructor(
    private readonly file: SourceFile,
    private readonly reader: Reader,
    private readonly names: readonly string[] | undefined,
  ) {}

  /** The router member that `node` is, if it is one of `keys`. `operand` is what it is used with. */
  memberAt(node: Node, keys: readonly string[], operand: Node): RouterMember | undefined {
    const read = memberReadBy(node);
    if (!read || !keys.includes(read.key)) return undefined;
    // Most `push` and `replace` calls are a list's or a string's, in files that never speak of routing.
    this.speaksOfRouting ??= this.names !== undefined || ROUTING_WORD.test(this.file.text);
    if (!this.speaksOfRouting && !isWrittenRoute(operand)) return undefined;
    // A test that swaps the router for next-router-mock visits whatever paths it likes.
    if ((this.isMocked ??= this.file.text.includes('next-router-mock'))) return undefined;
    const { key, object } = read;
    if (!this.names && !isWrittenRoute(operand) && isPlainData(object)) return undefined;
    const kind = this.classify(object, key, operand);
    return (
      kind && { kind, key, object: unwrap(node).type === 'MemberExpression' ? object : undefined }
    );
  }

  private classify(object: Node, key: string, operand: Node): RouterKind | undefined {
    const { reader } = this;
    const kindBy = (evaluator: Evaluator): RouterKind | undefined => {
      const value = evaluator.evaluate(object);
      // A hook may return some of the router's members in an object of its own.
      if (value.kind === 'object') return this.kindOf(property(value, key), 1);
      const kind = this.proven.get(value) ?? this.kindOf(value, 0);
      if (kind) this.proven.set(value, kind);
      return kind;
    };
    const local = kindBy(reader.local);
    if (local) return local;

    const singles = singlesOf(reader.local.evaluate(object));
    const isWorthFollowing = singles.some(
      (single) =>
        single.kind === 'unknown' && this.isWorthFollowing(single.origin, object, operand),
    );
    const followed = isWorthFollowing ? kindBy(reader.hooks) : undefined;
    if (followed ?? !this.names?.includes(memberPath(object) ?? '')) return followed;
    return singles.some(({ kind }) => kind === 'list' || kind === 'text') ? undefined : 'pages';
  }

  /** Other files are read only for what is named like a router or is used with something like a route. */
  private isWorthFollowing(origin: Origin, subject: Node, operand: Node): boolean {
    if (
      origin.root !== 'unread' ||
      !/^\w+(?:\.\w+)?(?:\.\(\))?(?:\.\w+){0,2}$/.test(stepsOf(origin))
    )
      return false;
    if (/rout|nav/i.test(`${stepsOf(origin)} ${memberPath(subject) ?? ''}`)) return true;
    return /^(?:default|use[A-Z]\w*)\b/.test(stepsOf(origin)) && isWrittenRoute(operand);
  }

  /** The kind of router that a value is or, with `members` at 1, is a member of. */
  kindOf(value: Value, members: 0 | 1): RouterKind | undefined {
    const kinds = singlesOf(value)
      .filter((single) => !isStandIn(single))
      .map((single) => {
        const origin = single.kind === 'unknown' ? single.origin : undefined;
        return (
          origin &&
          this.kindOfOrigin({
            ...origin,
            steps: origin.steps.slice(0, origin.steps.length - members),
          })
        );
      });
    return kinds.every((kind) => kind === kinds[0]) ? kinds[0] : undefined;
  }

  /** Hooks of next/navigation work under both routers, so they count only where nothing says Pages Router. */
  private mayUseAppRouter(): boolean {
    const { path, text } = this.file;
    this.isAppCode ??=
      text.startsWith('use client', 1) ||
      (text.includes('next/navigation') &&
        !/next\/(?:router|app)\b/.test(text) &&
        !/[\\/]_app\./.test(path));
    return this.isAppCode;
  }

  private kindOfOrigin(origin: Origin): RouterKind | undefined {
    const { root, name } = origin;
    const steps = stepsOf(origin);
    if (root === 'package') {
      if (/^next\/navigation(?:\.js)?$/.test(name))
        return steps === 'useRouter.()' ? 'app' : undefined;
      const isRouter = /^(?:useRouter\.\(\)|default(?:\.router)?)$/.test(steps);
      return isRouter && PAGES_ROUTER_MODULE.test(name) ? 'pages' : undefined;
    }
    if (root !== 'global' && root !== 'parameter' && root !== 'this') return undefined;

    const keys = steps === '' ? [] : steps.split('.');
    const declared = declaredKind(origin.node, keys);
    if (declared) return declared === 'other' ? undefined : declared;
    const path = [name, ...keys].filter(Boolean);
    if (this.names) return this.names.includes(path.join('.')) ? 'pages' : undefined;
    if (root === 'global' && name === 'useRouter' && steps === '()') return 'prop';
    const isProp =
      root === 'this'
        ? keys.length === 2 && keys[0] === 'props'
        : keys.length <= 1 || path[path.length - 2] === 'props';
    if (!isProp || !DEFAULT_NAMES.includes(path[path.length - 1] ?? '')) return undefined;
    if (this.mayUseAppRouter()) return 'app';
    return root === 'global' ? 'pages' : 'prop';
  }
}
