import { holdsOnLasso } from '../../logic/lasso-semantics.js';
import type { Formula } from '../../logic/temporal.js';
import type { Answer } from '../../protocol/result.js';
import { violationsOf } from '../temporal/tableau.js';
import { describeShape, whereItShows } from './evidence.js';
import { Exploration } from './exploration.js';
import { vacuousAnswer, type Inquiry } from './inquiry.js';

export function checkLtl({ model, encoded, system, exploration, show }: Inquiry, formula: Formula): Answer {
  const { builder } = model;
  const product = encoded.buildVariant({ builder, system: violationsOf(builder, system, formula) });
  const lasso = new Exploration(product).fairLasso();
  if (!lasso) {
    if (!exploration.hasFairPath) return vacuousAnswer(exploration);
    return { verdict: 'holds', summary: 'holds', explanation: 'It holds on every fair path.' };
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
