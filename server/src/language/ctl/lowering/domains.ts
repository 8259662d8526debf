import type { ExpressionBuilder } from '../../../logic/builder.js';
import type { Expression, Variable } from '../../../logic/expression.js';
import { summaryOf, type Enumeration, type IntegerType, type Value } from '../../../logic/types.js';
import type { Span } from '../../../protocol/problem.js';
import { listed, quoted } from '../../../protocol/wording.js';
import { depthFirst } from '../depth-first.js';
import { between, leavesOf, reduceSet, type Leaf, type ValueSet } from './sets.js';

/** `condition`, as an error wherever `values` has one that `variable` cannot hold. */
export function guardDomain(
  builder: ExpressionBuilder,
  variable: Variable,
  values: ValueSet,
  condition: Expression,
  span: Span,
): Expression {
  const { domain, name } = variable;
  if (domain.sort !== 'integer' && domain.sort !== 'enumeration') return condition;
  const test = new DomainTest(builder, domain);
  const sample = (leaf: Leaf): Expression =>
    leaf.kind === 'member' ? leaf.value : builder.constant(test.strayIn(leaf) ?? leaf.min);
  if (leavesOf(values).every((leaf) => test.surelyHas(sample(leaf)))) return condition;

  // A value outside the domain wherever the set has one.
  const culprit = reduceSet(builder, values, sample, (parts) =>
    parts.reduceRight((others, part) => (test.surelyHas(part) ? others : builder.ite(test.has(part), others, part))),
  );
  const type = domain.sort === 'integer' ? `${domain.min}..${domain.max}` : `{${listed(domain.values.map(String), 8)}}`;
  const message = `${quoted(name)} has the type \`${type}\`, but this gives it the value {value}`;
  return builder.guard(test.has(culprit), condition, { code: 'value-out-of-range', span, message, culprit });
}

class DomainTest {
  private readonly members: ReadonlySet<Value>;

  constructor(
    private readonly builder: ExpressionBuilder,
    private readonly domain: IntegerType | Enumeration,
  ) {
    this.members = domain.sort === 'enumeration' ? summaryOf(domain).members : new Set();
  }

  has(value: Expression): Expression {
    const { builder, domain } = this;
    if (domain.sort === 'integer') return between(builder, value, domain.min, domain.max);
    return builder.or(domain.values.map((member) => builder.equal(value, builder.constant(member))));
  }

  /** An integer of the range that is not in the domain. */
  strayIn({ min, max }: { min: bigint; max: bigint }): bigint | undefined {
    const { domain } = this;
    if (domain.sort === 'integer') return min < domain.min ? min : max > domain.max ? max : undefined;
    let stray = min;
    while (this.members.has(stray)) stray++;
    return stray <= max ? stray : undefined;
  }

  /** Whether the types of its arms show, with no BDDs, that `root` stays in the domain. */
  surelyHas(root: Expression): boolean {
    const isChoice = ({ op }: Expression): boolean => op === 'ite' || op === 'guard';
    let sure = true;
    depthFirst<Expression>({
      successors: (node) => (isChoice(node) ? node.operands.slice(1) : []),
      finish: (node) => (sure &&= isChoice(node) || this.coversType(node)),
    })(root);
    return sure;
  }

  private coversType(node: Expression): boolean {
    const domain = 'variable' in node ? node.variable.domain : node.type;
    if (domain === this.domain) return true;
    if (domain.sort === 'integer') return this.strayIn(domain) === undefined;
    const values = node.op === 'constant' ? [node.value] : (domain as Enumeration).values;
    return values.every((value) =>
      typeof value === 'bigint' ? this.strayIn({ min: value, max: value }) === undefined : this.members.has(value),
    );
  }
}
