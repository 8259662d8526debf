import { groupBy } from '../../logic/collections.js';
import { conditionsOfProperty, isRequirement, type Property, type Requirement } from '../../logic/model.js';
import { postOrder } from '../../logic/traversal.js';
import type { Problem, Span } from '../../protocol/problem.js';
import { together } from '../../protocol/wording.js';
import type { Inquiry } from '../models/inquiry.js';
import { tryVerdict } from '../models/verdict.js';
import { budgetAfter, STEPS_PER_NODE } from './budget.js';
import { isConstantAtom, TrivialitySearch, type Ask, type Triviality } from './triviality.js';
import { describeTriviality } from './wording.js';

/** What a question costs at least, in steps that take as long. */
const STEPS_TO_ASK = 500;

/** A warning for each part of the `holding` properties that is never tested, as far as `steps` allow. */
export function trivialProperties(
  inquiry: Inquiry,
  holding: readonly Property[],
  steps = budgetAfter(inquiry.encoded.workshop.steps),
): Problem[] {
  const { model } = inquiry;
  const { builder } = model;
  const ask = rationed(inquiry, steps);
  const searches = holding.filter(isRequirement).flatMap((property) => {
    const anatomy = property.dissect?.();
    return anatomy ? [{ property, anatomy, search: new TrivialitySearch(builder, property, anatomy.root, ask) }] : [];
  });
  // The cheap pass sees every property before the costly one can use up the budget.
  const found = (['byConstants', 'byContext'] as const).flatMap((pass) =>
    searches.flatMap(({ property, anatomy, search }) =>
      oneForEachCause(search[pass](), anatomy.quote).map((triviality) => ({
        ...triviality,
        property,
        span: triviality.untested.length > 1 ? triviality.within.formula.span : triviality.untested[0].span,
        message: describeTriviality(triviality, property.kind, anatomy, builder),
      })),
    ),
  );

  const copies = new Map(groupBy(model.properties, ({ span }) => span.start).map((all) => [all[0].span.start, all]));
  return groupBy(found, ({ span, message }) => `${span.start} ${message}`)
    .flatMap((alike): Problem[] => {
      const [{ property, span, message }] = alike;
      const warning = { severity: 'warning', code: 'trivial', span } as const;
      if (alike.length === copies.get(property.span.start)?.length) return [{ ...warning, message }];
      // An instance that is passed a constant is meant to leave a part of its module's property unused.
      const instances = alike.flatMap(({ cause, property }) => (isConstantAtom(cause.formula) ? [] : [property]));
      const names = together(instances.map(({ instance = 'main' }) => `\`${instance}\``));
      return instances.length > 0 ? [{ ...warning, message: `In ${names}: ${message}` }] : [];
    })
    .sort((a, b) => a.span.start - b.span.start);
}

function oneForEachCause(found: readonly Triviality[], quote: (span: Span) => string): Triviality[] {
  return groupBy(found, ({ cause }) => quote(cause.formula.span)).map(([first]) => first);
}

/** A question gets half of what is left, so that one that is too hard leaves something for the others. */
function rationed(inquiry: Inquiry, steps: number): Ask {
  const { builder } = inquiry.model;
  const { workshop } = inquiry.encoded;
  let left = steps;
  return (requirement: Requirement) => {
    if (left <= 0) return undefined;
    // An LTL formula has the whole system built again, with its tableau.
    const nodes = requirement.kind === 'ltl' ? builder.size : postOrder(conditionsOfProperty(requirement)).length;
    left -= STEPS_TO_ASK + STEPS_PER_NODE * nodes;
    const before = workshop.steps;
    const verdict = tryVerdict(inquiry, requirement, left / 2);
    left -= workshop.steps - before;
    return verdict;
  };
}
