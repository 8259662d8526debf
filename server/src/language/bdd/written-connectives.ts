import type { Connective, WrittenConnectives } from '../../logic/connectives.js';
import type { Phrase } from '../../logic/formula-file.js';
import type { Source } from '../shared/source.js';
import type { Expanded, Instance } from './lowering/formulas.js';
import { isFormula } from './lowering/values.js';
import type { Level } from './operators.js';
import { spanOfTerm, type Term } from './terms.js';

const CONNECTIVES = new Set<Level>(['and', 'or', 'xor', 'implies', 'iff']);

/**
 * The chains among `parts`, of which the last wins where several mean the same. One with a constant operand is left
 * out, since it may have been folded to another of its operands.
 */
export function writtenConnectives(
  parts: readonly Expanded[],
  instanceOf: (part: Expanded) => Instance | undefined,
  source: Source,
): WrittenConnectives {
  const phraseOf = (term: Term, chain: Term): Phrase | undefined => {
    const instance = instanceOf(term);
    // Where the first expansion of a chain was given up half way, its operands were first seen in another.
    if (!instance || instance.frame !== instanceOf(chain)?.frame) return undefined;
    const { meaning } = instance;
    if (!isFormula(meaning) || meaning.op === 'constant') return undefined;
    return { expression: meaning, text: source.oneLine(spanOfTerm(term)) };
  };
  return new Map(
    parts.flatMap((part) => {
      if (part.$type !== 'Chain' || !CONNECTIVES.has(part.level)) return [];
      const [whole, ...operands] = [part, ...part.operands].map((term) => phraseOf(term, part));
      if (!whole || !operands.every((operand) => operand !== undefined)) return [];
      return [[whole.expression, { connective: part.level as Connective, operands }] as const];
    }),
  );
}
