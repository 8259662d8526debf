import { groupsByKey } from '../../../logic/collections.js';
import type { Fix, Problem, Span } from '../../../protocol/problem.js';

/** A way to mend an error, which has yet to be tried. */
export interface Proposal {
  /** The likeliest first. Only the first that works is offered. */
  readonly variants: readonly Fix[];
  /** One error can hide others. Of those that show only after the fix, this tells which are its fault. */
  readonly answersFor: (error: Problem) => boolean;
  /** Whether it may cause errors that take diagrams to find. */
  readonly mayCauseFaults: boolean;
}

/** A statement, as far as names go. */
export interface Passage {
  readonly span: Span;
  readonly mentions: readonly string[];
  /** The names that stand for what it says. */
  readonly defines: readonly string[];
}

/** Tells whether an error is in a statement that depends on one of `names`, directly or through definitions. */
export function dependenceOn(names: readonly string[], passages: readonly Passage[]): Proposal['answersFor'] {
  const mentions = passages.flatMap((passage) => passage.mentions.map((name) => ({ name, passage })));
  const byName = groupsByKey(mentions, ({ name }) => name);
  const [reached, dependent] = [new Set(names), new Set<Passage>()];
  for (const name of reached) {
    for (const { passage } of byName.get(name) ?? []) {
      dependent.add(passage);
      for (const defined of passage.defines) reached.add(defined);
    }
  }
  return ({ span }) => [...dependent].some((other) => other.span.start <= span.end && span.start <= other.span.end);
}

/** Such a word is a slip for the constant. A variable of that name would let the error pass unseen. */
export function spellsTruthValue(word: string): boolean {
  return /^(true|false)$/i.test(word);
}

/** One for each spelling that the error suggests. */
export function respellings({ fixes = [] }: Problem, answersFor: Proposal['answersFor']): Proposal[] {
  return fixes.map((fix) => ({ variants: [fix], answersFor, mayCauseFaults: false }));
}
