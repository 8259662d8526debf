import type { Expression, Variable } from '../../../logic/expression.js';
import { BOOLEAN, domainHas, sameDomain, typeOfDomain, type Domain, type Value } from '../../../logic/types.js';
import { listed } from '../../../protocol/wording.js';
import { spanOf } from '../../shared/source.js';
import type { Computation } from '../../shared/trampoline.js';
import type * as ast from '../generated/ast.js';
import type { FormulaLowering } from './formulas.js';
import { TOP, type Frame } from './frames.js';
import { isSymbolic, refuse, sizeOf } from './values.js';

export function* lowerDomain(lowering: FormulaLowering, node: ast.Domain | undefined): Computation<Domain> {
  const { as } = lowering;
  if (!node) return BOOLEAN;
  if (node.range) {
    const range = as.range(yield* lowering.formula(node.range, TOP), node.range);
    if (sizeOf(range) === 0n) refuse(node, 'empty-domain', `The range ${as.quote(node)} has no values.`);
    return { sort: 'integer', min: range.first, max: range.last };
  }
  const values = new Set<bigint | string>();
  let sort: 'symbolic' | 'integer' | undefined;
  for (const item of node.values) {
    const meaning = yield* lowering.formula(item, TOP);
    sort ??= isSymbolic(meaning) ? 'symbolic' : 'integer';
    const value = as.constantOf(sort, meaning, item) as bigint | string;
    if (values.has(value)) refuse(item, 'duplicate-value', `\`${String(value)}\` is listed twice.`);
    values.add(value);
  }
  return { sort: 'enumeration', values: [...values] };
}

/** A constant that `variable` can have. */
export function* lowerValue(
  lowering: FormulaLowering,
  variable: Variable,
  node: ast.Formula,
  frame: Frame,
): Computation<Value> {
  const value = lowering.as.constantOf(typeOfDomain(variable.domain).sort, yield* lowering.formula(node, frame), node);
  if (!domainHas(variable.domain, value)) refuse(node, 'value-out-of-range', `${cannotBe(variable, String(value))}.`);
  return value;
}

/** What takes the place of `variable` in a substitution. It is undefined wherever it leaves the domain. */
export function* lowerReplacement(
  lowering: FormulaLowering,
  variable: Variable,
  node: ast.Formula,
  frame: Frame,
): Computation<Expression> {
  const { builder, as } = lowering;
  const { domain } = variable;
  const value = as.ofSort(typeOfDomain(domain).sort, yield* lowering.formula(node, frame), node);
  if (value.op === 'constant' && !domainHas(domain, value.value)) {
    refuse(node, 'value-out-of-range', `${cannotBe(variable, String(value.value))}.`);
  }
  if (
    domain.sort === 'boolean' ||
    value.op === 'constant' ||
    (value.op === 'current' && sameDomain(value.variable.domain, domain))
  )
    return value;
  const fits =
    domain.sort === 'integer'
      ? builder.and([
          builder.lessOrEqual(builder.constant(domain.min), value),
          builder.lessOrEqual(value, builder.constant(domain.max)),
        ])
      : builder.or(membersOf(domain).map((member) => builder.equal(value, builder.constant(member))));
  const fault = { code: 'value-out-of-range', span: spanOf(node), culprit: value };
  return builder.guard(fits, value, { ...fault, message: `${cannotBe(variable, '{value}')}, as it would be` });
}

export function cannotBe({ name, domain }: Variable, value: string): string {
  const values =
    domain.sort === 'integer'
      ? `${String(domain.min)}..${String(domain.max)}`
      : `{${listed(membersOf(domain).map(String))}}`;
  return `\`${name}\` is in ${values} and cannot be ${value}`;
}

function membersOf(domain: Domain): readonly Value[] {
  return domain.sort === 'enumeration' ? domain.values : [false, true];
}
