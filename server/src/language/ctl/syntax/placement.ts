import type { Problem } from '../../../protocol/problem.js';
import { errorAt, type ProblemList } from '../../shared/problem-list.js';
import { isConnective, isTemporalPrefix, type Operator, type Term } from './term.js';

type Logic = 'CTL' | 'LTL';

/** Where a term stands, and what it may use there. */
export interface Place {
  /** Completes "in …". */
  readonly name: string;
  readonly next?: boolean;
  readonly inputs?: boolean;
  readonly logic?: Logic;
}

export const PLACES = {
  INIT: { name: '`INIT`' },
  INVAR: { name: '`INVAR`' },
  TRANS: { name: '`TRANS`', next: true, inputs: true },
  fairness: { name: 'a fairness constraint', inputs: true },
  init: { name: 'an initial value' },
  always: { name: 'an assignment that holds in every state' },
  next: { name: 'an assignment', next: true, inputs: true },
  target: { name: 'the left side of an assignment', inputs: true },
  type: { name: 'a type', inputs: true },
  definition: { name: 'a definition', next: true, inputs: true },
  argument: { name: 'the argument of a module', next: true, inputs: true },
  ctl: { name: 'a CTL property', logic: 'CTL' },
  compute: { name: '`COMPUTE`', logic: 'CTL' },
  ltl: { name: 'an LTL property', next: true, inputs: true, logic: 'LTL' },
  invariant: { name: '`INVARSPEC`', next: true, inputs: true },
  withinNext: { name: '`next(…)`' },
} as const satisfies Record<string, Place>;

/** Reports each `next` and each temporal operator that may not stand where it does. It needs no names. */
export function checkPlacement(term: Term, place: Place, problems: ProblemList, inFormula = true): void {
  const operator = temporalOperatorOf(term);
  const problem = operator && misplacedOperator(term, operator, place, inFormula);
  if (problem) {
    problems.add(problem);
    return;
  }
  const isNext = term.kind === 'call' && term.callee.symbol === 'next';
  if (isNext && !place.next) {
    const advice = place.logic ? ' To speak of the next state, use `AX` or `EX`.' : '';
    problems.add(errorAt(term.callee.span, 'misplaced-next', `\`next\` cannot be used in ${place.name}.${advice}`));
  }
  const staysFormula = inFormula && term.temporal && (operator !== undefined || isConnective(term));
  for (const operand of term.operands) {
    checkPlacement(operand, isNext ? PLACES.withinNext : place, problems, staysFormula);
  }
}

function temporalOperatorOf(term: Term): Operator | undefined {
  if (term.kind === 'until' || (term.kind === 'prefix' && isTemporalPrefix(term.operator))) return term.operator;
  if (term.kind !== 'run' || term.level !== 'until') return undefined;
  return term.operators.find(({ symbol }) => symbol === 'BU') ?? term.operators[0];
}

function misplacedOperator(term: Term, operator: Operator, place: Place, inFormula: boolean): Problem | undefined {
  const { symbol, span } = operator;
  const name = `\`${term.kind === 'until' ? `${symbol[0]} [… ${symbol[1]} …]` : symbol}\``;
  const logic: Logic = symbol.length > 1 ? 'CTL' : 'LTL';
  const error = (message: string): Problem => errorAt(span, 'misplaced-temporal', message);
  if (!place.logic && place !== PLACES.withinNext) {
    const home = logic === 'CTL' ? 'SPEC' : 'LTLSPEC';
    return error(
      `The temporal operator ${name} cannot be used in ${place.name}. It belongs in a property, after \`${home}\`.`,
    );
  }
  if (place.logic && logic !== place.logic) {
    const advice = logic === 'CTL' ? 'Write `SPEC` in place of `LTLSPEC`.' : quantifierAdvice(symbol);
    return error(`${name} is an operator of ${logic}, but this is ${place.name}. ${advice}`);
  }
  if (symbol === 'BU') return error('`BU` needs a path quantifier, as in `A [p BU 0..3 q]`.');
  if (inFormula) return undefined;
  return error(`A formula with ${name} has no value to compute with. Combine it only with \`! & | xor -> <->\`.`);
}

function quantifierAdvice(symbol: string): string {
  if ('XFG'.includes(symbol))
    return `Write \`A${symbol}\` for all paths or \`E${symbol}\` for some, or use \`LTLSPEC\`.`;
  if ('UW'.includes(symbol)) return `Write \`A [p ${symbol} q]\` or \`E [p ${symbol} q]\`, or use \`LTLSPEC\`.`;
  return 'Use `LTLSPEC`.';
}
