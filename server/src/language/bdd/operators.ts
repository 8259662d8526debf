import type { Operator as Spelling } from './generated/ast.js';

/** Loosest first. */
export const LEVELS = ['iff', 'implies', 'or', 'xor', 'and', 'comparison', 'range', 'sum', 'product'] as const;
export type Level = (typeof LEVELS)[number];

const SPELLINGS: Record<Level, readonly Spelling[]> = {
  iff: ['<->', '<=>', '↔'],
  implies: ['->', '=>', '→'],
  or: ['|', '||', 'or', '∨'],
  xor: ['xor', '^', '⊕'],
  and: ['&', '&&', 'and', '∧'],
  comparison: ['=', '!=', '≠', '<', '<=', '≤', '>', '>=', '≥'],
  range: ['..'],
  sum: ['+', '-'],
  product: ['*', '/', 'mod'],
};

/** Each binary operator, with its place in `LEVELS`. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((level, place) => SPELLINGS[level].map((spelling) => [spelling, place])),
);
