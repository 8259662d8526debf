import type { Bdd } from '../../bdd/bdd.js';
import type { Workshop } from '../workshop.js';
import type { Direction } from './relation.js';
import type { Vocabulary } from './vocabulary.js';

/**
 * `start` and all that `steps` lead to, or from, inside `within`. Each round doubles the length of the paths that the
 * relation covers, so a counter of n bits takes n rounds and not 2^n.
 */
export function closureBySquaring(
  workshop: Workshop,
  vocabulary: Vocabulary,
  steps: Bdd,
  direction: Direction,
  start: Bdd,
  within: Bdd,
): Bdd {
  const { manager, encoding, currentBits, nextBits, toNext, toCurrent } = vocabulary;
  const middleBits = encoding.spareBits(nextBits);
  const [firstHalf, secondHalf] = [nextBits, currentBits].map((bits) =>
    manager.renaming(bits.map((bit, i) => [bit, middleBits[i]])),
  );
  const middle = manager.variableSet(middleBits);
  const paths = workshop.fixpoint(steps.and(direction === 'forward' ? within.rename(toNext) : within), (shorter) =>
    shorter.or(shorter.rename(firstHalf).andExists(shorter.rename(secondHalf), middle)),
  );
  return start.or(
    direction === 'forward'
      ? start.andExists(paths, manager.variableSet(currentBits)).rename(toCurrent)
      : start.rename(toNext).andExists(paths, manager.variableSet(nextBits)),
  );
}
