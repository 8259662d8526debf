import type { Claim } from '../../logic/model.js';
import type { Answer } from '../../protocol/result.js';
import { counted } from '../../protocol/wording.js';
import { longestDelay, shortestStretch } from '../temporal/distances.js';
import { toExistential } from '../temporal/existential-form.js';
import { Labelling } from '../temporal/labelling.js';
import type { Inquiry } from './inquiry.js';

/** `COMPUTE MIN` and `MAX`, over fair paths from reachable states. */
export function compute({ model, exploration }: Inquiry, claim: Claim & { kind: 'compute' }): Answer {
  const graph = exploration.reachableGraph;
  const labelling = new Labelling(graph);
  const [from, to] = [claim.from, claim.to].map((formula) =>
    labelling.satisfying(toExistential(model.builder, formula)),
  );
  const isShortest = claim.extreme === 'min';
  const steps = isShortest
    ? (shortestStretch(graph, from, to)?.inputs.length ?? Infinity)
    : longestDelay(graph, from, to);
  const between = 'from a reachable state that satisfies the first formula to one that satisfies the second';
  if (steps === undefined) {
    const explanation = 'One of the two formulas holds in no reachable state that starts a fair path.';
    return { value: 'undefined', summary: 'undefined', explanation };
  }
  if (steps === Infinity) {
    const explanation = isShortest ? `No fair path leads ${between}.` : `There is no bound on the steps ${between}.`;
    return { value: 'infinity', summary: 'infinity', explanation };
  }
  const summary = counted(steps, 'step');
  return {
    value: String(steps),
    summary,
    explanation: `It takes at ${isShortest ? 'least' : 'most'} ${summary} ${between}.`,
  };
}
