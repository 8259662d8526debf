import type { Bdd } from '../../bdd/bdd.js';
import type { Literals } from '../../bdd/solutions.js';
import type { Expression } from '../../logic/expression.js';
import { postOrder } from '../../logic/traversal.js';
import type { Value } from '../../logic/types.js';
import type { BitVector } from './bit-vectors.js';
import type { Encoding } from './encoding.js';
import { NodeEncoder } from './node-encoder.js';

/** Turns expressions into BDDs, which belong to the caller's scope. Each part is let go after its last use. */
export class Encoder {
  private readonly nodes: NodeEncoder;
  private readonly remembered = new Map<Expression, Bdd>();

  constructor(readonly encoding: Encoding) {
    this.nodes = new NodeEncoder(encoding);
  }

  /** `condition` is Boolean. */
  encode(condition: Expression): Bdd {
    return this.encodeAll([condition])[0];
  }

  /** What the conditions share is built once. */
  encodeAll(conditions: readonly Expression[]): Bdd[] {
    return this.encoding.manager.scope(() => this.encodeVectors(conditions).map(([truth]) => truth.copy()));
  }

  /** Like `encode`, and uses the result wherever `condition` occurs from now on, until `forget`. */
  remember(condition: Expression): Bdd {
    const bdd = this.encode(condition);
    if (!this.remembered.has(condition)) this.remembered.set(condition, bdd.keep());
    return bdd;
  }

  /** Forgets one condition, or all. */
  forget(condition?: Expression): void {
    for (const forgotten of condition ? [condition] : this.remembered.keys()) {
      this.remembered.get(forgotten)?.release();
      this.remembered.delete(forgotten);
    }
  }

  /** The first `limit` distinct values that `expression`, of any type, takes within `where`. */
  valuesOf(expression: Expression, where: Bdd, limit: number): Value[] {
    return this.encoding.manager.scope(() => {
      const [vector] = this.encodeVectors([expression]);
      const values: Value[] = [];
      for (let rest = where; !rest.isFalse && values.length < limit;) {
        // From the top bit down and zeros first, so that numbers come in order.
        let these = rest;
        const bits = vector.toReversed().map((bit, i) => {
          const preferred = i === 0 && vector.length > 1 ? bit : bit.not();
          these = these.intersects(preferred) ? these.and(preferred) : these;
          const solution = these.oneSolution() as Literals;
          return bit.evaluate((variable) => solution.get(variable) ?? false);
        });
        values.push(this.nodes.decode(bits.reverse(), expression.type));
        rest = rest.without(these);
      }
      return values;
    });
  }

  /** Of any type. */
  encodeVectors(roots: readonly Expression[]): BitVector[] {
    const { manager } = this.encoding;
    const { operandsOf, usesLeft } = this.plan(roots);
    const vectors = new Map<Expression, BitVector>();
    const vectorOf = (node: Expression): BitVector => vectors.get(node) as BitVector;
    for (const [node, operands] of operandsOf) {
      const known = this.remembered.get(node);
      const build = (): BitVector => (known ? [known] : this.nodes.encode(node, operands.map(vectorOf)));
      vectors.set(
        node,
        manager.scope(() => build().map((bit) => bit.copy())),
      );
      for (const operand of operands) {
        const uses = (usesLeft.get(operand) as number) - 1;
        usesLeft.set(operand, uses);
        if (uses > 0) continue;
        for (const bit of vectorOf(operand)) bit.release();
        vectors.delete(operand);
      }
    }
    return roots.map(vectorOf);
  }

  /**
   * The nodes to encode, operands first. An `and` used only in another `and` is merged into it, and `or` likewise:
   * the parts of a conjunction can be far larger than the whole.
   */
  private plan(roots: readonly Expression[]): Plan {
    const direct = (node: Expression): readonly Expression[] =>
      this.remembered.has(node) ? [] : this.nodes.operandsOf(node);
    const usesLeft = new Map<Expression, number>();
    const use = (node: Expression): void => void usesLeft.set(node, (usesLeft.get(node) ?? 0) + 1);
    const order = postOrder(roots, direct);
    roots.forEach(use);
    for (const node of order) direct(node).forEach(use);

    const merged = new Set<Expression>();
    for (const node of order) {
      if (node.op !== 'and' && node.op !== 'or') continue;
      for (const operand of direct(node)) {
        if (operand.op === node.op && usesLeft.get(operand) === 1 && !this.remembered.has(operand)) merged.add(operand);
      }
    }
    const operandsOf = new Map<Expression, Expression[]>();
    for (const node of order) {
      if (merged.has(node)) continue;
      const operands: Expression[] = [];
      const open = direct(node).toReversed();
      for (let operand = open.pop(); operand; operand = open.pop()) {
        if (!merged.has(operand)) operands.push(operand);
        else for (const inner of operand.operands.toReversed()) open.push(inner);
      }
      operandsOf.set(node, operands);
    }
    return { operandsOf, usesLeft };
  }
}

interface Plan {
  readonly operandsOf: ReadonlyMap<Expression, readonly Expression[]>;
  readonly usesLeft: Map<Expression, number>;
}
