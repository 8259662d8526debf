import { isAstNode } from 'langium';
import type { BddAstType } from './generated/ast.js';

/** A union, so that `$type` tells its members apart. */
export type SyntaxNode = Exclude<BddAstType[keyof BddAstType], string>;

/** Every node of a tree, parents before their children. Langium's streams take several times as long. */
export function nodesOf(root: SyntaxNode): SyntaxNode[] {
  const nodes = [root];
  const add = (value: unknown): void => {
    if (isAstNode(value)) nodes.push(value as SyntaxNode);
  };
  for (const node of nodes) {
    for (const property in node) {
      if (property.startsWith('$')) continue;
      const value: unknown = node[property as keyof SyntaxNode];
      if (Array.isArray(value)) value.forEach(add);
      else add(value);
    }
  }
  return nodes;
}

/** `node` and the nodes that contain it, innermost first. */
export function pathFrom(node: SyntaxNode): SyntaxNode[] {
  const path = [node];
  for (let parent = node.$container; parent; parent = parent.$container) path.push(parent as SyntaxNode);
  return path;
}
