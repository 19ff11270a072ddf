// getStaticProps, getServerSideProps and getStaticPaths: where they are, and whether code is in one.
import { isFunction, type Node } from '../syntax/ast';

const NAMES = new Set(['getStaticProps', 'getServerSideProps', 'getStaticPaths']);

export const isDataFunctionName = (name: string): boolean => NAMES.has(name);

export const mentionsDataFunction = (text: string): boolean =>
  text.includes('getS') && /getS(?:tatic|erverSide)P/.test(text);

export function isInDataFunction(node: Node): boolean {
  for (let current = node.parent; current; current = current.parent) {
    const id = current.type === 'VariableDeclarator' || isFunction(current) ? current.id : null;
    if (id?.type === 'Identifier' && NAMES.has(id.name)) return true;
  }
  return false;
}
