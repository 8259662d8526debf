import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation } from '../../logic/expression.js';
import { conjunction } from '../encoding/conjunction.js';
import { EventRelation, type EncodedEvent } from './event-relation.js';
import type { Direction, Step, TransitionRelation } from './relation.js';
import type { Vocabulary } from './vocabulary.js';

/** The steps in which one variable moves and all others idle, from the states in which all of them may idle. */
export interface SoloSteps {
  readonly events: readonly EncodedEvent[];
  readonly mayIdle: Bdd;
}

/**
 * Finds the solo steps of a relation in which most parts may always idle, as the gates of an asynchronous circuit do.
 * What it returns lasts as long as the scope that `hold` is for.
 */
export function findSoloSteps(
  vocabulary: Vocabulary,
  conjuncts: readonly Bdd[],
  hold: (bdd: Bdd) => Bdd,
): SoloSteps | undefined {
  const { manager, encoding, changingVariables, nextBits, currentBits, toCurrent, inputVariables, inputBits } =
    vocabulary;
  return manager.scope(() => {
    const [inputs, validInputs] = [manager.variableSet(inputBits), encoding.areValid(inputVariables)];
    const guards: Bdd[] = [];
    for (const conjunct of conjuncts) {
      const idling = validInputs.implies(conjunct.rename(toCurrent)).forall(inputs);
      if (!idling.isTrue && guards.push(idling) > conjuncts.length / 4) return undefined;
    }
    const currentOf = new Map(nextBits.map((bit, i) => [bit, currentBits[i]]));
    const reads = conjuncts.map((conjunct) => conjunct.support().filter((bit) => currentOf.has(bit)));
    const events = changingVariables.map((variable) => {
      const own = new Set(encoding.digitsOf(variable, 'next'));
      const steps = manager.fold(conjuncts.entries(), validInputs, (sofar, [i, conjunct]) => {
        const kept = reads[i].filter((bit) => !own.has(bit));
        if (kept.length === reads[i].length) return sofar;
        return sofar.and(conjunct.rename(manager.renaming(kept.map((bit) => [bit, currentOf.get(bit) as number]))));
      });
      return { changed: [variable], steps: hold(steps) };
    });
    return { events, mayIdle: hold(conjunction(manager, guards)) };
  });
}

/** `exact`, whose closures go by saturating its solo steps and take a step of its own only when those add nothing. */
export class IdlingRelation implements TransitionRelation {
  private readonly solo: EventRelation;

  constructor(
    private readonly exact: TransitionRelation,
    private readonly vocabulary: Vocabulary,
    private readonly soloSteps: SoloSteps,
  ) {
    this.solo = new EventRelation(vocabulary, soloSteps.events, 'saturation');
  }

  image(direction: Direction, states: Bdd): Bdd {
    return this.exact.image(direction, states);
  }

  stepInto(target: Valuation, sources: Bdd): Step {
    return this.exact.stepInto(target, sources);
  }

  restricted(condition: Bdd): TransitionRelation {
    return this.exact.restricted(condition);
  }

  simplified(care: Bdd): TransitionRelation {
    return new IdlingRelation(this.exact.simplified?.(care) ?? this.exact, this.vocabulary, this.soloSteps);
  }

  saturate(direction: Direction, states: Bdd, within: Bdd): Bdd {
    const { mayIdle } = this.soloSteps;
    const more = states.or(this.solo.saturate(direction, states.and(mayIdle), within.and(mayIdle)));
    return more.equals(states) ? states.or(this.image(direction, states).and(within)) : more;
  }
}
