import { endsOf, type Expression, type Variable } from '../../../logic/expression.js';
import { sameDomain } from '../../../logic/types.js';
import { counted } from '../../../protocol/wording.js';
import type { Computation } from '../../shared/trampoline.js';
import type { Call } from '../generated/ast.js';
import type { FormulaLowering } from './formulas.js';
import type { Frame } from './frames.js';
import { refuse, type Meaning } from './values.js';

/** Where flipping `a` flips `f`. */
export function* lowerDifference(lowering: FormulaLowering, call: Call, frame: Frame): Computation<Meaning> {
  const { builder, as } = lowering;
  const { items, repetition } = call.arguments;
  if (items.length !== 2 || repetition) {
    refuse(call, 'wrong-arguments', '`difference` takes a formula and a variable: `difference(f, a)`.');
  }
  const formula = yield* lowering.truth(items[0], frame);
  const meaning = yield* lowering.formula(items[1], frame);
  const variable = as.variable(meaning, items[1]);
  if (variable.domain.sort !== 'boolean') as.mismatch(meaning, items[1], 'a variable that is true or false');
  return builder.xor([builder.false, builder.true].map((value) => builder.substitute(formula, [variable], [value])));
}

/** The relations come first, then the variables at which a step starts, then as many at which it ends. */
export function* lowerRelation(
  lowering: FormulaLowering,
  op: 'compose' | 'closure',
  call: Call,
  frame: Frame,
): Computation<Meaning> {
  const { builder, as } = lowering;
  const { items, repetition } = call.arguments;
  const arity = op === 'compose' ? 2 : 1;
  const usage = `Write \`${op}(${op === 'compose' ? 'r, s' : 'r'}, from, to)\`.`;
  if (items.length < arity + 2 || repetition) refuse(call, 'wrong-arguments', `The arguments do not fit. ${usage}`);
  const relations: Expression[] = [];
  for (const item of items.slice(0, arity)) relations.push(yield* lowering.truth(item, frame));
  const variables = yield* lowering.list({ items: items.slice(arity) }, frame, (meaning, origin) =>
    as.variable(meaning, origin),
  );
  const complaint = unpaired(variables);
  if (complaint) refuse(call, 'wrong-arguments', `${complaint} ${usage}`);
  return builder.relation(op, variables, [...relations, ...variables.map((variable) => builder.current(variable))]);
}

function unpaired(variables: readonly Variable[]): string | undefined {
  if (variables.length % 2 === 1) return `${counted(variables.length, 'variable')} cannot be split into two ends.`;
  if (new Set(variables).size < variables.length) return 'A variable is listed twice.';
  const [from, to] = endsOf(variables);
  const odd = from.findIndex(({ domain }, i) => !sameDomain(domain, to[i].domain));
  return odd < 0 ? undefined : `\`${from[odd].name}\` and \`${to[odd].name}\` must have the same domain.`;
}
