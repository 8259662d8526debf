import type { Bdd } from '../../bdd/bdd.js';
import type { TransitionRelation } from '../images/relation.js';
import { closure } from './closure.js';
import { fairCore } from './fairness.js';
import type { SymbolicSystem } from './symbolic-system.js';

/** A system seen within `states`, which no step leaves. Path quantifiers range over its fair infinite paths. */
export class StateGraph {
  private fair?: Bdd;

  /** `states` and `relation` last as long as the system. With `isAllFair`, each state is known to start a fair path. */
  constructor(
    readonly system: SymbolicSystem,
    readonly states: Bdd,
    readonly relation: TransitionRelation,
    isAllFair: boolean,
  ) {
    if (isAllFair) this.fair = states;
  }

  /** Those that start a fair path. */
  get fairStates(): Bdd {
    const { workshop, hold } = this.system;
    return (this.fair ??= hold(workshop.during('looking for fair paths', () => this.existsGlobally(this.states))));
  }

  predecessors(targets: Bdd): Bdd {
    return this.relation.image('backward', targets).and(this.states);
  }

  /** States with a fair path that stays in `safe` until it reaches `goal`. */
  existsUntil(safe: Bdd, goal: Bdd): Bdd {
    return closure(this.system, this.relation, 'backward', goal.and(this.fairStates), safe);
  }

  /** States with a fair path that stays in `safe`. */
  existsGlobally(safe: Bdd): Bdd {
    const { system, relation } = this;
    return system.workshop.manager.scope(() => {
      const core = fairCore(system, { sources: safe, relation }).sources;
      // Only compassion takes out states from which a fair cycle can still be reached.
      return system.compassion.length > 0 ? closure(system, relation, 'backward', core, safe) : core;
    });
  }
}
