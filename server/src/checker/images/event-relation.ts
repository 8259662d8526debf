import type { Bdd } from '../../bdd/bdd.js';
import type { EventSet } from '../../bdd/event-set.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import type { Direction, Step, TransitionRelation } from './relation.js';
import type { Vocabulary } from './vocabulary.js';

/** `steps` reads the present state, the inputs and the next values of `changed`. Every other variable is kept. */
export interface EncodedEvent {
  readonly changed: readonly Variable[];
  readonly steps: Bdd;
}

/** A relation that is a disjunction of events, each of which changes little. It lasts as long as the present scope. */
export class EventRelation implements TransitionRelation {
  private readonly eventSet: EventSet;
  /** For chaining, each event on its own. */
  private readonly links: readonly EventSet[];

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly events: readonly EncodedEvent[],
    private readonly closureBy: 'saturation' | 'chaining',
  ) {
    const { manager, encoding, inputBits } = vocabulary;
    const inputs = manager.variableSet(inputBits);
    const local = events.map(({ changed, steps }) => ({
      relation: steps.exists(inputs),
      changed: manager.variableSet(encoding.digitsOfAll(changed)),
    }));
    this.eventSet = manager.eventSet(local);
    this.links = closureBy === 'chaining' ? local.map((event) => manager.eventSet([event])) : [];
  }

  image(direction: Direction, states: Bdd): Bdd {
    return this.eventSet.image(direction, states);
  }

  saturate(direction: Direction, states: Bdd, within: Bdd): Bdd {
    if (this.closureBy === 'saturation') return this.eventSet.saturate(direction, states, within);
    return this.vocabulary.manager.fold(this.links, states, (sofar, link) =>
      sofar.or(link.image(direction, sofar).and(within)),
    );
  }

  stepInto(target: Valuation, sources: Bdd): Step {
    const { vocabulary } = this;
    for (const { changed, steps } of this.events) {
      const step = vocabulary.manager.scope(() => {
        const arrivals = steps.restrict(vocabulary.encoding.cube(changed, target, 'next'));
        if (arrivals.isFalse) return undefined;
        const found = vocabulary.endsOfStep(target, changed).source.and(arrivals).and(sources);
        return found.isFalse ? undefined : vocabulary.pickStep(found);
      });
      if (step) return step;
    }
    throw new RangeError('No event leads to the target');
  }

  restricted(condition: Bdd): TransitionRelation {
    const { manager, encoding, nextBits, currentBits } = this.vocabulary;
    const read = new Set(condition.support());
    const nextRead = nextBits.flatMap((bit, i) => (read.has(bit) ? [[bit, currentBits[i]] as const] : []));
    const events = this.events.map(({ changed, steps }) => {
      const changing = new Set(encoding.digitsOfAll(changed, 'next'));
      const kept = nextRead.filter(([bit]) => !changing.has(bit));
      const local = (): Bdd => (kept.length > 0 ? condition.rename(manager.renaming(kept)) : condition);
      return { changed, steps: manager.scope(() => steps.and(local())) };
    });
    return new EventRelation(
      this.vocabulary,
      events.filter(({ steps }) => !steps.isFalse),
      this.closureBy,
    );
  }
}
