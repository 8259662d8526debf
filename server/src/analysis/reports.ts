import type { Diagram } from '../protocol/diagram.js';
import type { FamilyComparison } from '../protocol/families.js';
import type { Fix, Problem, Span } from '../protocol/problem.js';
import type { Finding, Question, Result, StateSpace } from '../protocol/result.js';
import type { Outcome } from './networks/requests.js';

export interface Validation {
  readonly problems: readonly Problem[];
  /** None if any problem is an error. */
  readonly questions: readonly Question[];
}

export interface ReportedProblem extends Finding {
  /** The file that the span is in, if that is not the one being checked. */
  readonly path?: string;
}

export type ReportedResult = Result & {
  /** Edits that record the counterexample in the file, if they were asked for. */
  readonly fixes?: readonly Fix[];
};

export interface Report {
  /** Those of the text first, then those that checking brought to light. */
  readonly problems: readonly ReportedProblem[];
  /** None if the input cannot be checked. */
  readonly questions: readonly Question[];
  /** `results[i]` answers `questions[i]`. A finished report has a result for every question. */
  readonly results: readonly ReportedResult[];
  readonly stateSpace?: StateSpace;
  /** The answer to a request that is no `check`. */
  readonly outcome?: Outcome;
  /** The answer to `draw`. */
  readonly diagram?: Diagram;
  /** Top first, spelled as in a `.ord` file. */
  readonly order?: readonly string[];
  /** Why something that was asked for is missing: time or memory ran out, or the check was cancelled. */
  readonly undecided?: string;
  /** What ended the check early, if anything did. */
  readonly stoppedBy?: 'time' | 'cancelled' | 'heap' | 'stack' | 'memory' | 'death' | 'exception';
}

/** What is known about a subject. */
export interface Fact {
  /** The module instance that it is about, where there are modules. */
  readonly instance?: string;
  /** Whole sentences. Source text stands between backticks. */
  readonly text: string;
}

/** The subformula, variable, definition or statement at an offset. */
export interface Inspection {
  readonly span: Span;
  /** Its text, on one line. */
  readonly text: string;
  readonly facts: readonly Fact[];
  /** If it was asked for, and the subject has one. */
  readonly diagram?: Diagram;
  readonly comparison?: FamilyComparison;
}
