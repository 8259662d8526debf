import type { CheckerOptions } from '../../checker/options.js';
import type { Variable } from '../../logic/expression.js';
import type { FamilyKind } from '../../protocol/families.js';
import type { Fix, Problem, Span } from '../../protocol/problem.js';
import type { QueryName, QueryParams, QueryReply } from '../../protocol/queries.js';
import type { Answer, Finding, Question, StateSpace } from '../../protocol/result.js';
import type { Inspection } from '../reports.js';

/** A source of any language, after its front end. */
export interface Compiled {
  readonly problems: readonly Problem[];
  /** Absent if any problem is an error. */
  readonly program?: Program;
}

export interface Program {
  readonly questions: readonly Question[];
  readonly variables: readonly Variable[];
  /** `previous` had the same file and settings, and is not used again: its diagrams or its order may be taken over. */
  open(options: CheckerOptions, previous?: Session): Session;
}

/** A program with its checker. Questions are known by their index. */
export interface Session {
  /** Problems that take diagrams to find. With an error among them, nothing is answered. */
  faults?(): readonly Problem[];
  answer(question: number): Answer;
  /** The edits that record `answer` in the source. */
  fixes(question: number, answer: Answer): readonly Fix[];
  /** Warnings on those of the `answers` that hold for a trivial reason, on a budget. */
  trivialities?(answers: readonly Answer[]): readonly Problem[];
  inspect(offset: number, maxNodes?: number): Inspection | undefined;
  /** Present for formulas. */
  compare?(offset: number, drawn: FamilyKind, maxNodes: number): Inspection | undefined;
  /** Present for a model. Adds to `answer` how ⊕-OBDDs fare on the question. */
  withParity?(question: number, answer: Answer): Answer;
  order(): readonly string[];
  readonly queries?: QueryHandlers;
  /** Present for a model. */
  readonly exploration?: Exploration;
}

/** A handler gives its reply, or whole sentences on why there is none. It is called only if `faults` has no error. */
export type QueryHandlers = {
  readonly [Name in QueryName]?: (
    offset: number,
    params: QueryParams<Name>,
  ) => QueryReply<Name> | string | Promise<QueryReply<Name> | string>;
};

export interface Exploration {
  /** Where to report on the model as a whole. */
  readonly span: Span;
  findings(): readonly Finding[];
  stateSpace(): StateSpace;
}

/** Only the fields of a `Question`, without the expressions that must not be sent out of the worker. */
export function plainQuestion({ kind, instance, name, text, span }: Question): Question {
  return { kind, instance, name, text, span };
}

/** More than one where a module has several instances. */
export function questionsAt<Asked extends Question>(questions: readonly Asked[], offset: number): Asked[] {
  return questions.filter(({ span }) => span.start <= offset && offset < span.end);
}
