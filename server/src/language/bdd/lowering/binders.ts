import type { Expression } from '../../../logic/expression.js';
import type { Computation } from '../../shared/trampoline.js';
import type { Aggregate, Quantifier } from '../generated/ast.js';
import type { FormulaLowering } from './formulas.js';
import type { Frame } from './frames.js';
import { repeat } from './generators.js';
import type { Meaning } from './values.js';

export function* lowerQuantifier(lowering: FormulaLowering, node: Quantifier, frame: Frame): Computation<Meaning> {
  const variables = yield* lowering.variables(node.variables, frame);
  const body = yield* lowering.truth(node.body, frame);
  return lowering.builder[node.keyword === 'exists' || node.keyword === '∃' ? 'exists' : 'forall'](variables, body);
}

export function* lowerAggregate(lowering: FormulaLowering, node: Aggregate, frame: Frame): Computation<Meaning> {
  const operands: Expression[] = [];
  yield* repeat(lowering, node, frame, function* (inner) {
    operands.push(yield* lowering.truth(node.body, inner));
  });
  return lowering.builder[node.keyword === 'all' ? 'and' : 'or'](operands);
}
