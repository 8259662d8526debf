import type { Problem, Span } from '../../protocol/problem.js';
import { errorAt } from '../shared/problem-list.js';
import { didYouMean, replacement } from '../shared/suggestions.js';
import { expected, type Impasse } from '../shared/syntax-errors.js';
import { kindOf, spanOfToken, type Token } from '../shared/tokens.js';
import { CONNECTIVE_WORDS, PROPERTY_WORDS, STATEMENT_WORDS, TRUTH_WORDS, isKeyword, isWord } from './keywords.js';
import { endsOperand } from './statement-ends.js';

/** By the rule and the token that it lacks. */
const ADVICE: Readonly<Record<string, string | undefined>> = {
  'Conditional then': 'Write `if c then f else g`.',
  'Conditional else': 'An `if` needs both arms. For one alone, write `c -> f`.',
  'Quantifier :': 'Write `exists a, b: f`.',
  'Aggregate :': 'Write `all i in 1..n: f`.',
  'Loop in': 'Write `i in 1..n`. To quantify over a variable, write `forall a: f` or `exists a: f`.',
  'Definition =': 'Write `let name = formula`.',
  'ImportStatement as': 'Write `import "file" as name`.',
  'Setting =': 'Write `eval f at a = true, b = false`.',
};

export function explainImpasse(impasse: Impasse): Problem {
  const { found, previous, required, rules } = impasse;
  if (found && kindOf(found) === '?') {
    const message = '`?` is the unknown value in `eval f at a = ?`. A choice is written `if c then f else g`.';
    return errorAt(spanOfToken(found), 'syntax', message);
  }
  if (required === 'ID') {
    return expected(impasse, 'a name', found && TRUTH_WORDS.has(found.image) ? 'A truth value cannot be a name.' : '');
  }
  if (previous && kindOf(previous) === '.') {
    return expected(impasse, 'a name', 'A name that is no plain word goes in quotes, as in `m."22"`.');
  }
  if (required === 'STRING') return expected(impasse, 'a file name in double quotes');
  if (!previous || !endsOperand(kindOf(previous))) return missingOperand(impasse);
  const rule = rules.at(-1);
  if (found && ['==', '|=', '⊨'].includes(kindOf(found)) && rule !== 'Definition') return misplacedRelation(found);
  const slip = misspeltKeyword(impasse);
  if (slip) return slip;
  if (required === ')' || required === ']') return expected(impasse, `an operator or \`${required}\``);
  if (required !== undefined && required !== ';')
    return expected(impasse, `\`${required}\``, ADVICE[`${rule} ${required}`]);
  const isDeclaration = kindOf(statementStart(impasse)) === 'var';
  return expected(
    impasse,
    `${isDeclaration ? 'a comma' : 'an operator'} or the end of the line`,
    keywordAdvice(impasse),
  );
}

function missingOperand(impasse: Impasse): Problem {
  const { found, previous, rules } = impasse;
  const advice =
    found && isKeyword(kindOf(found)) ? `To use \`${found.image}\` as a name, declare it with \`var\`.` : '';
  if (!previous || kindOf(previous) === ';')
    return expected({ ...impasse, previous: undefined }, 'a statement', advice);
  if (['order', 'over', 'at', 'with'].includes(kindOf(previous))) return expected(impasse, 'a variable', advice);
  const inRange = rules.includes('Loop') || rules.includes('VariableDeclaration');
  return expected(impasse, inRange ? 'a number' : 'a formula', advice);
}

function misplacedRelation(found: Token): Problem {
  const instead = kindOf(found) === '==' ? '`<->` between formulas and `=` between numbers' : '`->`';
  const message = `\`${found.image}\` splits a plain \`check\` into its two sides, once. Anywhere else, write ${instead}.`;
  return errorAt(spanOfToken(found), 'syntax', message);
}

/** Two words in a row, as in `chekc valid f` or `a AND b`. */
function misspeltKeyword({ tokens, index, found, previous }: Impasse): Problem | undefined {
  const before = index > 1 ? kindOf(tokens[index - 2]) : ';';
  const opening = before === ';' ? STATEMENT_WORDS : before === 'check' ? PROPERTY_WORDS : [];
  const suspects = [
    { token: previous, keywords: [...opening, 'not', 'exists', 'forall'] },
    { token: found, keywords: CONNECTIVE_WORDS },
  ];
  for (const { token, keywords } of suspects) {
    if (!token || !found?.image || kindOf(token) !== 'ID' || isKeyword(token.image)) continue;
    const span = spanOfToken(token);
    const { hint, fixes } = didYouMean(token.image, span, keywords);
    // Most short names are one edit away from some keyword.
    const isLikely = token.image.length > 3 || isKeyword(token.image.toLowerCase());
    if (hint && isLikely) return errorAt(span, 'syntax', `\`${token.image}\` is not a keyword.${hint}`, fixes);
  }
  return undefined;
}

function keywordAdvice({ previous }: Impasse): string {
  const wasDemoted = previous && isWord(previous) && isKeyword(previous.image) && !TRUTH_WORDS.has(previous.image);
  return wasDemoted ? `\`${previous.image}\` is read as a name here, since the keyword does not fit.` : '';
}

function statementStart({ tokens, index }: Impasse): Token {
  let start = index - 1;
  while (start > 0 && kindOf(tokens[start - 1]) !== ';') start--;
  return tokens[start];
}

/** What other notations and word processors have in the place of our symbols. */
const LOOKALIKES: Readonly<Record<string, string | undefined>> = {
  '⇒': '->',
  '⟹': '->',
  '⟶': '->',
  '⊃': '->',
  '⇔': '<->',
  '⟺': '<->',
  '⟷': '<->',
  '≡': '<->',
  '·': '&',
  '⋅': '&',
  '⊻': '^',
  '−': '-',
  '–': '-',
  '×': '*',
  '%': ' mod ',
  '#': '//',
};

export function explainCharacter(character: string, span: Span): Problem | undefined {
  const refuse = (advice: string): Problem =>
    errorAt(span, 'unexpected-character', `\`${character}\` has no meaning here. ${advice}`);
  if ("'′’".includes(character)) return refuse('Negation is written `!a`, and a name cannot have a prime.');
  const meant = LOOKALIKES[character];
  if (meant === undefined) return undefined;
  return { ...refuse(`Did you mean \`${meant.trim()}\`?`), fixes: [replacement(span, meant)] };
}
