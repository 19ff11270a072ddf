// Whose router an expression is, decided by where its value comes from.
import { exportOf, libraryOf } from '../../libraries';
import type { Library, RouterKind } from '../../libraries/library';
import { speaksOf } from '../../names';
import type { Options } from '../../options/options';
import { memberReadBy } from '../../syntax/aliases';
import { memberPath, plainString, unwrap, type Node, type SourceFile } from '../../syntax/ast';
import { specifiersOf } from '../../syntax/imports';
import {
  isNullish,
  knownText,
  originBefore,
  property,
  singlesOf,
  stepsOf,
  type Evaluator,
  type Origin,
  type Unknown,
  type Value,
} from '../../values';
import { declaredKind } from './declared-types';
import type { Reader } from './reader';
import { mayHoldRoute } from './route-values';

export interface RouterMember {
  /** A `prop` is known by its name alone, and may be either router. */
  readonly kind: RouterKind | 'prop';
  readonly key: string;
  /** The router, where the code names it. */
  readonly object?: Node;
}

type Kind = RouterMember['kind'] | undefined;

const DEFAULT_NAMES = ['router', 'Router'];

/** What code puts in place of a router or field that may be missing: `?? {}`, `?? ''`. */
export const isStandIn = (value: Value): boolean =>
  isNullish(value) ||
  knownText(value) === '' ||
  (value.kind === 'object' && value.cells.size === 0 && !value.otherKeys);

/** For the text filter. In any other file, a router is known only by the route that it is given. */
export const mayHaveRouter = ({ routerObjects }: Options, text: string): boolean =>
  routerObjects !== undefined || /rout|nav|next\/app/i.test(text);

const imports = (file: SourceFile, accepts: (library: Library) => unknown): boolean =>
  specifiersOf(file).some((specifier) => accepts(libraryOf(specifier) ?? { modules: [] }));

/** Hooks of the App Router work under both routers, so they count only where nothing says Pages Router. */
function mayUseAppRouter(file: SourceFile): boolean {
  const [first] = file.program.body;
  if (first?.type === 'ExpressionStatement' && plainString(first.expression) === 'use client')
    return true;
  return (
    imports(file, ({ router }) => router?.kind === 'app') &&
    !imports(file, ({ router }) => router?.kind === 'pages') &&
    !/[\\/]_app\./.test(file.path)
  );
}

export class Routers {
  /** What has been proven of a value, which is mostly that of one variable. */
  private readonly proven = new Map<Value, Kind>();
  private isMocked?: boolean;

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
    const { key, object } = read;
    const kind = this.classify(object, key, operand);
    if (!kind || (this.isMocked ??= imports(this.file, ({ mocksRouter }) => mocksRouter)))
      return undefined;
    return { kind, key, object: unwrap(node).type === 'MemberExpression' ? object : undefined };
  }

  private classify(object: Node, key: string, operand: Node): Kind {
    const { reader } = this;
    const kindBy = (evaluator: Evaluator): Kind => {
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
    const steps = stepsOf(origin);
    if (origin.root !== 'unread' || !/^\w+(?:\.\w+)?(?:\.\(\))?(?:\.\w+){0,2}$/.test(steps))
      return false;
    if (speaksOf(`${steps} ${memberPath(subject) ?? ''}`, 'router')) return true;
    return /^(?:default|use[A-Z]\w*)\b/.test(steps) && mayHoldRoute(operand, this.reader);
  }

  /** The kind of router that a value is or, with `members` at 1, is a member of. */
  kindOf(value: Value, members: 0 | 1): Kind {
    const kinds = singlesOf(value)
      .filter((single) => !isStandIn(single))
      .map((single) =>
        single.kind === 'unknown'
          ? this.kindOfUnknown({ ...single, origin: originBefore(single.origin, members) })
          : undefined,
      );
    return kinds.every((kind) => kind === kinds[0]) ? kinds[0] : undefined;
  }

  private kindOfUnknown(value: Unknown): Kind {
    const { origin } = value;
    const { root, name } = origin;
    if (root === 'package') {
      const found = exportOf(value);
      const router = found?.library.router;
      return found && router?.exports.includes(found.name) ? router.kind : undefined;
    }
    if (root !== 'global' && root !== 'parameter' && root !== 'this') return undefined;

    const declared = declaredKind(origin);
    if (declared) return declared === 'pages' || declared === 'app' ? declared : undefined;
    const keys = stepsOf(origin).split('.').filter(Boolean);
    const path = [name, ...keys].filter(Boolean);
    if (this.names) return this.names.includes(path.join('.')) ? 'pages' : undefined;
    if (root === 'global' && path.join('') === 'useRouter()') return 'prop';
    const isProp =
      root === 'this'
        ? keys.length === 2 && keys[0] === 'props'
        : keys.length <= 1 || path[path.length - 2] === 'props';
    if (!isProp || !DEFAULT_NAMES.includes(path[path.length - 1] ?? '')) return undefined;
    if (mayUseAppRouter(this.file)) return 'app';
    return root === 'global' ? 'pages' : 'prop';
  }
}
