import type { Model, Run, TransitionSystem } from '../../logic/model.js';
import type { Answer, Trace } from '../../protocol/result.js';
import type { Assertion } from '../temporal/witness.js';
import type { EncodedModel } from './encoded-model.js';
import type { Exploration } from './exploration.js';

/** What it takes to answer a question about a model. */
export interface Inquiry {
  readonly model: Model;
  readonly encoded: EncodedModel;
  /** The model's system, or a part of it that gives the same answer. */
  readonly system: TransitionSystem;
  readonly exploration: Exploration;
  /** A run of `system` as a confirmed trace of the model. */
  readonly show: (run: Run, assertions?: readonly Assertion[]) => Trace;
}

export function vacuousAnswer({ system }: Exploration): Answer {
  const reason = system.initial.isFalse
    ? 'the model has no initial state'
    : 'no initial state starts a fair infinite path';
  return {
    verdict: 'holds',
    vacuous: true,
    summary: 'holds only vacuously',
    explanation: `It holds only because ${reason}, and so does its negation.`,
  };
}
