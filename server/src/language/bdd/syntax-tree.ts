import { isAstNode } from 'langium';
import type { BddAstType } from './generated/ast.js';

/** A union, so that `$type` tells its members apart. */
export type SyntaxNode = Exclude<BddAstType[keyof BddAstType], string>;

/** Every node of a tree, parents before their children. Langium's streams take several times as long. */
export function nodesOf(root: SyntaxNode): SyntaxNode[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const [property, value] of Object.entries(node)) {
      if (property.startsWith('$')) continue;
      for (const child of Array.isArray(value) ? value : [value]) if (isAstNode(child)) nodes.push(child as SyntaxNode);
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
