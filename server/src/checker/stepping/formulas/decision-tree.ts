import type { Bit } from '../../encoding/encoding.js';
import { STEPPER_LIMITS } from '../limits.js';
import { cofactor, mentions, type Term } from './term.js';

export type Tree = Leaf | Fork;

export interface Leaf {
  readonly value: 0 | 1;
}

export interface Fork {
  /** `t` and the branches that lead to it: `t01`. */
  readonly name: string;
  readonly term: Term;
  readonly rank: number;
  readonly low: Tree;
  readonly high: Tree;
}

/** What an algorithm on a decision tree starts from. */
export interface Expansion {
  /** Of the formula, as the user knows it. */
  readonly name: string;
  readonly variables: readonly string[];
  readonly root: Tree;
}

export function isFork(tree: Tree): tree is Fork {
  return 'term' in tree;
}

/**
 * Shannon's expansion of `root` on each of `bits` in turn, or with `skips` on those that still occur.
 * Nothing, if that takes too many tests.
 */
export function decisionTree(root: Term, bits: readonly Bit[], skips: boolean): Tree | undefined {
  let tests = 0;
  const expand = (term: Term, from: number, name: string): Tree | undefined => {
    const rank = bits.findIndex((bit, i) => i >= from && (!skips || mentions(term, bit)));
    if (rank < 0) return leafOf(term);
    if (++tests > STEPPER_LIMITS.tests) return undefined;
    const low = expand(cofactor(term, bits[rank], false), rank + 1, `${name}0`);
    const high = expand(cofactor(term, bits[rank], true), rank + 1, `${name}1`);
    return low && high && { name, term, rank, low, high };
  };
  return expand(root, 0, 't');
}

/** Breadth first, low before high. */
export function subtreesOf(root: Tree): Tree[] {
  const trees = [root];
  for (const tree of trees) if (isFork(tree)) trees.push(tree.low, tree.high);
  return trees;
}

function leafOf(term: Term): Leaf {
  if (term.op !== 'constant') throw new Error('A variable is left after every variable was given a value');
  return { value: term.value ? 1 : 0 };
}
