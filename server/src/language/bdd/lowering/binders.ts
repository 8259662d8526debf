import type { Expression } from '../../../logic/expression.js';
import type { Computation } from '../../shared/trampoline.js';
import type { Aggregate, Conditional, Formula, Quantifier } from '../generated/ast.js';
import type { FormulaLowering } from './formulas.js';
import { conditionally, type Frame } from './frames.js';
import { repeat } from './generators.js';
import { meaningOf, type Meaning } from './values.js';

/** An arm that a constant condition rules out is never expanded, so its indices may be out of range. */
export function* lowerConditional(lowering: FormulaLowering, node: Conditional, outer: Frame): Computation<Meaning> {
  const { builder, as } = lowering;
  const frame = conditionally(outer);
  const conditions: Expression[] = [];
  const arms: Formula[] = [];
  const meanings: Meaning[] = [];
  let last = node.otherwise;
  for (const [i, arm] of node.arms.entries()) {
    const condition = yield* lowering.truth(node.conditions[i], frame);
    if (condition === builder.false) continue;
    if (condition === builder.true) {
      last = arm;
      break;
    }
    conditions.push(condition);
    arms.push(arm);
    meanings.push(yield* lowering.formula(arm, frame));
  }
  meanings.push(yield* lowering.formula(last, frame));
  if (conditions.length === 0) return meanings[0];
  const choices = as.alike(meanings, [...arms, last]);
  return meaningOf(choices.reduceRight((otherwise, then, i) => builder.ite(conditions[i], then, otherwise)));
}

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
