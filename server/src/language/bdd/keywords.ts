import { kindOf, type Token } from '../shared/tokens.js';
import { PRECEDENCE } from './operators.js';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const STATEMENT_WORDS = words(
  'var let const order import check count size eval probability cheapest solutions sample faults',
);
export const PROPERTY_WORDS = words('valid sat unsat');
/** A slip such as `a & or b` must not make a variable, so these are names only in a file that declares them. */
export const CONNECTIVE_WORDS = words('and or xor mod then else');
/** So are these. */
const PREFIX_WORDS = words('not if');
/** They start a further part of a statement or of a generator. */
export const CLAUSE_WORDS = words('over at with as for in where limit times seed');
const BINDER_WORDS = words('exists forall all any');
export const TRUTH_WORDS = words('true false');

const SEPARATORS = words(', : := == |= ⊨');
const OPERAND_STARTS = words('NUMBER ( ! ~ ¬ - ⊤ ⊥ ∃ ∀');

/** What the tokens so far leave the parser waiting for. */
export type Expecting = 'statement' | 'declaration' | 'operand' | 'operator';

/** A token and its surroundings. */
export interface Site {
  readonly kind: string;
  readonly expecting: Expecting;
  /** The kind of the token before. */
  readonly previous: string;
  /** The next two tokens, as far as they are on the same line and in the same statement. */
  readonly ahead: readonly Token[];
  /** The keywords that the file declares as names. */
  readonly declared: ReadonlySet<string>;
}

export function isWord(token: Token): boolean {
  return kindOf(token) === 'ID' || isKeyword(kindOf(token));
}

export function isKeyword(word: string): boolean {
  return /^[a-z]/.test(word) && KEYWORD_SETS.some((set) => set.has(word));
}

const KEYWORD_SETS = [
  STATEMENT_WORDS,
  PROPERTY_WORDS,
  CONNECTIVE_WORDS,
  PREFIX_WORDS,
  CLAUSE_WORDS,
  BINDER_WORDS,
  TRUTH_WORDS,
];

/** Whether the keyword at `site` is used as a name. */
export function isNameHere(site: Site): boolean {
  const { kind, expecting, previous, ahead, declared } = site;
  if (TRUTH_WORDS.has(kind) || expecting === 'operator') return false;
  if (expecting === 'declaration') return true;
  if (CONNECTIVE_WORDS.has(kind)) return declared.has(kind);
  if (PREFIX_WORDS.has(kind)) return declared.has(kind) && !beforeOperand(site);
  if (BINDER_WORDS.has(kind)) return !beforeName(site) && !beforeBoundKeyword(ahead);
  const inItsPlace = STATEMENT_WORDS.has(kind)
    ? expecting === 'statement'
    : PROPERTY_WORDS.has(kind) && previous === 'check';
  return !inItsPlace || standsAsOperand(site);
}

/** Whether what follows makes sense only if the word at `site` is a name. */
export function standsAsOperand({ kind, ahead, declared }: Site): boolean {
  if (ahead.length === 0) return declared.has(kind);
  const next = kindOf(ahead[0]);
  if (CONNECTIVE_WORDS.has(next)) return !declared.has(next);
  if (kind === 'check' && (next === '|=' || next === '⊨')) return false;
  return next === '[' || next === '.' || (next !== '-' && joinsOperands(next));
}

/** A binary operator or a separator. */
export function joinsOperands(kind: string): boolean {
  return PRECEDENCE.has(kind) || SEPARATORS.has(kind);
}

/** Whether a word follows that could not follow a name. */
export function beforeName({ ahead }: Site): boolean {
  if (ahead.length === 0 || !isWord(ahead[0])) return false;
  return !CONNECTIVE_WORDS.has(kindOf(ahead[0])) && !CLAUSE_WORDS.has(kindOf(ahead[0]));
}

function beforeOperand(site: Site): boolean {
  return beforeName(site) || (site.ahead.length > 0 && OPERAND_STARTS.has(kindOf(site.ahead[0])));
}

/** As in `exists at: …`. */
function beforeBoundKeyword(ahead: readonly Token[]): boolean {
  return ahead.length > 1 && isWord(ahead[0]) && [':', ',', '[', 'in'].includes(kindOf(ahead[1]));
}
