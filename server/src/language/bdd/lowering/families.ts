import { FAMILY_KINDS, isFamilyKind, type FamilyKind } from '../../../protocol/families.js';
import { errorAt, Refusal } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import { didYouMean } from '../../shared/suggestions.js';
import type { Identifier } from '../generated/ast.js';

/** The word after `size … as`. */
export function familyNamed(word: Identifier): FamilyKind {
  const { text } = word;
  if (isFamilyKind(text)) return text;
  const { hint, fixes } = didYouMean(text, spanOf(word), FAMILY_KINDS);
  const message = `\`${text}\` is no family of diagrams.${hint || ` The families are ${FAMILY_KINDS.join(', ')}.`}`;
  throw new Refusal(errorAt(spanOf(word), 'unknown-family', message, fixes));
}
