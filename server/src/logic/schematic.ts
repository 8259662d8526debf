import type { ExpressionBuilder } from './builder.js';
import type { Expression, Variable } from './expression.js';

export type GateFunction = (builder: ExpressionBuilder, operands: Expression[]) => Expression;

/** The driver of one signal. */
export interface Gate {
  readonly name: string;
  /** Earlier gates, by position. */
  readonly fanins: readonly number[];
  readonly compute: GateFunction;
  /** For an input or a latch, which has nothing to compute. */
  readonly variable?: Variable;
  /** An output, a property or a latch reads it. */
  readonly isObserved: boolean;
}

/** A netlist gate by gate. Expressions cannot stand in for it: they merge equal gates and drop buffers. */
export type Schematic = readonly Gate[];
