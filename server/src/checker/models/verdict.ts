import { OutOfMemory } from '../../bdd/errors.js';
import type { Requirement } from '../../logic/model.js';
import type { Formula } from '../../logic/temporal.js';
import { readsStep } from '../../logic/traversal.js';
import { toExistential } from '../temporal/existential-form.js';
import { Labelling } from '../temporal/labelling.js';
import { failsSomewhere } from './check-ctl.js';
import { breachesOf } from './check-invariant.js';
import { productFor } from './check-ltl.js';
import { withinCone } from './cone-inquiry.js';
import type { Inquiry } from './inquiry.js';

/** Whether `requirement` holds, without the evidence. Nothing if that takes more than `steps`, or more memory. */
export function tryVerdict(whole: Inquiry, requirement: Requirement, steps: number): boolean | undefined {
  const { workshop } = whole.encoded;
  const { manager } = workshop;
  const { autoReorder } = manager;
  // Sifting cannot be cut short.
  manager.autoReorder = false;
  try {
    return workshop.attempt(steps, () => {
      const cone = whole.exploration.isEasilyExplored() ? undefined : withinCone(whole, requirement);
      return holdsIn(cone ?? whole, requirement);
    });
  } catch (error) {
    if (error instanceof OutOfMemory) return undefined;
    throw error;
  } finally {
    manager.autoReorder = autoReorder;
  }
}

function holdsIn(inquiry: Inquiry, requirement: Requirement): boolean {
  const { model, exploration } = inquiry;
  if (requirement.kind === 'invariant') {
    return !exploration.canReach(breachesOf(inquiry, requirement.condition, requirement.ofSteps).badStates);
  }
  const formula = requirement.kind === 'ctl' ? requirement.formula : asCtl(requirement.formula);
  if (!formula) return !productFor(inquiry, requirement.formula).hasFairPath;
  const root = toExistential(model.builder, formula);
  return exploration.onQuickerGraph((graph) => !failsSomewhere(exploration, new Labelling(graph), root));
}

/** `p` and `G p` need no tableau. */
function asCtl(formula: Formula): Formula | undefined {
  if (formula.op === 'atom') return readsStep(formula.condition) ? undefined : formula;
  const body = formula.op === 'G' ? asCtl(formula.operands[0]) : undefined;
  return body && { ...formula, op: 'AG', operands: [body] };
}
