import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation } from '../../logic/expression.js';
import type { Workshop } from '../workshop.js';
import { cluster, orderByBenefit, type Flow } from './clustering.js';
import type { Direction, Step, TransitionRelation } from './relation.js';
import type { Vocabulary } from './vocabulary.js';

/** One link of an image: conjoin a cluster, and quantify the bits that no later cluster reads. */
interface Stage {
  readonly cluster: Bdd;
  readonly quantified: Bdd;
}

/** A relation that is a conjunction of clusters, and is never built whole. It lasts as long as the present scope. */
export class ConjunctiveRelation implements TransitionRelation {
  private readonly hold: (bdd: Bdd) => Bdd;
  private readonly schedules: Partial<Record<Direction, readonly Stage[]>> = {};

  private constructor(
    private readonly workshop: Workshop,
    private readonly vocabulary: Vocabulary,
    private readonly clusters: readonly Bdd[],
  ) {
    this.hold = workshop.manager.holder();
  }

  static of(workshop: Workshop, vocabulary: Vocabulary, conjuncts: () => readonly Bdd[]): ConjunctiveRelation {
    const clusters = workshop.manager.scope(() => cluster(workshop, conjuncts(), flowOf(vocabulary, 'forward')));
    return new ConjunctiveRelation(workshop, vocabulary, clusters);
  }

  image(direction: Direction, states: Bdd): Bdd {
    const { manager, toNext, toCurrent } = this.vocabulary;
    const stages = (this.schedules[direction] ??= manager.scope(() => this.schedule(direction)));
    const product = (start: Bdd): Bdd =>
      manager.fold(stages, start, (sofar, { cluster, quantified }) => sofar.andExists(cluster, quantified));
    return manager.scope(() =>
      direction === 'forward' ? product(states).rename(toCurrent) : product(states.rename(toNext)),
    );
  }

  stepInto(target: Valuation, sources: Bdd): Step {
    const { vocabulary } = this;
    const { manager } = vocabulary;
    return manager.scope(() => {
      const { source, next } = vocabulary.endsOfStep(target, vocabulary.changingVariables);
      const conditions = this.clusters.map((cluster) => cluster.restrict(next));
      return vocabulary.pickStep(conditions.reduce((steps, condition) => steps.and(condition), sources.and(source)));
    });
  }

  restricted(condition: Bdd): TransitionRelation {
    return new ConjunctiveRelation(this.workshop, this.vocabulary, [condition.copy(), ...this.clusters]);
  }

  private schedule(direction: Direction): Stage[] {
    const { manager } = this.vocabulary;
    const flow = flowOf(this.vocabulary, direction);
    const clusters = this.clusters.length > 0 ? orderByBenefit(this.workshop, this.clusters, flow) : [manager.true];
    const lastReader = new Map<number, number>();
    clusters.forEach((cluster, stage) => cluster.support().forEach((bit) => lastReader.set(bit, stage)));
    const bitsByStage = clusters.map((): number[] => []);
    for (const bit of flow.quantified) bitsByStage[lastReader.get(bit) ?? 0].push(bit);
    return clusters.map((cluster, i) => ({ cluster, quantified: this.hold(manager.variableSet(bitsByStage[i])) }));
  }
}

function flowOf({ currentBits, nextBits, inputBits }: Vocabulary, direction: Direction): Flow {
  const [from, to] = direction === 'forward' ? [currentBits, nextBits] : [nextBits, currentBits];
  return { quantified: new Set([...from, ...inputBits]), introduced: new Set(to) };
}
