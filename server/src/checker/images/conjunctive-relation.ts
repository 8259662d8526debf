import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation } from '../../logic/expression.js';
import { conjunction } from '../encoding/conjunction.js';
import { flowOf, type Flow } from './clustering.js';
import type { Partition } from './partitions.js';
import type { Direction, Step, TransitionRelation } from './relation.js';
import type { Vocabulary } from './vocabulary.js';

/** One link of an image: conjoin a cluster, and quantify the bits that no later cluster reads. */
interface Stage {
  readonly cluster: Bdd;
  readonly quantified: Bdd;
}

/** A relation that is a conjunction of clusters. It lasts as long as the present scope. */
export class ConjunctiveRelation implements TransitionRelation {
  private readonly inOwnScope: <Result>(body: () => Result) => Result;
  private schedules: Partial<Record<Direction, readonly Stage[]>> = {};
  private scheduledAfter = 0;
  private images = 0;

  /** It owns the clusters' handles. Steps from outside `care` may be wrong. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private partition: Partition,
    private readonly care = vocabulary.manager.true,
  ) {
    this.inOwnScope = vocabulary.manager.presentScope();
  }

  image(direction: Direction, states: Bdd): Bdd {
    const { manager, toNext, toCurrent } = this.vocabulary;
    const product = (start: Bdd): Bdd =>
      manager.fold(this.stages(direction), start, (sofar, { cluster, quantified }) =>
        sofar.andExists(cluster, quantified),
      );
    return manager.scope(() =>
      direction === 'forward' ? product(states).rename(toCurrent) : product(this.smaller(states).rename(toNext)),
    );
  }

  stepInto(target: Valuation, sources: Bdd): Step {
    const { vocabulary } = this;
    return vocabulary.manager.scope(() => {
      const { source, next } = vocabulary.endsOfStep(target, vocabulary.changingVariables);
      const conditions = this.partition.clusters.map((cluster) => cluster.restrict(next));
      return vocabulary.pickStep(conditions.reduce((steps, condition) => steps.and(condition), sources.and(source)));
    });
  }

  restricted(condition: Bdd): TransitionRelation {
    const { clusters, modules } = this.partition;
    const partition = {
      ...this.partition,
      clusters: [condition, ...clusters].map((cluster) => cluster.copy()),
      modules: [[], ...modules],
    };
    return new ConjunctiveRelation(this.vocabulary, partition, this.care);
  }

  simplified(care: Bdd): TransitionRelation {
    const clusters = this.partition.clusters.map((cluster) => this.smaller(cluster, care));
    return new ConjunctiveRelation(this.vocabulary, { ...this.partition, clusters }, care);
  }

  whole(): Bdd {
    const { manager, inputBits } = this.vocabulary;
    return manager.scope(() => conjunction(manager, this.partition.clusters).exists(manager.variableSet(inputBits)));
  }

  private smaller(bdd: Bdd, care = this.care): Bdd {
    if (care.isTrue) return bdd.copy();
    return this.vocabulary.manager.scope(() => {
      const simplified = bdd.simplify(care);
      return simplified.size() < bdd.size() ? simplified : bdd.copy();
    });
  }

  private stages(direction: Direction): readonly Stage[] {
    const { reorderingSteps } = this.vocabulary.manager.statistics;
    const { coarsening, clusters, followsOrder } = this.partition;
    if (coarsening && ++this.images > coarsening.afterImages && clusters.length > 1) {
      this.partition = this.inOwnScope(() => coarsening.coarsen(this.partition));
      for (const cluster of clusters) cluster.release();
      this.dropSchedules();
    }
    if (followsOrder && this.scheduledAfter !== reorderingSteps) this.dropSchedules();
    this.scheduledAfter = reorderingSteps;
    return (this.schedules[direction] ??= this.schedule(flowOf(this.vocabulary, direction)));
  }

  private dropSchedules(): void {
    for (const { quantified } of Object.values(this.schedules).flat()) quantified.release();
    this.schedules = {};
  }

  private schedule(flow: Flow): Stage[] {
    const { manager } = this.vocabulary;
    const clusters =
      this.partition.clusters.length > 0 ? this.partition.schedule(this.partition, flow) : [manager.true];
    const lastReader = new Map<number, number>();
    clusters.forEach((cluster, stage) => cluster.support().forEach((bit) => lastReader.set(bit, stage)));
    const bitsByStage = clusters.map((): number[] => []);
    for (const bit of flow.quantified) bitsByStage[lastReader.get(bit) ?? 0].push(bit);
    return clusters.map((cluster, i) => ({
      cluster,
      quantified: this.inOwnScope(() => manager.variableSet(bitsByStage[i])),
    }));
  }
}
