import { operandsFor, type Part, type PlainOp } from '../../../logic/why/part.js';
import type { Span } from '../../../protocol/problem.js';
import { isDefinition, type Definition } from '../names/entity.js';
import { isTemporalPrefix, type Term } from '../syntax/term.js';
import { isNextCall, TermCache, type Meanings, type Setting } from './meanings.js';

const CONNECTIVES: Partial<Record<string, PlainOp>> = {
  '!': 'not',
  '&': 'and',
  '|': 'or',
  '->': 'implies',
  '<->': 'iff',
  xnor: 'iff',
  xor: 'xor',
};

/** Takes the formulas of a model apart, through its definitions and the arguments of its modules. */
export class ModelParts {
  private readonly known = new TermCache<Part>();

  constructor(
    private readonly meanings: Meanings,
    private readonly textOf: (span: Span) => string,
  ) {}

  of(term: Term, setting: Setting): Part {
    if (isNextCall(term)) return this.of(term.operands[0], { ...setting, isNext: true });
    return this.known.get(term, setting, () => this.make(term, setting));
  }

  private make(term: Term, setting: Setting): Part {
    const expression = this.meanings.expressionOf(term, setting);
    const written = this.textOf(term.span);
    const text = setting.isNext && expression?.op !== 'constant' ? `next(${written})` : written;
    const body = expression && !('variable' in expression) ? this.bodyOf(term, setting) : undefined;
    if (body) return { ...body, text, definition: body.text };

    const isLogical = term.temporal || expression?.type.sort === 'boolean';
    const { op, bounds, operands: terms } = shapeOf(term, isLogical);
    const operands = operandsFor(op, () => terms.map((operand) => this.of(operand, setting)));
    return { text, op, bounds, offset: term.span.start, expression, operands };
  }

  /** What a name stands for, past any names that only stand for others. The gates of an import have no text. */
  private bodyOf(name: Term, setting: Setting): Part | undefined {
    let last: Definition | undefined;
    for (let next = this.definitionOf(name, setting); next; next = this.definitionOf(next.value, next)) last = next;
    return last && this.of(last.value, { ...setting, scope: last.scope });
  }

  private definitionOf(term: Term, { scope }: Setting): Definition | undefined {
    const resolution = term.kind === 'name' ? this.meanings.lowering.names.resolve(term, scope) : undefined;
    if (!resolution || resolution.indices.length > 0) return undefined;
    const { entity } = resolution;
    return isDefinition(entity) && !entity.scope.module.origins ? entity : undefined;
  }
}

function shapeOf(term: Term, isLogical: boolean): Pick<Part, 'op' | 'bounds'> & Pick<Term, 'operands'> {
  const { operands } = term;
  if (term.kind === 'case') return { op: 'choice', operands };
  if (term.kind === 'until' || (term.kind === 'prefix' && isTemporalPrefix(term.operator))) {
    const { symbol, bounds } = term.operator;
    // `EBF` is `EF` with bounds.
    return { op: symbol.replace('B', '') as Part['op'], bounds, operands };
  }
  const operators = term.kind === 'run' ? term.operators : term.kind === 'prefix' ? [term.operator] : [];
  const last = operators.at(-1);
  const isUntil = term.kind === 'run' && term.level === 'until';
  const op = isUntil ? (last?.symbol as Part['op']) : isLogical && last ? CONNECTIVES[last.symbol] : undefined;
  if (!op || !last) return { op: 'other', operands };

  // A run groups to the left, wherever its operator changes or takes only two operands.
  const cut = isUntil ? operators.length - 1 : operators.findLastIndex(({ symbol }) => symbol !== last.symbol) + 1;
  if (cut === 0 || term.kind !== 'run') return { op, bounds: last.bounds, operands };
  const first = operands.slice(0, cut + 1);
  const left: Term = {
    ...term,
    span: { start: term.span.start, end: operators[cut].span.start },
    operands: first,
    operators: term.operators.slice(0, cut),
    temporal: isUntil || first.some(({ temporal }) => temporal),
  };
  return { op, bounds: last.bounds, operands: [left, ...operands.slice(cut + 1)] };
}
