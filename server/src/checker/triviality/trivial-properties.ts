import { addIfNew, groupBy, groupsByKey } from '../../logic/collections.js';
import { isRequirement, type Model, type Property } from '../../logic/model.js';
import type { Problem, Span } from '../../protocol/problem.js';
import { together } from '../../protocol/wording.js';
import { Budget, STEPS_PER_NODE } from '../effort.js';
import type { Inquiry } from '../models/inquiry.js';
import { budgetAfter } from './budget.js';
import { Probe } from './probe.js';
import { isConstantAtom, TrivialitySearch, type Triviality } from './triviality.js';
import { describeTriviality } from './wording.js';

interface Remark {
  readonly property: Property;
  readonly span: Span;
  readonly message: string;
  /** Its cause is a constant, such as one that an instance is passed. */
  readonly isByConstant: boolean;
}

/** A warning for each part of the `holding` properties that is never tested, as far as `steps` allow. */
export function trivialProperties(
  inquiry: Inquiry,
  holding: readonly Property[],
  steps = budgetAfter(inquiry.encoded.workshop.steps),
): Problem[] {
  const budget = new Budget(steps);
  return warningsOf(budget.collect(remarksOn(holding, inquiry, budget)), inquiry.model);
}

/** The cheap pass sees every property before the costly one can use up the budget. */
function* remarksOn(properties: readonly Property[], inquiry: Inquiry, budget: Budget): Generator<Remark> {
  const { builder } = inquiry.model;
  const probe = new Probe(inquiry, budget);
  const later: Iterable<Remark>[] = [];
  for (const property of properties.filter(isRequirement)) {
    budget.spend(STEPS_PER_NODE * property.text.length);
    const anatomy = property.dissect?.();
    if (!anatomy) continue;
    const search = new TrivialitySearch(builder, property, anatomy.root, probe);
    const causes = new Set<string>();
    const oneForEachCause = function* (found: Iterable<Triviality>): Generator<Remark> {
      for (const triviality of found) {
        const { within, untested, cause } = triviality;
        if (!addIfNew(causes, anatomy.quote(cause.formula.span))) continue;
        const { span } = untested.length > 1 ? within.formula : untested[0];
        const message = describeTriviality(triviality, property.kind, anatomy, builder);
        yield { property, span, message, isByConstant: isConstantAtom(cause.formula) };
      }
    };
    yield* oneForEachCause(search.byConstants());
    later.push(oneForEachCause(search.byContext()));
  }
  for (const remarks of later) yield* remarks;
}

/** The instances of a module share their warnings. */
function warningsOf(remarks: readonly Remark[], { properties }: Model): Problem[] {
  const copies = groupsByKey(properties, ({ span }) => span.start);
  return groupBy(remarks, ({ span, message }) => `${span.start} ${message}`)
    .flatMap((alike): Problem[] => {
      const [{ property, span, message }] = alike;
      const warning = { severity: 'warning', code: 'trivial', span } as const;
      if (alike.length === copies.get(property.span.start)?.length) return [{ ...warning, message }];
      // An instance that is passed a constant is meant to leave a part of its module's property unused.
      const instances = alike.flatMap(({ isByConstant, property }) => (isByConstant ? [] : [property]));
      const names = together(instances.map(({ instance = 'main' }) => `\`${instance}\``));
      return instances.length > 0 ? [{ ...warning, message: `In ${names}: ${message}` }] : [];
    })
    .sort((a, b) => a.span.start - b.span.start);
}
