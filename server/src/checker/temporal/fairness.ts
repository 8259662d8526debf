import type { Bdd } from '../../bdd/bdd.js';
import type { TransitionRelation } from '../images/relation.js';
import { closure } from './closure.js';
import type { StepCondition, SymbolicSystem } from './symbolic-system.js';

/** The steps of `relation` that leave one of `sources`. */
export interface Steps {
  readonly sources: Bdd;
  readonly relation: TransitionRelation;
}

/**
 * Where fair paths end up: a part of the graph that holds every fair cycle, and in which a fair cycle can be reached
 * from every state.
 */
export type FairCore = Steps;

/** The steps among `steps` that satisfy `condition`. */
export function stepsWhere({ sources, relation }: Steps, { holds, readsInputs }: StepCondition): Steps {
  return readsInputs ? { sources, relation: relation.restricted(holds) } : { sources: sources.and(holds), relation };
}

/** The states from which one of `steps` leads into `targets`. */
export function sourcesInto({ sources, relation }: Steps, targets: Bdd): Bdd {
  return relation.image('backward', targets).and(sources);
}

/** The greatest fixpoint of Emerson and Lei, with Kesten and Pnueli's rule for compassion. It belongs to the present scope. */
export function fairCore(system: SymbolicSystem, among: Steps): FairCore {
  const { workshop, justice, compassion } = system;
  const { manager } = workshop;
  const canMeet = (core: Steps, condition: StepCondition): Bdd => {
    const meetNow = sourcesInto(stepsWhere(core, condition), core.sources);
    return closure(system, core.relation, 'backward', meetNow, core.sources);
  };
  const prune = (start: Bdd, relation: TransitionRelation): Bdd =>
    workshop.fixpoint(start, (before) => {
      const just = manager.fold(justice, before, (sources, condition) => canMeet({ sources, relation }, condition));
      const kind = manager.fold(compassion, just, (sources, { request, response }) =>
        request.readsInputs ? sources : sources.without(request.holds).or(canMeet({ sources, relation }, response)),
      );
      return workshop.fixpoint(kind, (sources) => sourcesInto({ sources, relation }, sources));
    });

  // A request that reads inputs rules out steps, not states.
  const requestsOnInputs = compassion.filter(({ request }) => request.readsInputs);
  let core: FairCore = { sources: prune(among.sources, among.relation), relation: among.relation };
  for (let allowed = manager.true; ;) {
    const stillAllowed = manager.fold(requestsOnInputs, allowed, (steps, { request, response }) =>
      steps.and(request.holds.and(core.sources).implies(canMeet(core, response))),
    );
    if (stillAllowed.equals(allowed)) return core;
    allowed = stillAllowed;
    const relation = among.relation.restricted(allowed);
    core = { sources: prune(core.sources, relation), relation };
  }
}
