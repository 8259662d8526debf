import type { Bounds } from '../../../logic/temporal.js';
import { LIMITS } from '../../../protocol/limits.js';
import type { Span } from '../../../protocol/problem.js';
import type * as ast from '../generated/ast.js';
import { tooDeep } from '../../shared/brackets.js';
import { applyPrecedence, type Run } from '../../shared/precedence.js';
import { Refusal } from '../../shared/problem-list.js';
import { joinSpans, spanOf } from '../../shared/source.js';
import { refuse } from '../wording.js';
import { literalOf } from './literals.js';
import {
  OPERATORS,
  isTemporalPrefix,
  literalInteger,
  simpleName,
  type Compound,
  type Level,
  type Name,
  type NamePart,
  type Operator,
  type Term,
} from './term.js';

const LEVELS = Object.keys(OPERATORS) as Level[];
const RANKS = new Map<string, number>(LEVELS.flatMap((level, rank) => OPERATORS[level].map((op) => [op, rank])));
const UNTIL_RANK = LEVELS.indexOf('until');
const SPELLINGS: Partial<Record<string, string>> = { '¬': '!', '∧': '&', '∨': '|', '→': '->', '↔': '<->' };

/** A term while precedence is applied. */
interface Piece {
  readonly term: Term;
  /** With the brackets around it. */
  readonly extent: Span;
  /** The prefixes up to the last temporal one, which wait for their operand to end: `AG x = 1` is `AG (x = 1)`. */
  readonly waiting: readonly Operator[];
}

export function termOf(node: ast.Chain | ast.ArrayLiteral): Term {
  if (node.$type === 'ArrayLiteral') return compound('array', spanOf(node), node.elements.map(termOf));
  return chainTerm(node, node.links);
}

export function termOfPath(path: ast.Path): Term {
  const span = tokenSpan(spanOf(path).start, path.name);
  return path.selectors.reduce<Term>((term, selector) => select(term, span, selector), simpleName(path.name, span));
}

function chainTerm(first: ast.Chain | ast.Link, links: readonly ast.Link[]): Term {
  if (links.length === 0) return settle(pieceOf(first)).term;
  const pieces = [first, ...links].map(pieceOf);
  const rankOf = ({ operator }: ast.Link): number => RANKS.get(SPELLINGS[operator] ?? operator) as number;
  return settle(applyPrecedence(pieces, links, rankOf, combine)).term;
}

function combine({ level: rank, operands: pieces, operators: links }: Run<Piece, ast.Link>): Piece {
  const waiting = rank > UNTIL_RANK ? pieces[0].waiting : [];
  const settled = pieces.map((piece, i) => (i === 0 && waiting.length > 0 ? piece : settle(piece)));
  const span = joinSpans(settled[0].extent, settled[links.length].extent);
  const operands = settled.map(({ term }) => term);
  const level = LEVELS[rank];
  if (level === 'conditional') {
    const arms = operands.flatMap((operand, i) => {
      const then = links.at(i)?.then;
      return then ? [operand, termOf(then)] : [operand];
    });
    return { term: compound('case', span, arms), extent: span, waiting };
  }
  const temporal = level === 'until' || anyTemporal(operands);
  const extents = settled.map(({ extent }) => extent);
  const term: Term = { kind: 'run', span, operands, extents, temporal, level, operators: links.map(operatorOf) };
  return { term, extent: span, waiting };
}

function settle(piece: Piece): Piece {
  return piece.waiting.length === 0 ? piece : piece.waiting.reduceRight(prefix, piece);
}

function prefix({ term: operand, extent }: Piece, operator: Operator): Piece {
  const span = joinSpans(operator.span, extent);
  const repeats = (term: Term): boolean => term.kind === 'prefix' && term.operator.symbol === operator.symbol;
  // Three negations are one, which keeps any number of them shallow.
  const cancels = !isTemporalPrefix(operator) && repeats(operand) && repeats(operand.operands[0]);
  const operands = cancels ? operand.operands[0].operands : [operand];
  const temporal = operand.temporal || isTemporalPrefix(operator);
  return { term: { kind: 'prefix', span, operands, temporal, operator }, extent: span, waiting: [] };
}

function pieceOf({ prefixes: written, operand }: ast.Chain | ast.Link): Piece {
  const extent = extentOfPrimary(operand);
  let piece: Piece = { term: primary(operand, extent), extent, waiting: [] };
  if (operand.selectors.length > LIMITS.nesting) throw new Refusal(tooDeep(extent));
  for (const selector of operand.selectors) {
    piece = { term: select(piece.term, extent, selector), extent: joinSpans(extent, spanOf(selector)), waiting: [] };
  }
  if (written.length === 0) return piece;
  const prefixes = written.map(operatorOf);
  const changes = prefixes.filter((op, i) => isTemporalPrefix(op) || op.symbol !== prefixes[i - 1]?.symbol);
  if (changes.length > LIMITS.nesting) throw new Refusal(tooDeep(changes[LIMITS.nesting].span));
  const loose = prefixes.findLastIndex(isTemporalPrefix) + 1;
  return { ...prefixes.slice(loose).reduceRight(prefix, piece), waiting: prefixes.slice(0, loose) };
}

/** What lies before the selectors. */
function extentOfPrimary(operand: ast.Operand): Span {
  const span = spanOf(operand);
  if (operand.selectors.length === 0) return span;
  if (operand.$type === 'NameOperand' && !operand.called) return tokenSpan(span.start, operand.name);
  return { start: span.start, end: spanOf(operand.selectors[0]).start };
}

function primary(operand: ast.Operand, span: Span): Term {
  switch (operand.$type) {
    case 'NameOperand':
      return operand.called ? call(operand, span) : simpleName(operand.name, span);
    case 'CallOperand':
      return call(operand, span);
    case 'LiteralOperand':
      return literalOf(operand.literal, span);
    case 'GroupOperand':
      return termOf(operand.inner);
    case 'SetOperand':
      return compound('set', span, operand.items.map(termOf));
    case 'CaseOperand':
      return compound('case', span, operand.arms.flatMap(({ condition, value }) => [condition, value]).map(termOf));
    case 'UntilOperand':
      return until(operand, span);
  }
}

function call({ name, items }: ast.NameOperand | ast.CallOperand, span: Span): Term {
  const operands = items.map(termOf);
  const callee = { symbol: name, span: tokenSpan(span.start, name) };
  return { kind: 'call', span, operands, temporal: anyTemporal(operands), callee };
}

/** Within `A [ ]`, the until binds loosest of all. */
function until({ quantifier, inner }: ast.UntilOperand, span: Span): Term {
  const { links } = inner;
  const quantifierSpan = tokenSpan(span.start, quantifier);
  const middle = links.findIndex(({ operator }) => ['U', 'W', 'BU'].includes(operator));
  if (middle < 0) {
    const forms = ['X p', 'F p', 'G p', ' [p U q]'].map((rest) => `\`${quantifier}${rest}\``).join(', ');
    refuse(quantifierSpan, 'syntax', `\`${quantifier}\` needs a temporal operator to go with it: ${forms}.`);
  }
  const { symbol, bounds } = operatorOf(links[middle]);
  const operator = { symbol: quantifier + symbol.slice(-1), span: quantifierSpan, bounds };
  const operands = [chainTerm(inner, links.slice(0, middle)), chainTerm(links[middle], links.slice(middle + 1))];
  return { kind: 'until', span, operands, temporal: true, operator };
}

function select(base: Term, extent: Span, selector: ast.Selector): Term {
  const span = joinSpans(extent, spanOf(selector));
  const longer = (name: Name, part: NamePart): Name => ({ ...name, span, parts: [...name.parts, part] });
  const { field = '', index, low } = selector;
  if (!index) {
    if (base.kind === 'name')
      return longer(base, { text: `.${field}`, span: tokenSpan(span.end - field.length, field) });
    if (base.kind === 'literal') refuse(span, 'not-supported', 'There are no real numbers. Scale them to integers.');
    refuse(spanOf(selector), 'syntax', 'Only the name of a module instance can stand before a `.`.');
  }
  const position = termOf(index);
  if (low) return compound('bits', span, [base, position, termOf(low)]);
  const literal = literalInteger(position);
  if (base.kind !== 'name' || literal === undefined) return compound('index', span, [base, position]);
  return longer(base, { text: `[${literal}]`, span: position.span, index: literal });
}

function operatorOf(node: ast.Link | ast.Prefix): Operator {
  const { operator, bounds } = node;
  const span = tokenSpan(node.$cstNode?.offset ?? 0, operator);
  return { symbol: SPELLINGS[operator] ?? operator, span, bounds: bounds && boundsOf(bounds) };
}

function boundsOf(node: ast.StepBounds): Bounds {
  const [from, to] = [Number(node.from), Number(node.to)];
  if (from < 0 || to < from || !Number.isSafeInteger(to)) {
    refuse(spanOf(node), 'invalid-range', 'Bounds count steps from 0, and the smaller one comes first.');
  }
  return { from, to };
}

function compound(kind: Compound['kind'], span: Span, operands: readonly Term[]): Term {
  return { kind, span, operands, temporal: anyTemporal(operands) };
}

function anyTemporal(terms: readonly Term[]): boolean {
  return terms.some(({ temporal }) => temporal);
}

function tokenSpan(start: number, text: string): Span {
  return { start, end: start + text.length };
}
