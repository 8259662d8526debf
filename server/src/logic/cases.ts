import type { ExpressionBuilder } from './builder.js';
import type { Expression, Variable } from './expression.js';
import { boundsOf } from './types.js';

/** Splits variables into cases, for a search without diagrams. */
export class Cases {
  private readonly known = new Map<Variable, readonly Expression[]>();
  private lastIndex = 0;

  constructor(private readonly builder: ExpressionBuilder) {}

  /** A variable that occurs nowhere yet, and has no place in any valuation. */
  copyOf(variable: Variable, domain = variable.domain): Variable {
    return { ...variable, index: --this.lastIndex, domain };
  }

  /** Constants, or for a range a variable for each half, whose bounds often settle a comparison at once. */
  of(variable: Variable): readonly Expression[] {
    const cases = this.known.get(variable) ?? this.split(variable);
    this.known.set(variable, cases);
    return cases;
  }

  private split(variable: Variable): Expression[] {
    const { builder } = this;
    const { domain } = variable;
    if (domain.sort === 'boolean') return [builder.false, builder.true];
    if (domain.sort === 'enumeration') return domain.values.map((value) => builder.constant(value));
    const part = (min: bigint, max: bigint): Expression =>
      min === max ? builder.constant(min) : builder.current(this.copyOf(variable, { sort: 'integer', min, max }));
    const { min, max } = boundsOf(domain);
    const middle = (min + max) >> 1n;
    return min === max ? [part(min, max)] : [part(min, middle), part(middle + 1n, max)];
  }
}
