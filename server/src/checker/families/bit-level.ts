import type { Bdd } from '../../bdd/bdd.js';
import { OutOfNodes } from '../../diagrams/store/budget.js';
import { ExpressionBuilder } from '../../logic/builder.js';
import type { Expression, Valuation, Variable } from '../../logic/expression.js';
import { postOrder } from '../../logic/traversal.js';
import { BOOLEAN, sizeOfDomain, type Value } from '../../logic/types.js';
import type { DiagramTarget } from '../../protocol/diagram.js';
import { valueOfCode } from '../encoding/codes.js';
import { Encoder } from '../encoding/encoder.js';
import { bitsOf, Encoding, nameOfBit, type Time } from '../encoding/encoding.js';
import type { CheckerOptions } from '../options.js';
import { Workshop } from '../workshop.js';

const CONNECTIVES = new Set<Expression['op']>(['not', 'and', 'or', 'xor', 'cardinality', 'exists', 'substitute']);
const POLYNOMIAL = new Set<Expression['op']>(['constant', 'current', 'next', 'ite', 'add', 'subtract', 'multiply']);

/** Whether the families have an operation of their own for `node`. Comparisons and division are among the others. */
export function isNative(node: Expression): boolean {
  if ('variable' in node && node.variable.domain.sort === 'enumeration') return false;
  if ('variables' in node && node.variables.some(({ domain }) => domain.sort !== 'boolean')) return false;
  const { op, type } = node;
  return CONNECTIVES.has(op) || (POLYNOMIAL.has(op) && (type.sort === 'boolean' || type.sort === 'integer'));
}

/**
 * Rewrites expressions over the bits of their variables, in the form that the families take. What they have no
 * operation for goes through the kernel, whose BDDs come back as circuits of multiplexers.
 */
export class BitLevel {
  readonly builder = new ExpressionBuilder({ keepMentions: true });
  /** Top first, as the kernel would have them. */
  readonly bits: Variable[] = [];
  private readonly workshop: Workshop;
  private readonly encoder: Encoder;

  /** The kernel gets `steps` for each thing that it is asked. */
  constructor(
    variables: readonly Variable[],
    kind: 'combinational' | 'sequential',
    private readonly steps: number,
    options: CheckerOptions,
  ) {
    this.workshop = new Workshop(options);
    const encoding = new Encoding(this.workshop.manager, kind);
    encoding.add(variables.flatMap(bitsOf));
    this.encoder = new Encoder(encoding);
    for (const index of this.workshop.manager.order) {
      const bit = encoding.bitOf(index);
      this.bits.push({ index, name: nameOfBit(bit), domain: BOOLEAN, role: 'state', span: bit.variable.span });
    }
  }

  /** Lowest first. */
  bitsOf(variable: Variable, time: Time = 'current'): Variable[] {
    return this.encoder.encoding.digitsOf(variable, time).map((index) => this.bits[index]);
  }

  /** A node that `isIdle` gives way to its first operand. */
  lower(roots: readonly Expression[], isIdle?: (node: Expression) => boolean): Expression[] {
    const lowered = new Map<Expression, Expression>();
    const loweredOf = (node: Expression): Expression => lowered.get(node) as Expression;
    for (const node of postOrder(roots, (node) => (isIdle?.(node) || isNative(node) ? node.operands : []))) {
      if (isIdle?.(node)) lowered.set(node, loweredOf(node.operands[0]));
      else
        lowered.set(node, isNative(node) ? this.rewrite(node, node.operands.map(loweredOf)) : this.throughKernel(node));
    }
    return roots.map(loweredOf);
  }

  /** Where the bits of each of `variables` spell one of its values. */
  areValid(variables: readonly Variable[], time: Time = 'current'): Expression {
    return this.workshop.manager.scope(() => this.circuitOf(this.encoder.encoding.areValid(variables, time)));
  }

  /** Gives nothing if the bits spell no value of some variable. */
  decode(variables: readonly Variable[], isTrue: (bit: Variable) => boolean): Valuation | undefined {
    const values: Value[] = [];
    for (const variable of variables) {
      const code = this.bitsOf(variable).reduceRight((higher, bit) => 2n * higher + BigInt(isTrue(bit)), 0n);
      if (code >= sizeOfDomain(variable.domain)) return undefined;
      values[variable.index] = valueOfCode(variable.domain, code);
    }
    return values;
  }

  private rewrite(node: Expression, operands: readonly Expression[]): Expression {
    const { builder } = this;
    if ('variables' in node) {
      const bits = node.variables.flatMap((variable) => this.bitsOf(variable));
      return builder.rebuild({ ...node, variables: bits }, operands);
    }
    if (!('variable' in node)) return builder.rebuild(node, operands);
    const bits = this.bitsOf(node.variable, node.op).map((bit) => builder.current(bit));
    return node.type.sort === 'integer' ? this.weightedSum(builder.constant(node.type.min), bits) : bits[0];
  }

  private throughKernel(node: Expression): Expression {
    const { builder } = this;
    const bits = this.workshop.attempt(this.steps, () => ({
      circuits: this.encoder.encodeVectors([node])[0].map((bit) => this.circuitOf(bit)),
    }))?.circuits;
    if (!bits) throw new OutOfNodes();
    if (node.type.sort === 'boolean') return bits[0];
    const signWeight = builder.constant(-1n << BigInt(bits.length - 1));
    return this.weightedSum(builder.ite(bits[bits.length - 1], signWeight, builder.constant(0n)), bits.slice(0, -1));
  }

  private weightedSum(offset: Expression, bits: readonly Expression[]): Expression {
    const { builder } = this;
    const terms = bits.map((bit, i) => builder.ite(bit, builder.constant(1n << BigInt(i)), builder.constant(0n)));
    return terms.reduce((sum, term) => builder.arithmetic('add', sum, term), offset);
  }

  private circuitOf(bdd: Bdd): Expression {
    const { builder } = this;
    const { variables, roots, nodes } = this.workshop.manager.draw([{ name: '', bdd }], String, Infinity);
    const gates: Expression[] = [];
    const gateOf = (target: DiagramTarget = false): Expression =>
      typeof target === 'boolean' ? builder.constant(target) : gates[target];
    for (const [index, { rank, branches }] of [...nodes.entries()].sort(([, a], [, b]) => b.rank - a.rank)) {
      const selector = builder.current(this.bits[Number(variables[rank])]);
      gates[index] = builder.ite(selector, gateOf(branches?.high), gateOf(branches?.low));
    }
    return gateOf(roots[0].target);
  }
}
