import { PUNCTUATION_BRACKETS } from '../shared/brackets.js';
import { kindOf, retype, spanOfToken, virtualToken, type Token, type TokenType } from '../shared/tokens.js';
import {
  CLAUSE_WORDS,
  CONNECTIVE_WORDS,
  PROPERTY_WORDS,
  STATEMENT_WORDS,
  beforeName,
  isKeyword,
  isNameHere,
  joinsOperands,
  standsAsOperand,
  type Expecting,
  type Site,
} from './keywords.js';

const LINE_BREAK = /[\r\n\u2028\u2029]/;

const CLOSERS = new Set(PUNCTUATION_BRACKETS.values());
const OPERAND_ENDS = new Set(['ID', 'NUMBER', 'STRING', 'true', 'false', '⊤', '⊥', '?', ...CLOSERS]);

export function endsOperand(kind: string): boolean {
  return OPERAND_ENDS.has(kind);
}

/**
 * Adds a `;` wherever the end of a line ends a statement, and turns keywords that are used as names into names.
 * Each of the two depends on the other.
 */
export function splitStatements(tokens: Token[], types: Readonly<Record<string, TokenType>>, text: string): Token[] {
  const startsLine = tokens.map(
    (token, i) => i > 0 && LINE_BREAK.test(text.slice(spanOfToken(tokens[i - 1]).end, token.startOffset)),
  );
  const aheadOf = (index: number): Token[] => {
    let end = index + 1;
    while (end < Math.min(index + 3, tokens.length) && !startsLine[end] && kindOf(tokens[end]) !== ';') end++;
    return tokens.slice(index + 1, end);
  };
  const declared = definedWords(tokens);
  const statement = new StatementState();
  const result: Token[] = [];
  const emit = (token: Token): void => {
    statement.advance(kindOf(token));
    result.push(token);
  };

  tokens.forEach((token, index) => {
    const kind = kindOf(token);
    const site = (): Site => ({ ...statement.place, kind, ahead: aheadOf(index), declared });
    if (startsLine[index] && statement.depth === 0 && startsStatement(site())) {
      emit(virtualToken(types[';'], tokens[index - 1]));
    }
    if (isKeyword(kind) && isNameHere(site())) {
      if (statement.place.expecting === 'declaration') declared.add(kind);
      retype(token, types.ID);
    }
    emit(token);
  });
  if (statement.place.expecting !== 'statement') emit(virtualToken(types[';'], tokens[tokens.length - 1]));
  return result;
}

/** Definitions may come after their uses, so their names are gathered first. */
function definedWords(tokens: readonly Token[]): Set<string> {
  const defined = tokens.filter((_, i) => i > 0 && ['let', 'const', 'as'].includes(kindOf(tokens[i - 1])));
  return new Set(defined.map(kindOf).filter(isKeyword));
}

/** Whether the token at the start of a line, outside brackets, leaves the statement above behind. */
function startsStatement(site: Site): boolean {
  const { kind, expecting, previous, declared } = site;
  if (expecting === 'statement') return false;
  if (expecting !== 'operator') {
    // The statement above is unfinished. Ending it puts the error there, and not on a line that is right.
    return (
      STATEMENT_WORDS.has(previous) || PROPERTY_WORDS.has(previous) || (STATEMENT_WORDS.has(kind) && beforeName(site))
    );
  }
  if (CONNECTIVE_WORDS.has(kind)) return declared.has(kind) && standsAsOperand(site);
  return CLAUSE_WORDS.has(kind) ? !beforeName(site) && !beforeNumber(site) : !joinsOperands(kind);
}

function beforeNumber({ ahead }: Site): boolean {
  return ahead.length > 0 && kindOf(ahead[0]) === 'NUMBER';
}

class StatementState {
  place: { expecting: Expecting; previous: string } = { expecting: 'statement', previous: ';' };
  depth = 0;
  /** The depth at which a comma is followed by a new name: among variables, or among parameters. */
  private declaringAt?: number;

  advance(kind: string): void {
    if (PUNCTUATION_BRACKETS.has(kind)) this.depth++;
    if (CLOSERS.has(kind) && this.depth > 0) this.depth--;
    this.place = { expecting: this.expectingAfter(kind), previous: kind };
  }

  private expectingAfter(kind: string): Expecting {
    if (kind === 'var' || kind === 'let' || kind === 'const') {
      this.declaringAt = kind === 'var' ? 0 : 1;
      return 'declaration';
    }
    if (kind === ';' || kind === '=') this.declaringAt = undefined;
    if (kind === ';') return 'statement';
    if (kind === '.' || ((kind === ',' || kind === '(') && this.depth === this.declaringAt)) return 'declaration';
    return endsOperand(kind) ? 'operator' : 'operand';
  }
}
