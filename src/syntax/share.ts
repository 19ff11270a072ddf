// What an expression holds of a value that is followed through code.

/** Keys, one inside the other. An undefined key stands for any key or item. */
export type Path = readonly (string | undefined)[];

/** What an expression holds of the value that is followed. */
export interface Share {
  /** The keys from the value down to the part that is held. */
  readonly path: Path;
  /** The keys from that part out to the expression, when it lies in an object, list or function. */
  readonly containers: Path;
}

/** The key under which a function holds what it returns. */
export const RESULT = '()';

export const WHOLE: Share = { path: [], containers: [] };

export const wrap = ({ path, containers }: Share, key?: string): Share => ({
  path,
  containers: [...containers, key],
});

/** What a member of the expression holds, if anything. */
export function step({ path, containers }: Share, key?: string): Share | undefined {
  if (containers.length === 0) return { path: [...path, key], containers };
  const held = containers[containers.length - 1];
  const fits = held === undefined ? key !== 'length' : key === undefined || key === held;
  return fits ? { path, containers: containers.slice(0, -1) } : undefined;
}

/** A shallow copy is a new container around the same items. */
export const copy = (share: Share): Share =>
  share.containers.length > 0 ? share : wrap({ ...share, path: [...share.path, undefined] });

export const isFunctionOf = ({ containers }: Share): boolean =>
  containers[containers.length - 1] === RESULT;
