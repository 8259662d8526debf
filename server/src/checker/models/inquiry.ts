import type { Model } from '../../logic/model.js';
import type { Answer } from '../../protocol/result.js';
import type { EncodedModel } from './encoded-model.js';
import type { Exploration } from './exploration.js';

/** What it takes to answer a question about a model. */
export interface Inquiry {
  readonly model: Model;
  readonly encoded: EncodedModel;
  readonly exploration: Exploration;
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
