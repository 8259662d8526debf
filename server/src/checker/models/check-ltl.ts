import { holdsOnLasso } from '../../logic/lasso-semantics.js';
import type { Formula } from '../../logic/temporal.js';
import type { Answer } from '../../protocol/result.js';
import { violationsOf } from '../temporal/tableau.js';
import { describeShape, whereItShows } from './evidence.js';
import { Exploration } from './exploration.js';
import { vacuousAnswer, type Inquiry } from './inquiry.js';

/** Its fair paths are those on which `formula` is false. It lasts as long as the present scope. */
export function productFor({ model: { builder }, encoded, system }: Inquiry, formula: Formula): Exploration {
  return new Exploration(encoded.buildVariant({ builder, system: violationsOf(builder, system, formula) }));
}

export function checkLtl(inquiry: Inquiry, formula: Formula): Answer {
  const { model, exploration, show } = inquiry;
  const lasso = productFor(inquiry, formula).fairLasso();
  if (!lasso) {
    if (exploration.hasFairPath)
      return { verdict: 'holds', summary: 'holds', explanation: 'It holds on every fair path.' };
    if (!model.needsNoFairPath) return vacuousAnswer(exploration);
    const explanation = 'No infinite run meets the constraints and the fairness conditions, so none can break it.';
    return { verdict: 'holds', summary: 'holds, as no run is fair', explanation };
  }
  if (holdsOnLasso(formula, lasso)) throw new Error('A counterexample satisfies its LTL formula');
  const trace = show(lasso);
  return {
    verdict: 'fails',
    summary: `fails ${whereItShows(trace)}`,
    explanation: `It is false on ${describeShape(trace)}.`,
    trace,
  };
}
