import type { Bdd } from '../../bdd/bdd.js';
import type { Expression } from '../../logic/expression.js';
import { readsStep } from '../../logic/traversal.js';
import type { Answer } from '../../protocol/result.js';
import type { TransitionRelation } from '../images/relation.js';
import { whereItShows } from './evidence.js';
import { vacuousAnswer, type Inquiry } from './inquiry.js';

/** The states that break an invariant, or from which a step does. They last as long as the present scope. */
export function breachesOf(
  { model, exploration }: Inquiry,
  condition: Expression,
  ofSteps = false,
): { badStates: Bdd; badSteps?: TransitionRelation } {
  const { encoder, relation, workshop } = exploration.system;
  const violated = encoder.encode(model.builder.not(condition));
  const badSteps = ofSteps || readsStep(condition) ? relation.restricted(violated) : undefined;
  return { badStates: badSteps?.image('backward', workshop.manager.true) ?? violated, badSteps };
}

/** Over all reachable states, or all steps from them if `condition` reads inputs or next values. */
export function checkInvariant(inquiry: Inquiry, condition: Expression, ofSteps = false): Answer {
  const { model, exploration, show } = inquiry;
  const { initial, workshop } = exploration.system;
  if (initial.isFalse) return vacuousAnswer(exploration);
  const { badStates, badSteps } = breachesOf(inquiry, condition, ofSteps);
  if (!exploration.canReach(badStates)) {
    const where = badSteps ? 'on every step from a reachable state' : 'in every reachable state';
    return { verdict: 'holds', summary: 'holds', explanation: `It holds ${where}.` };
  }
  const builder = exploration.runTo(badStates);
  const from = builder.position;
  if (badSteps) builder.stepTo(workshop.manager.true, badSteps);
  const trace = show(builder.finish(), [{ condition: model.builder.not(condition), from, to: from + 1 }]);
  return {
    verdict: 'fails',
    summary: `fails ${whereItShows(trace)}`,
    explanation: `It is false ${whereItShows(trace)}${trace.states.length > 1 ? ', and no shorter run breaks it' : ''}.`,
    trace,
  };
}
