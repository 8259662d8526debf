import { atom, type Bounds, type Formula } from '../../../logic/temporal.js';
import { LIMITS } from '../../../protocol/limits.js';
import type { Span } from '../../../protocol/problem.js';
import { tooDeep } from '../../shared/brackets.js';
import { Refusal } from '../../shared/problem-list.js';
import { joinSpans } from '../../shared/source.js';
import {
  isConnective,
  isTemporalPrefix,
  type Operator,
  type OperatorRun,
  type Prefixed,
  type Term,
  type Until,
} from '../syntax/term.js';
import { stretches } from './operators.js';
import type { Site, TermLowering } from './term-lowering.js';

type Op = Exclude<Formula['op'], 'atom'>;

/** With `isSplit`, a connective is a node even if no temporal operator stands below it. */
type FormulaSite = Site & { readonly isSplit?: boolean };

/** `depth` counts the temporal operators that `term` stands behind, which brackets need not show. */
export function lowerFormula(lowering: TermLowering, term: Term, site: FormulaSite, depth = 0): Formula {
  const { span } = term;
  if (!(term.temporal || site.isSplit) || !joinsFormulas(term)) {
    const condition = lowering.typing.boolean(lowering.operand(term, site), 'a formula');
    return atom(condition, span);
  }
  const inner = term.kind === 'prefix' && isTemporalPrefix(term.operator) ? depth + 1 : depth;
  if (inner > LIMITS.nesting) throw new Refusal(tooDeep(span));
  const operands = lowering.each(term.operands, (operand) => lowerFormula(lowering, operand, site, inner));
  if (term.kind === 'run') return ofRun(term, operands);
  const { symbol, bounds } = (term as Prefixed | Until).operator;
  // `EBF` is `EF` with bounds.
  return node(symbol === '!' ? 'not' : (symbol.replace('B', '') as Op), operands, span, bounds);
}

function joinsFormulas(term: Term): boolean {
  if (term.kind === 'prefix' && isTemporalPrefix(term.operator)) return true;
  return isConnective(term) || term.kind === 'until' || (term.kind === 'run' && term.level === 'until');
}

/** From the first of some neighbours in a run to the last, with their brackets. */
type SpanOfAll = (operands: readonly Formula[]) => Span;

function ofRun({ level, operators, extents, span }: OperatorRun, operands: readonly Formula[]): Formula {
  const bracketed = new Map(operands.map((operand, i) => [operand, extents?.[i]]));
  const extentOf = (operand: Formula): Span => bracketed.get(operand) ?? operand.span;
  const spanOfAll: SpanOfAll = (some) => joinSpans(extentOf(some[0]), extentOf(some[some.length - 1]));
  const steps =
    level === 'until'
      ? operators.map((op, i): [Operator, Formula[]] => [op, [operands[i + 1]]])
      : stretches(operators, operands);
  if (steps.length > LIMITS.nesting) throw new Refusal(tooDeep(span));
  const formula = steps.reduce((left, [operator, rest]) => connect(operator, [left, ...rest], spanOfAll), operands[0]);
  return { ...formula, span };
}

function connect({ symbol, bounds }: Operator, operands: readonly Formula[], spanOfAll: SpanOfAll): Formula {
  const [left, right] = operands;
  const span = spanOfAll(operands);
  switch (symbol) {
    case '&':
      return node('and', operands, span);
    case '|':
      return node('or', operands, span);
    case '->': {
      const premises = operands.slice(0, -1);
      const premise = premises.length > 1 ? node('and', premises, spanOfAll(premises)) : left;
      return node('implies', [premise, operands[premises.length]], span);
    }
    case 'xor':
      return balanced('xor', operands, spanOfAll);
    case 'xnor':
    case '<->':
      return balanced('iff', operands, spanOfAll);
    case 'W':
      return node('V', [right, node('or', [left, right], span)], span);
    default:
      return bounds ? boundedUntil(symbol, left, right, bounds, span) : node(symbol as Op, operands, span);
  }
}

/** An associative operator, as a tree that stays shallow however many operands it has. */
function balanced(op: 'xor' | 'iff', operands: readonly Formula[], spanOfAll: SpanOfAll): Formula {
  if (operands.length === 1) return operands[0];
  const middle = Math.ceil(operands.length / 2);
  const halves = [operands.slice(0, middle), operands.slice(middle)].map((half) => balanced(op, half, spanOfAll));
  return node(op, halves, spanOfAll(operands));
}

/** `p U [2, 5] q` is `G [0, 1] p & F [2, 2] (p U q & F [0, 3] q)`, and `S` is its mirror image. */
function boundedUntil(symbol: string, hold: Formula, goal: Formula, { from, to }: Bounds, span: Span): Formula {
  const [until, always, sometime] = symbol === 'S' ? (['S', 'H', 'O'] as const) : (['U', 'G', 'F'] as const);
  const soon = node(
    'and',
    [node(until, [hold, goal], span), node(sometime, [goal], span, { from: 0, to: to - from })],
    span,
  );
  if (from === 0) return soon;
  const meanwhile = node(always, [hold], span, { from: 0, to: from - 1 });
  return node('and', [meanwhile, node(sometime, [soon], span, { from, to: from })], span);
}

function node(op: Op, operands: readonly Formula[], span: Span, bounds?: Bounds): Formula {
  return { op, operands, span, ...(bounds && { bounds }) } as Formula;
}
