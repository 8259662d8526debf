import { kindOf, retype, spanOfToken, type Token, type TokenType } from '../../shared/tokens.js';

type TokenTypes = Readonly<Record<string, TokenType>>;

/** The keywords that start a heading or a section. */
export const HEADINGS = new Set(
  `MODULE KRIPKE IMPORT TRACE VAR IVAR FROZENVAR DEFINE MDEFINE CONSTANTS ISA ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE
   COMPASSION SPEC CTLSPEC LTLSPEC INVARSPEC PSLSPEC COMPUTE`.split(/\s+/),
);

/** NuSMV has none of these keywords, so each is a name wherever NuSMV could read it as one. */
const ADDED = new Set(['KRIPKE', 'IMPORT', 'AS', 'TRACE', 'FORBIDDEN', 'STATE', 'INPUT', 'LOOP', 'W']);
const OPERAND_ENDS = new Set('ID NUMBER WORD_CONSTANT TRUE FALSE ⊤ ⊥ self esac ) ] }'.split(' '));
const EMPTY_SECTIONS = new Set(['KRIPKE', 'VAR', 'IVAR', 'FROZENVAR', 'DEFINE', 'MDEFINE', 'ASSIGN']);

export function endsOperand(kind: string): boolean {
  return OPERAND_ENDS.has(kind);
}

/** Settles the tokens whose meaning depends on their neighbours. */
export function refineTokens(raw: Token[], types: TokenTypes, text: string): Token[] {
  const tokens = text.includes('PSLSPEC') ? joinPslFormulas(raw, types, text) : raw;
  let heading = '';
  // The signals of a circuit have names such as `A` and `in`, which its user cannot change.
  const hasImports = tokens.some((token) => kindOf(token) === 'IMPORT');
  tokens.forEach((token, i) => {
    const isField = hasImports && i > 0 && kindOf(tokens[i - 1]) === '.' && /^[a-z]/i.test(token.image);
    if (isField || (ADDED.has(kindOf(token)) && !isKeyword(tokens, i, heading))) retype(token, types.ID);
    if (HEADINGS.has(kindOf(token))) heading = kindOf(token);
  });
  if (/[\w$#]->/.test(text)) breakArrowsInNames(tokens, types);
  return tokens;
}

/** The tokens before `i` are settled. */
function isKeyword(tokens: readonly Token[], i: number, heading: string): boolean {
  const at = (offset: number): string => (i + offset in tokens ? kindOf(tokens[i + offset]) : '');
  const isName = (kind: string): boolean => kind === 'ID' || ADDED.has(kind);
  const mayStartSection = i === 0 || OPERAND_ENDS.has(at(-1)) || at(-1) === ';' || EMPTY_SECTIONS.has(at(-1));
  switch (at(0)) {
    case 'KRIPKE':
      return i === 0 || (mayStartSection && !endsBounds(at) && (isName(at(1)) || at(1) === 'INIT'));
    case 'TRACE':
    case 'IMPORT':
      return mayStartSection && !endsBounds(at) && isName(at(1));
    case 'AS':
      return at(-2) === 'IMPORT';
    case 'FORBIDDEN':
      return at(-2) === 'TRACE';
    case 'W':
      return OPERAND_ENDS.has(at(-1)) && !endsBounds(at) && heading !== 'KRIPKE';
    default:
      return heading === 'TRACE' && (at(-2) === 'TRACE' || [';', 'LOOP', 'FORBIDDEN'].includes(at(-1)));
  }
}

/** Whether the tokens just before are `EBF 0..3` or `F [0, 3]`, which an operand follows. */
export function endsBounds(at: (offset: number) => string): boolean {
  if (at(-2) === '..') return ['EBF', 'ABF', 'EBG', 'ABG', 'BU'].includes(at(-4));
  return at(-5) === '[' && ['G', 'F', 'H', 'O', 'U', 'S'].includes(at(-6));
}

/** PSL is not checked, so each formula becomes one token. It ends at the first `;` outside brackets and `case`. */
function joinPslFormulas(raw: readonly Token[], types: TokenTypes, text: string): Token[] {
  const tokens: Token[] = [];
  const kindAt = (i: number): string => (i < raw.length && !endsPsl(raw[i]) ? kindOf(raw[i]) : '');
  for (let i = 0; i < raw.length;) {
    tokens.push(raw[i]);
    if (kindOf(raw[i++]) !== 'PSLSPEC') continue;
    if (kindAt(i) === 'NAME') while (kindAt(i) && kindOf(raw[i - 1]) !== ':=') tokens.push(raw[i++]);
    const first = i;
    for (let depth = 0; kindAt(i) && (depth > 0 || ![';', 'IN'].includes(kindAt(i))); i++) {
      if (['{', 'case'].includes(kindAt(i))) depth++;
      if (['}', 'esac'].includes(kindAt(i))) depth--;
    }
    if (i === first) continue;
    const { end } = spanOfToken(raw[i - 1]);
    const formula = { ...raw[first], image: text.slice(raw[first].startOffset, end), endOffset: end - 1 };
    retype(formula, types.PSL);
    tokens.push(formula);
  }
  return tokens;
}

function endsPsl(token: Token): boolean {
  return HEADINGS.has(kindOf(token)) && !ADDED.has(kindOf(token));
}

/**
 * `p->q` is the name `p-`, then `> q`. Unless the file has such a name elsewhere, the `>` is made a token that fits
 * nowhere, so that the one error is about the missing space.
 */
function breakArrowsInNames(tokens: readonly Token[], types: TokenTypes): void {
  const endsInMinus = (token: Token): boolean => kindOf(token) === 'ID' && token.image.endsWith('-');
  const isArrow = (token: Token, i: number): boolean =>
    tokens.at(i + 1)?.image === '>' && tokens[i + 1].startOffset === spanOfToken(token).end;
  const real = new Set(tokens.filter((token, i) => endsInMinus(token) && !isArrow(token, i)).map(({ image }) => image));
  tokens.forEach((token, i) => {
    if (endsInMinus(token) && !real.has(token.image)) retype(tokens[i + 1], types.PSL);
  });
}
