import type { Bdd } from '../../bdd/bdd.js';
import type { BddManager } from '../../bdd/manager.js';
import type { Workshop } from '../workshop.js';
import type { Direction } from './relation.js';
import type { Vocabulary } from './vocabulary.js';

/** The bits that an image quantifies away, and those that it brings in. */
export interface Flow {
  readonly quantified: ReadonlySet<number>;
  readonly introduced: ReadonlySet<number>;
}

export function flowOf({ currentBits, nextBits, inputBits }: Vocabulary, direction: Direction): Flow {
  const [from, to] = direction === 'forward' ? [currentBits, nextBits] : [nextBits, currentBits];
  return { quantified: new Set([...from, ...inputBits]), introduced: new Set(to) };
}

/** Merges neighbours for as long as the product has at most `mostNodes` nodes. */
export function cluster(workshop: Workshop, conjuncts: readonly Bdd[], mostNodes: number): Bdd[] {
  const clusters: Bdd[] = [];
  for (const conjunct of conjuncts) {
    const last = clusters.at(-1);
    const mayFit = last && last.size() + conjunct.size() <= mostNodes;
    const merged = mayFit ? workshop.attempt(16 * mostNodes, () => last.and(conjunct)) : undefined;
    if (merged && merged.size() <= mostNodes) {
      clusters.pop()?.release();
      clusters.push(merged);
    } else {
      merged?.release();
      clusters.push(conjunct.copy());
    }
  }
  return clusters;
}

/**
 * The order of Ranjan, Aziz, Brayton, Plessier and Pixley (IWLS95). It greedily puts first the conjunct after which most
 * bits can be quantified, and which brings in fewest.
 */
export function orderByBenefit(manager: BddManager, conjuncts: readonly Bdd[], flow: Flow): Bdd[] {
  const candidates = conjuncts.map((bdd) => {
    const support = bdd.support();
    const quantified = support.filter((bit) => flow.quantified.has(bit));
    const introduced = support.filter((bit) => flow.introduced.has(bit));
    const depth = manager.levelOf(quantified.at(-1) ?? manager.order[0]) || 0;
    return { bdd, quantified, introduced, depth, lastReaderOf: 0, unseen: introduced.length };
  });
  type Candidate = (typeof candidates)[number];
  const readers = new Map<number, Set<Candidate>>();
  for (const candidate of candidates) {
    for (const bit of [...candidate.quantified, ...candidate.introduced]) {
      readers.set(bit, (readers.get(bit) ?? new Set<Candidate>()).add(candidate));
    }
  }
  const noteLastReader = (bit: number): void => {
    const remaining = readers.get(bit);
    if (remaining?.size === 1) for (const reader of remaining) reader.lastReaderOf++;
  };
  flow.quantified.forEach(noteLastReader);

  const benefit = ({ quantified, lastReaderOf, unseen, depth }: Candidate): number =>
    (6 * lastReaderOf) / (quantified.length || 1) +
    quantified.length / (flow.quantified.size || 1) -
    unseen / (flow.introduced.size || 1) +
    (2 * depth) / (manager.order.length || 1);

  const ordered: Bdd[] = [];
  while (candidates.length > 0) {
    let best = 0;
    for (let i = 1; i < candidates.length; i++) if (benefit(candidates[i]) > benefit(candidates[best])) best = i;
    const [chosen] = candidates.splice(best, 1);
    ordered.push(chosen.bdd);
    for (const bit of chosen.quantified) {
      readers.get(bit)?.delete(chosen);
      noteLastReader(bit);
    }
    for (const bit of chosen.introduced) {
      for (const reader of readers.get(bit) ?? []) reader.unseen--;
      readers.delete(bit);
    }
  }
  return ordered;
}
