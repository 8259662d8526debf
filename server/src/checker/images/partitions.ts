import type { Bdd } from '../../bdd/bdd.js';
import { groupBy } from '../../logic/collections.js';
import { conjunction } from '../encoding/conjunction.js';
import type { Workshop } from '../workshop.js';
import { cluster, flowOf, orderByBenefit, type Flow } from './clustering.js';
import { groupByDependency } from './dependency-groups.js';
import { scheduleByModule, type ModulePath } from './module-schedule.js';
import type { Vocabulary } from './vocabulary.js';

export type PartitionMethod = 'monolithic' | 'iwls95' | 'rtl' | 'group' | 'hierarchical';

/** The clusters of a relation, and the rule for the order in which an image takes them. */
export interface Partition {
  readonly clusters: readonly Bdd[];
  /** For each cluster. Only the hierarchical schedule reads them. */
  readonly modules: readonly ModulePath[];
  readonly schedule: (partition: Partition, flow: Flow) => readonly Bdd[];
  /** The schedule is made again whenever the variable order changes. */
  readonly followsOrder: boolean;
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
    const groups = {
      iwls95: () => [orderByBenefit(manager, conjuncts, flowOf(vocabulary, 'forward'))],
      rtl: () => groupBy(conjuncts, (conjunct) => moduleOf(conjunct).at(0)),
      group: () => groupByDependency(conjuncts),
      hierarchical: () => groupBy(conjuncts, (conjunct) => moduleOf(conjunct).join('.')),
    }[method]();
    return groups.flatMap((group) =>
      cluster(workshop, group).map((merged) => {
        modules.push(moduleOf(group[0]));
        return merged;
      }),
    );
  });
  const schedule: Partition['schedule'] = (of, flow) => {
    if (method === 'hierarchical') return scheduleByModule(manager, of, flow);
    return method === 'rtl' ? of.clusters : orderByBenefit(manager, of.clusters, flow);
  };
  return { clusters, modules, schedule, followsOrder: method === 'hierarchical' };
}

/** A conjunct belongs to the instance of the first variable whose next value it constrains. */
function moduleFinder({ encoding, nextBits }: Vocabulary): (conjunct: Bdd) => ModulePath {
  const isNext = new Set(nextBits);
  return (conjunct) => {
    const bit = conjunct.support().find((candidate) => isNext.has(candidate));
    return bit === undefined ? [] : encoding.bitOf(bit).variable.name.split('.').slice(0, -1);
  };
}
