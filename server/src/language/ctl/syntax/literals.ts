import { wrap, type WordType } from '../../../logic/types.js';
import { LIMITS } from '../../../protocol/limits.js';
import type { Span } from '../../../protocol/problem.js';
import { counted, quoted } from '../../../protocol/wording.js';
import { decimal } from '../../shared/large-numbers.js';
import { refuse, tooManyVariables } from '../wording.js';
import { NO_TERMS, type Literal } from './term.js';

const TRUTH_VALUES = new Map([
  ['TRUE', true],
  ['⊤', true],
  ['FALSE', false],
  ['⊥', false],
]);

const BASES = {
  b: { name: 'binary', prefix: '0b', digits: /^[01]+$/, bitsPerDigit: 1 },
  o: { name: 'octal', prefix: '0o', digits: /^[0-7]+$/, bitsPerDigit: 3 },
  d: { name: 'decimal', prefix: '', digits: /^\d+$/, bitsPerDigit: undefined },
  h: { name: 'hexadecimal', prefix: '0x', digits: /./, bitsPerDigit: 4 },
};

export function literalOf(text: string, span: Span): Literal {
  const node = { kind: 'literal', span, operands: NO_TERMS, temporal: false } as const;
  if (text.includes('_')) return { ...node, ...wordConstant(text, span) };
  return { ...node, value: TRUTH_VALUES.get(text) ?? decimal(text, span) };
}

function wordConstant(text: string, span: Span): { value: bigint; word: WordType } {
  const [, sign, letter, givenWidth, written] = /^0([us]?)(.)(\d*)_(.*)/.exec(text) as string[];
  const base = BASES[letter.toLowerCase() as keyof typeof BASES];
  const digits = written.replaceAll('_', '');
  const invalid = (reason: string): never => refuse(span, 'invalid-word', `${quoted(text)} ${reason}.`);
  if (!base.digits.test(digits)) invalid(`has a digit that is not ${base.name}`);
  const width = givenWidth
    ? BigInt(givenWidth)
    : BigInt(digits.length * (base.bitsPerDigit ?? invalid(`needs a width, as in \`0${sign}d8_${digits}\``)));
  const word = wordType(width, sign === 's', span);
  const value = BigInt(base.prefix + digits);
  // The largest signed decimal is there to be negated: `-0sd8_128`.
  const largest = word.signed && base === BASES.d ? 1n << (width - 1n) : (1n << width) - 1n;
  if (value > largest) invalid(`does not fit in ${counted(width, 'bit')}`);
  return { value: wrap(value, word), word };
}

/** `span` is where the width comes from. */
export function wordType(width: bigint, signed: boolean, span: Span): WordType {
  if (width < 1n) refuse(span, 'invalid-word', `A word has at least 1 bit, but this one would have ${width}.`);
  if (width > LIMITS.booleanVariables) tooManyVariables(span);
  return { sort: 'word', width: Number(width), signed };
}
