import type { Problem, Span } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { insertion } from '../../shared/edits.js';
import { errorAt } from '../../shared/problem-list.js';
import { joinSpans } from '../../shared/source.js';
import { didYouMean, replacement } from '../../shared/suggestions.js';
import { expected, type Impasse } from '../../shared/syntax-errors.js';
import { kindOf, spanOfToken, type Token } from '../../shared/tokens.js';
import { minusInName } from '../wording.js';
import { HEADINGS } from './context.js';
import { foreignOperator, foreignWord, respelled } from './foreign-spellings.js';

/** What each rule of the grammar lacks when it cannot go on. */
const EXPECTATIONS: Partial<Record<string, [expectation: string, advice?: string]>> = {
  Operand: ['an expression'],
  TypeSpecifier: ['a type', 'Types look like `boolean`, `0..9`, `{on, off}` and `word[8]`.'],
  Identifier: ['a name'],
  Path: ['a name'],
  Selector: ['a name'],
  Integer: ['a number of steps', 'Bounds look like `EBF 0..3 p` and `F [0, 3] p`.'],
  Distance: ['`MIN [p, q]` or `MAX [p, q]`'],
  PslFormula: ['a formula'],
  Define: ['an expression'],
  ArrayLiteral: ['an expression'],
  Import: ['the name of a file'],
};

export function explainImpasse(impasse: Impasse): Problem | undefined {
  return (
    gluedMinus(impasse) ??
    foreignOperator(impasse) ??
    reservedWord(impasse) ??
    misspeltHeading(impasse) ??
    foreignWord(impasse) ??
    missingSemicolon(impasse) ??
    lackingPart(impasse)
  );
}

export function explainCharacter(character: string, span: Span): Problem | undefined {
  const advice = /[\p{L}\p{M}]/u.test(character)
    ? 'A name has only the letters A to Z, digits, and `_ $ # -`.'
    : undefined;
  return respelled(character, span) ?? (advice ? errorAt(span, 'unexpected-character', advice) : undefined);
}

/** The next section, where the parser can start afresh. */
export function resumeAfter({ tokens, index, rules }: Impasse): number | undefined {
  for (let i = rules.length > 0 ? index : index + 1; i < tokens.length; i++) {
    if (HEADINGS.has(kindOf(tokens[i])) && !isUsedAsName(tokens, i)) return i;
  }
  return undefined;
}

function gluedMinus({ found, previous }: Impasse): Problem | undefined {
  if (!found || !previous || kindOf(previous) !== 'ID' || !previous.image.includes('-')) return undefined;
  const { image } = previous;
  const span = spanOfToken(previous);
  if (image.includes('--')) return minusInName(span, image, image.replace('--', ' --'));
  if (!image.endsWith('-')) return undefined;
  const name = image.slice(0, -1);
  if (found.image === '>') return minusInName(joinSpans(span, spanOfToken(found)), image, `${name} -> `);
  return minusInName(span, image, `${name} -`);
}

function reservedWord({ tokens, index, rules }: Impasse): Problem | undefined {
  const wantsName = ['Identifier', 'Path', 'Selector'].includes(rules.at(-1) ?? '');
  const token = [index, index - 1]
    .filter((i) => i in tokens && isReserved(tokens[i]))
    .find((i) => isUsedAsName(tokens, i) || (i === index && wantsName && !HEADINGS.has(kindOf(tokens[i]))));
  if (token === undefined) return undefined;
  const message = `${quoted(tokens[token].image)} is a reserved word, so it cannot be a name. Choose another.`;
  return errorAt(spanOfToken(tokens[token]), 'reserved-word', message);
}

function isReserved(token: Token): boolean {
  return (
    /^[a-z]/i.test(token.image) && kindOf(token) === token.image && !['esac', 'TRUE', 'FALSE'].includes(token.image)
  );
}

/** Whether the token at `i` is declared, or listed between braces. */
function isUsedAsName(tokens: readonly Token[], i: number): boolean {
  const [before, after] = [i - 1, i + 1].map((at) => (at in tokens ? kindOf(tokens[at]) : ''));
  if (['{', ','].includes(before)) return [',', '}', ';'].includes(after);
  return (
    (before === ';' || HEADINGS.has(before)) &&
    (after.startsWith(':') || (after === '{' && !HEADINGS.has(kindOf(tokens[i]))))
  );
}

/** A word that starts a statement and gets no further may be a slip for a keyword. */
function misspeltHeading({ tokens, index, rules }: Impasse): Problem | undefined {
  const startsStatement = ['Declaration', 'Define', 'Assign', 'KripkeState'].includes(rules.at(-1) ?? '');
  const at = rules.length === 0 ? index : startsStatement ? index - 1 : -1;
  if (!(at in tokens) || kindOf(tokens[at]) !== 'ID') return undefined;
  if (startsStatement && ![';', ...HEADINGS].includes(kindOf(tokens[at - 1]))) return undefined;
  const { image } = tokens[at];
  const span = spanOfToken(tokens[at]);
  if (image === 'FUN')
    return errorAt(span, 'not-supported', '`FUN` belongs to nuXmv. Only finite models can be checked.');
  const { hint, fixes } = didYouMean(image, span, HEADINGS);
  if (!hint || HEADINGS.has(image)) return undefined;
  return errorAt(span, 'syntax', `${quoted(image)} is not a keyword.${hint}`, fixes);
}

function missingSemicolon({ found, previous, required }: Impasse): Problem | undefined {
  if (required !== ';' || !previous) return undefined;
  const onSameLine = found !== undefined && found.startLine === previous.endLine;
  if (onSameLine && !['esac', ...HEADINGS].includes(kindOf(found))) return undefined;
  const span = spanOfToken(previous);
  const fix = { title: 'Add `;`', edits: [insertion(span.end, ';')] };
  return errorAt(span, 'syntax', `A \`;\` is missing after ${quoted(previous.image)}.`, [fix]);
}

function lackingPart(impasse: Impasse): Problem | undefined {
  const { found, previous, required, rules } = impasse;
  const rule = rules.at(-1) ?? '';
  if (found && rules.length === 0) return strayToken(impasse, found);
  if (found && required === ':=' && [':', '='].includes(found.image)) {
    const advice = found.image === ':' ? 'Variables are declared under `VAR`.' : '';
    return { ...expected(impasse, '`:=`', advice), fixes: [replacement(spanOfToken(found), ':=')] };
  }
  if (required === ':' && rule === 'Declaration') {
    const advice = found?.image === ',' ? 'Declare each variable by itself.' : 'Values are given under `ASSIGN`.';
    return expected(impasse, '`:` and a type', advice);
  }
  if (required === '}') return expected(impasse, '`,` or `}`');
  if (required === ';')
    return expected(
      impasse,
      ['KripkeState', 'TraceLine', 'ConstantsSection'].includes(rule) ? '`,` or `;`' : 'an operator or `;`',
    );
  if (rule === 'Operand' && previous && ['A', 'E'].includes(kindOf(previous))) {
    const [all, until] = [`${previous.image}G p`, `${previous.image} [p U q]`];
    return expected(
      impasse,
      '`[`',
      `A path quantifier and its operator are written as in \`${all}\` and \`${until}\`.`,
    );
  }
  if (required === ')' || required === ']') return expected(impasse, `an operator or \`${required}\``);
  if (required !== undefined && !/^[A-Z_]{2,}$/.test(required)) return undefined;
  const [expectation, advice] = EXPECTATIONS[rule] ?? [];
  return expectation === undefined ? undefined : expected(impasse, expectation, advice);
}

/** A token after a section that could have ended. */
function strayToken(impasse: Impasse, found: Token): Problem {
  const { previous, tokens, index } = impasse;
  if (!previous) return errorAt(spanOfToken(found), 'syntax', 'A model starts with `MODULE main`, or with `KRIPKE`.');
  if (['init', 'next'].includes(kindOf(found))) return expected(impasse, '`ASSIGN`', 'Assignments stand under it.');
  const heading = tokens.slice(0, index).findLast((token) => HEADINGS.has(kindOf(token)))?.image;
  if (heading === 'TRACE') return expected(impasse, '`STATE`, `INPUT` or `LOOP`');
  if (heading === 'KRIPKE') return expected(impasse, 'the name of a state', 'A name starts with a letter, as in `q0`.');
  const following = tokens.at(index + 1)?.image;
  if (following === ':') return expected(impasse, '`VAR`', 'Variables are declared under it.');
  if (following === ':=') return expected(impasse, '`DEFINE` or `ASSIGN`', 'What has `:=` stands under one of them.');
  const expectation = kindOf(previous) === ';' ? 'a new section' : 'an operator or a new section';
  return expected(impasse, expectation, 'Each constraint and each property has its own keyword, such as `SPEC`.');
}
