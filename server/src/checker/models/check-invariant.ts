import type { Expression } from '../../logic/expression.js';
import { readsStep } from '../../logic/traversal.js';
import type { Answer } from '../../protocol/result.js';
import { whereItShows } from './evidence.js';
import { vacuousAnswer, type Inquiry } from './inquiry.js';

/** Over all reachable states, or all steps from them if `condition` reads inputs or next values. */
export function checkInvariant({ model, exploration, show }: Inquiry, condition: Expression, ofSteps = false): Answer {
  const { encoder, initial, relation, workshop } = exploration.system;
  if (initial.isFalse) return vacuousAnswer(exploration);
  const violation = model.builder.not(condition);
  const violated = encoder.encode(violation);
  const badSteps = ofSteps || readsStep(condition) ? relation.restricted(violated) : undefined;
  const badStates = badSteps?.image('backward', workshop.manager.true) ?? violated;
  if (!exploration.canReach(badStates)) {
    const where = badSteps ? 'on every step from a reachable state' : 'in every reachable state';
    return { verdict: 'holds', summary: 'holds', explanation: `It holds ${where}.` };
  }
  const builder = exploration.runTo(badStates);
  const from = builder.position;
  if (badSteps) builder.stepTo(workshop.manager.true, badSteps);
  const trace = show(builder.finish(), [{ condition: violation, from, to: from + 1 }]);
  return {
    verdict: 'fails',
    summary: `fails ${whereItShows(trace)}`,
    explanation: `It is false ${whereItShows(trace)}${trace.states.length > 1 ? ', and no shorter run breaks it' : ''}.`,
    trace,
  };
}
