// Whose router an expression is, decided by where its value comes from.
import { memberPath, unwrap, writtenKey, writtenProperty, type Node } from '../syntax/ast';
import { findBinding, type Binding } from '../syntax/scope';
import {
  isNullish,
  isReassigned,
  knownText,
  singlesOf,
  stepsOf,
  type Origin,
  type Value,
} from '../values';
import { startsLikePath } from './written-path';
import type { Reach, Reader } from './reader';
import { PAGES_ROUTER_MODULE, declaredKind } from './router-types';

/** `app` is the router of `next/navigation`. A `prop` is known by its name alone, and may be either. */
export type RouterKind = 'pages' | 'app' | 'prop';

export interface RouterMember {
  readonly kind: RouterKind;
  readonly key: string;
  /** The router, where the code names it. */
  readonly object?: Node;
}

/** Some members of the router, with quick tests on a file's text. */
export interface Members {
  readonly keys: ReadonlySet<string>;
  /** One of them is named at all. */
  readonly mention: RegExp;
  /** One is named other than to be called or compared, so a variable may hold it. */
  readonly alias: RegExp;
}

export function membersNamed(keys: readonly string[]): Members {
  const names = keys.map((key) => key.replace(/\W/g, '.')).join('|');
  return {
    keys: new Set(keys),
    mention: new RegExp(`\\b(?:${names})\\b`),
    alias: new RegExp(`\\b(?:${names})\\b(?!\\(| [=!]=)`),
  };
}

const DEFAULT_NAMES = ['router', 'Router'];
const MOST_ALIASES = 8;

interface Access {
  readonly key: string;
  readonly object?: Node;
}

/** The member that an expression reads, directly or through a destructured or aliased name. */
function accessOf(wrapped: Node, aliases = 0): Access | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'MemberExpression') {
    const key = writtenKey(node);
    return key === undefined ? undefined : { key, object: node.object };
  }
  if (node.type === 'LogicalExpression' && node.operator !== '&&')
    return accessOf(node.left, aliases);
  const binding =
    node.type === 'Identifier' && aliases < MOST_ALIASES ? findBinding(node.name, node) : undefined;
  if (!binding) return undefined;
  const { id, declaration } = binding;
  const holder = id.parent.type === 'AssignmentPattern' ? id.parent.parent : id.parent;
  const init =
    declaration.type === 'VariableDeclarator' ? (declaration.init ?? undefined) : undefined;
  if (holder === declaration) return init && accessOf(init, aliases + 1);
  const key = holder.type === 'Property' ? writtenKey(holder) : undefined;
  return key === undefined
    ? undefined
    : { key, object: holder.parent?.parent === declaration ? init : undefined };
}

/** What code puts in place of a router or field that may be missing: `?? {}`, `?? ''`. */
const isStandIn = (value: Value): boolean =>
  isNullish(value) ||
  knownText(value) === '' ||
  (value.kind === 'object' && value.cells.size === 0);

const isWrittenRoute = (node: Node): boolean =>
  startsLikePath(node) || writtenProperty(unwrap(node), 'pathname') !== undefined;

export class Routers {
  /** What has been proven of a variable or a global. */
  private readonly proven = new Map<Binding | string, RouterKind>();
  private readonly aliased = new Map<Members, boolean>();
  private speaksOfRouting?: boolean;
  private isMocked?: boolean;

  /** `names`, if given, replaces the default names and is trusted wherever they stand. */
  constructor(
    private readonly reader: Reader,
    private readonly names: readonly string[] | undefined,
  ) {}

  /** The router member that `node` is, if it is one of `members`. `operand` is what it is used with. */
  memberAt(node: Node, members: Members, operand: Node): RouterMember | undefined {
    if (node.type === 'Identifier' && !this.mayAlias(members)) return undefined;
    const access = accessOf(node);
    if (!access || !members.keys.has(access.key)) return undefined;
    // Most `push` and `replace` calls are a list's or a string's, in files that never speak of routing.
    this.speaksOfRouting ??=
      this.names !== undefined || /[rR]out|useNav/.test(this.reader.file.text);
    if (!this.speaksOfRouting && !isWrittenRoute(operand)) return undefined;
    // A test that swaps the router for next-router-mock visits whatever paths it likes.
    if ((this.isMocked ??= this.reader.file.text.includes('next-router-mock'))) return undefined;
    const { key, object } = access;
    const direct = unwrap(node);
    const kind = this.classify(direct, access, operand);
    return kind && { kind, key, object: direct.type === 'MemberExpression' ? object : undefined };
  }

  private mayAlias(members: Members): boolean {
    let answer = this.aliased.get(members);
    if (answer === undefined)
      this.aliased.set(members, (answer = members.alias.test(this.reader.file.text)));
    return answer;
  }

  private classify(node: Node, { object }: Access, operand: Node): RouterKind | undefined {
    // The router is asked and not its member, so that a list's `push` is told from an unknown one.
    const subject = node.type === 'MemberExpression' ? node.object : node;
    const kindAt = (reach: Reach): RouterKind | undefined =>
      this.kindOf(this.reader.value(subject, reach), subject === node ? 1 : 0);
    const variable =
      subject !== node && subject.type === 'Identifier'
        ? (findBinding(subject.name, subject) ?? subject.name)
        : undefined;
    let proven = variable ? this.proven.get(variable) : undefined;
    proven ??=
      typeof variable === 'string'
        ? this.kindOfOrigin({ root: 'global', name: variable, steps: [] })
        : kindAt('local');
    if (proven && variable) this.proven.set(variable, proven);
    if (proven) return proven;

    const origins = singlesOf(this.reader.value(subject, 'local')).map((single) =>
      single.kind === 'unknown' ? single.origin : undefined,
    );
    const unread = origins.find((origin) => origin?.root === 'unread');
    const followed =
      unread && this.isWorthFollowing(unread, subject, operand) ? kindAt('hooks') : undefined;
    if (followed || !object || !this.names?.includes(memberPath(object) ?? '')) return followed;
    const alias = node.type === 'Identifier' ? findBinding(node.name, node) : undefined;
    const isData = singlesOf(this.reader.value(object, 'local')).some(
      ({ kind }) => kind === 'list' || kind === 'text',
    );
    return isData || (alias && isReassigned(alias)) ? undefined : 'pages';
  }

  /** Other files are read only for what is named like a router or is used with something like a route. */
  private isWorthFollowing(origin: Origin, subject: Node, operand: Node): boolean {
    if (!/^\w+(?:\.\w+)?(?:\.\(\))?(?:\.\w+){0,2}$/.test(stepsOf(origin))) return false;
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

  private kindOfOrigin(origin: Origin): RouterKind | undefined {
    const { root, name } = origin;
    const steps = stepsOf(origin);
    if (root === 'package') {
      if (/^next\/navigation(?:\.js)?$/.test(name))
        return steps === 'useRouter.()' ? 'app' : undefined;
      const isRouter = /^(?:useRouter\.\(\)|default(?:\.router)?)$/.test(steps);
      return isRouter && PAGES_ROUTER_MODULE.test(name) ? 'pages' : undefined;
    }
    if (root === 'unread') return undefined;

    const keys = steps === '' ? [] : steps.split('.');
    const declared = declaredKind(origin.pattern, keys);
    if (declared) return declared === 'other' ? undefined : declared;
    const path = [name, ...keys].filter(Boolean);
    if (this.names) return this.names.includes(path.join('.')) ? 'pages' : undefined;
    if (root === 'global' && name === 'useRouter' && steps === '()') return 'prop';
    const isProp =
      root === 'this'
        ? keys.length === 2 && keys[0] === 'props'
        : keys.length <= 1 || path[path.length - 2] === 'props';
    if (!isProp || !DEFAULT_NAMES.includes(path[path.length - 1] ?? '')) return undefined;
    const { text } = this.reader.file;
    if (text.includes('next/navigation') || text.startsWith('use client', 1)) return 'app';
    return root === 'global' ? 'pages' : 'prop';
  }
}
