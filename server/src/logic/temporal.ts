import type { Span } from '../protocol/problem.js';
import type { Expression } from './expression.js';

/** A CTL or LTL formula. Each largest part without a temporal operator is one atom. */
export type Formula = Atom | Connective | PathFormula | LinearFormula;

interface Node {
  readonly operands: readonly Formula[];
  readonly span: Span;
}

/** In CTL it reads the present state alone. In LTL it may read inputs and the next state too. */
export interface Atom extends Node {
  readonly op: 'atom';
  readonly condition: Expression;
}

/** `and` and `or` take any number of operands; `implies`, `iff` and `xor` take two. */
export interface Connective extends Node {
  readonly op: 'not' | 'and' | 'or' | 'implies' | 'iff' | 'xor';
}

/** Steps from now, both ends included. */
export interface Bounds {
  readonly from: number;
  readonly to: number;
}

/** `W` is the weak until. `F`, `G` and `U` may have bounds: `EBF`, `ABG`, `BU`. */
export interface PathFormula extends Node {
  readonly op: `${'E' | 'A'}${'X' | 'F' | 'G' | 'U' | 'W'}`;
  readonly bounds?: Bounds;
}

/** NuSMV's letters: `V` is release; `Y Z O H S T` look back. `F`, `G`, `O` and `H` may have bounds. */
export interface LinearFormula extends Node {
  readonly op: 'X' | 'F' | 'G' | 'U' | 'V' | 'Y' | 'Z' | 'O' | 'H' | 'S' | 'T';
  readonly bounds?: Bounds;
}

export function atom(condition: Expression, span: Span): Atom {
  return { op: 'atom', condition, operands: [], span };
}

export function isPathFormula(formula: Formula): formula is PathFormula {
  return /^[EA][XFGUW]$/.test(formula.op);
}

export function atomsOf(formula: Formula): Expression[] {
  return formula.op === 'atom' ? [formula.condition] : formula.operands.flatMap(atomsOf);
}

const LINEAR_OPERATORS = new Set<Formula['op']>(['X', 'F', 'G', 'U', 'V', 'Y', 'Z', 'O', 'H', 'S', 'T']);

/** Whether it is true or false of a whole path, and not of a state. */
export function isAboutPaths({ op, operands }: Formula): boolean {
  return LINEAR_OPERATORS.has(op) || operands.some(isAboutPaths);
}
