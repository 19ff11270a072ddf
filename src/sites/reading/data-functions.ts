// getStaticProps, getServerSideProps and getStaticPaths: where they are, and whether code is in one.
import { isFunction, type Node } from '../../syntax/ast';

export const DATA_FUNCTIONS = ['getStaticProps', 'getServerSideProps', 'getStaticPaths'];

export function isInFunctionNamed(node: Node, names: readonly string[]): boolean {
  for (let current = node.parent; current; current = current.parent) {
    const id = current.type === 'VariableDeclarator' || isFunction(current) ? current.id : null;
    if (id?.type === 'Identifier' && names.includes(id.name)) return true;
  }
  return false;
}

export const isInDataFunction = (node: Node): boolean => isInFunctionNamed(node, DATA_FUNCTIONS);
