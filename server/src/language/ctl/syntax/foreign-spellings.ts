import type { Problem, Span } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { errorAt } from '../../shared/problem-list.js';
import { joinSpans } from '../../shared/source.js';
import { replacement } from '../../shared/suggestions.js';
import type { Impasse } from '../../shared/syntax-errors.js';
import { kindOf, spanOfToken, type Token } from '../../shared/tokens.js';
import { HEADINGS } from './context.js';

/** How other languages write it, and how this one does. */
const FOREIGN = new Map(
  Object.entries({
    '==': '=',
    '&&': '&',
    '||': '|',
    '=>': '->',
    '<=>': '<->',
    '<>': '!=',
    '/=': '!=',
    '=<': '<=',
    '//': '--',
    '[]': 'G',
    '~': '!',
    '^': 'xor',
    '%': 'mod',
    not: '!',
    NOT: '!',
    and: '&',
    AND: '&',
    or: '|',
    OR: '|',
    XOR: 'xor',
    MOD: 'mod',
    '≠': '!=',
    '≤': '<=',
    '≥': '>=',
    '⇒': '->',
    '⇔': '<->',
    '∈': 'in',
    '∪': 'union',
    '∗': '*',
    '×': '*',
    '—': '--',
    '□': 'G',
    '◇': 'F',
    '◊': 'F',
    '○': 'X',
  }),
);

export function foreignOperator({ tokens, index, found, previous }: Impasse): Problem | undefined {
  if (!found) return undefined;
  const following = tokens.at(index + 1);
  if (found.image === '/' && following?.image === '*') {
    return errorAt(
      spanOfToken(found),
      'syntax',
      'A comment runs from `--` to the end of its line, or from `/--` to `--/`.',
    );
  }
  // Where an operand should start, `<>` is a diamond and not a comparison.
  if (found.image === '<' && following?.image === '>') {
    return respelled('<>', joinSpans(spanOfToken(found), spanOfToken(following)), 'F');
  }
  const pair = (first?: Token, second?: Token): Problem | undefined =>
    first && second && spanOfToken(first).end === second.startOffset
      ? respelled(first.image + second.image, joinSpans(spanOfToken(first), spanOfToken(second)))
      : undefined;
  return pair(previous, found) ?? pair(found, following) ?? respelled(found.image, spanOfToken(found));
}

export function respelled(written: string, span: Span, meant = FOREIGN.get(written)): Problem | undefined {
  if (!meant) return undefined;
  const text = /^\w/.test(meant) && !/^\w/.test(written) ? ` ${meant} ` : meant;
  const fix = { ...replacement(span, meant), edits: [{ span, text }] };
  return errorAt(span, 'syntax', `In this language, ${quoted(written)} is written ${quoted(meant)}.`, [fix]);
}

/** A name or a type that goes no further, where another language would go on: `not p`, `ag p`, `AGEF p`, `x'`. */
export function foreignWord({ found, previous, rules }: Impasse): Problem | undefined {
  if (!previous) return undefined;
  const { image } = previous;
  const span = spanOfToken(previous);
  if (image === 'bool' && rules.includes('TypeSpecifier')) return respelled(image, span, 'boolean');
  if (kindOf(previous) !== 'ID' || !found || HEADINGS.has(kindOf(found))) return undefined;
  if (found.image === "'")
    return errorAt(span, 'syntax', `The next value of ${quoted(image)} is written ${quoted(`next(${image})`)}.`);
  if (image === 'if')
    return errorAt(span, 'syntax', 'There is no `if`. Write `c ? a : b`, or `case c : a; TRUE : b; esac`.');
  if (!/^[\w!]/.test(found.image)) return undefined;
  if (/^([AE][XFG])+$/i.test(image)) return respelled(image, span, image.toUpperCase().replace(/..(?=.)/g, '$& '));
  return respelled(image, span);
}
