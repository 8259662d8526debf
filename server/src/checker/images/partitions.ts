import type { Bdd } from '../../bdd/bdd.js';
import { groupBy } from '../../logic/collections.js';
import { conjunction } from '../encoding/conjunction.js';
import type { Workshop } from '../workshop.js';
import { cluster, flowOf, orderByBenefit, type Flow } from './clustering.js';
import { groupByDependency } from './dependency-groups.js';
import { scheduleByModule, type ModulePath } from './module-schedule.js';
import type { Vocabulary } from './vocabulary.js';

/** `adaptive` is `iwls95` with clusters that grow as they are used. */
export type PartitionMethod = 'monolithic' | 'iwls95' | 'adaptive' | 'rtl' | 'group' | 'hierarchical';

const CLUSTER_NODES = 2500;
/** Clusters may grow by this factor, each time that the images have. */
const GROWTH = 8;
const NODES_FOR_AN_IMAGE = 800;

/** The clusters of a relation, and the rule for the order in which an image takes them. */
export interface Partition {
  readonly clusters: readonly Bdd[];
  /** For each cluster. Only the hierarchical schedule reads them. */
  readonly modules: readonly ModulePath[];
  readonly schedule: (partition: Partition, flow: Flow) => readonly Bdd[];
  /** The schedule is made again whenever the variable order changes. */
  readonly followsOrder: boolean;
  /** Larger clusters cost more to build and less to use, so they pay once this many images have been computed. */
  readonly coarsening?: { readonly afterImages: number; readonly coarsen: (partition: Partition) => Partition };
}

/** Every method but `monolithic` and `iwls95` is from Stangier's thesis. The clusters belong to the present scope. */
export function partition(
  workshop: Workshop,
  vocabulary: Vocabulary,
  method: PartitionMethod,
  makeConjuncts: () => readonly Bdd[],
): Partition {
  const { manager } = workshop;
  const modules: ModulePath[] = [];
  const clusters = manager.scope(() => {
    const conjuncts = makeConjuncts();
    if (method === 'monolithic') return [conjunction(manager, conjuncts)];
    const moduleOf = moduleFinder(vocabulary);
    const byBenefit = (): Bdd[][] => [orderByBenefit(manager, conjuncts, flowOf(vocabulary, 'forward'))];
    const groups = {
      iwls95: byBenefit,
      adaptive: byBenefit,
      rtl: () => groupBy(conjuncts, (conjunct) => moduleOf(conjunct).at(0)),
      group: () => groupByDependency(conjuncts),
      hierarchical: () => groupBy(conjuncts, (conjunct) => moduleOf(conjunct).join('.')),
    }[method]();
    return groups.flatMap((group) =>
      cluster(workshop, group, CLUSTER_NODES).map((merged) => {
        modules.push(moduleOf(group[0]));
        return merged;
      }),
    );
  });
  const schedule: Partition['schedule'] = (of, flow) => {
    if (method === 'hierarchical') return scheduleByModule(manager, of, flow);
    return method === 'rtl' ? of.clusters : orderByBenefit(manager, of.clusters, flow);
  };
  const coarsening = (mostNodes: number): Partition['coarsening'] => ({
    afterImages: mostNodes / NODES_FOR_AN_IMAGE,
    coarsen: (fine) => ({
      ...fine,
      clusters: manager.scope(() => cluster(workshop, schedule(fine, flowOf(vocabulary, 'forward')), mostNodes)),
      coarsening: coarsening(GROWTH * mostNodes),
    }),
  });
  return {
    clusters,
    modules,
    schedule,
    followsOrder: method === 'hierarchical',
    ...(method === 'adaptive' && { coarsening: coarsening(GROWTH * CLUSTER_NODES) }),
  };
}

/** A conjunct belongs to the instance of the first variable whose next value it constrains. */
function moduleFinder({ encoding, nextBits }: Vocabulary): (conjunct: Bdd) => ModulePath {
  const isNext = new Set(nextBits);
  return (conjunct) => {
    const bit = conjunct.support().find((candidate) => isNext.has(candidate));
    return bit === undefined ? [] : encoding.bitOf(bit).variable.name.split('.').slice(0, -1);
  };
}
