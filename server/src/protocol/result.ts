import type { Problem, Span } from './problem.js';

export type QuestionKind =
  | 'valid'
  | 'sat'
  | 'unsat'
  | 'equivalence'
  | 'entailment'
  | 'count'
  | 'size'
  | 'eval'
  | 'probability'
  | 'cheapest'
  | 'solutions'
  | 'sample'
  | 'faults'
  | 'ctl'
  | 'ltl'
  | 'invariant'
  | 'compute'
  | 'psl'
  | 'trace';

/** One thing that a file asks: a check, a count, a property. */
export interface Question {
  readonly kind: QuestionKind;
  /** The module instance that it belongs to, where there are modules. */
  readonly instance?: string;
  /** The name that the file gives it. */
  readonly name?: string;
  /** What is asked, on one line, without its keyword and comments. */
  readonly text: string;
  /** The whole statement, from its keyword on. */
  readonly span: Span;
}

export type Verdict = 'holds' | 'fails' | 'undecided' | 'unsupported';

/** Variables with their values, spelled as the input's language spells them. */
export type Assignment = readonly (readonly [variable: string, value: string])[];

export interface TraceVariable {
  readonly name: string;
  readonly sort: 'boolean' | 'integer' | 'word' | 'symbolic';
  /** For words and integers, the bits that hold every value: in two's complement if any is negative. */
  readonly width?: number;
}

/** In a trace, the value of a variable that the run leaves open. */
export const OPEN_VALUE = '?';

/** A run of a model, in full. Each row has one value for each variable, in the same order. */
export interface Trace {
  readonly stateVariables: readonly TraceVariable[];
  readonly inputVariables: readonly TraceVariable[];
  readonly states: readonly (readonly string[])[];
  /** `inputs[i]` leaves `states[i]`. The last state has a row in a lasso, and where its inputs are the evidence. */
  readonly inputs: readonly (readonly string[])[];
  /** In a lasso, the index of the state that follows the last. */
  readonly loop?: number;
  /** In a `KRIPKE` structure, those of each state. */
  readonly labels?: readonly (readonly string[])[];
}

/** A line of a netlist that is stuck: a whole signal, or its one branch into a gate or to an output. */
export interface StuckAtFault {
  readonly signal: string;
  readonly gate?: string;
  /** Which input of `gate`, from 0. */
  readonly pin?: number;
  readonly output?: true;
  readonly stuckAt: 0 | 1;
  /** The index of a test that shows it. Without one, it is proved redundant. */
  readonly test?: number;
}

/** Has a `verdict` or a `value`, never both. */
export interface Answer {
  readonly verdict?: Verdict;
  /** Exact: a count, a size, a truth value, a distance. */
  readonly value?: string;
  /** The property holds only for lack of paths. */
  readonly vacuous?: boolean;
  /** The entailment holds because its premises are never all true. */
  readonly premisesClash?: boolean;
  /** A few words to stand beside the question: "holds", "4 of 8", "fails after 3 steps". */
  readonly summary: string;
  /** Whole sentences with the evidence. For `undecided` and `unsupported`, the reason. */
  readonly explanation: string;
  /** The counterexample, or the witness of `sat`. */
  readonly assignment?: Assignment;
  /** Samples, or cubes: those leave out the variables that may have any value, and may give a range as `1..3`. */
  readonly solutions?: readonly Assignment[];
  /** The variables that `solutions` are over, in order of declaration. */
  readonly columns?: readonly string[];
  /** There are more cubes than those listed. */
  readonly truncated?: boolean;
  readonly faults?: readonly StuckAtFault[];
  /** The test vectors that `faults` refer to. */
  readonly tests?: readonly Assignment[];
  /** The counterexample, or the witness of an existential property. */
  readonly trace?: Trace;
  /** For a KRIPKE, the states that satisfy the formula, in declaration order. */
  readonly satisfying?: readonly string[];
}

export type Result = Question & Answer;

/** A problem that exploring a model brought to light, with the run that leads to it if there is one. */
export interface Finding extends Problem {
  readonly trace?: Trace;
}

export interface StateSpace {
  /** Exact. */
  readonly reachable: string;
  readonly deadlock: boolean;
}
