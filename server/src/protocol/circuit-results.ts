import type { FamilyKind } from './families.js';
import type { Answer } from './result.js';
import { STRATEGY_CHOICES } from './strategy.js';
import type { FreeVariables } from './why.js';

export interface OutputCount {
  readonly name: string;
  /** Exact. */
  readonly count: string;
  /** How many variables the count is over. */
  readonly variables: number;
}

/** Of the shared diagram of all outputs. */
export interface DiagramSize {
  /** Inner nodes, without complement edges. */
  readonly nodes: number;
  /** With complement edges, and the one terminal. */
  readonly stored: number;
  /** Top first. */
  readonly order: readonly string[];
}

/** The same in another family. Only ⊕-OBDDs have complement edges. */
export interface FamilyDiagramSize extends Omit<DiagramSize, 'stored'> {
  readonly family: FamilyKind;
  readonly stored?: number;
  /** Whole sentences on what the family found or chose. */
  readonly remarks: readonly string[];
}

export const REORDERINGS = [...STRATEGY_CHOICES.reorder, 'best'] as const;
export type Reordering = (typeof REORDERINGS)[number];

/** A pair of outputs that a counterexample drives apart. */
export interface DifferingOutput {
  /** In the first file, and in the second. */
  readonly names: readonly [string, string];
  readonly values: readonly [string, string];
}

/** Whether two circuits are equivalent. A counterexample names each input as the first file does. */
export interface Comparison extends Answer {
  readonly differing?: readonly DifferingOutput[];
  /** The inputs of `assignment` that do not matter, if they were asked for. */
  readonly free?: FreeVariables;
}
