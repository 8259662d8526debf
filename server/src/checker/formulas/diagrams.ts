import type { Bdd } from '../../bdd/bdd.js';
import type { Expression, Variable } from '../../logic/expression.js';
import { postOrder } from '../../logic/traversal.js';
import { bitsOfDomain } from '../../logic/types.js';
import { Encoder } from '../encoding/encoder.js';
import { Encoding, type Bit } from '../encoding/encoding.js';
import type { CheckerOptions } from '../options.js';
import { Workshop } from '../workshop.js';
import { betterMerged } from './reuse.js';

/** One store of diagrams, which keeps those of the formulas that are going to be needed again. */
export class Diagrams {
  readonly workshop: Workshop;
  readonly encoding: Encoding;
  private readonly encoder: Encoder;
  private readonly kept = new Set<Expression>();

  constructor(order: readonly Bit[], options: CheckerOptions) {
    this.workshop = new Workshop(options);
    this.encoding = new Encoding(this.workshop.manager, 'combinational');
    this.encoding.add(order);
    this.encoder = new Encoder(this.encoding);
  }

  has(variable: Variable): boolean {
    return this.encoding.digitsOf(variable).length === bitsOfDomain(variable.domain);
  }

  /** A variable with only one value has no bits, and counts as being at the top. */
  levelOf(variable: Variable, position = 0): number {
    const digit = this.encoding.digitsOf(variable).at(position);
    return digit === undefined ? -1 : this.workshop.manager.levelOf(digit);
  }

  /** Whether `bits` stand in this order, whatever lies between them. */
  follows(bits: readonly Bit[]): boolean {
    const levels = bits.map(({ variable, position }) => this.levelOf(variable, position));
    return levels.every((level, i) => level > (i === 0 ? -1 : levels[i - 1]));
  }

  /** Whether nothing of substance is left to build for `goals`. */
  holds(goals: readonly Expression[]): boolean {
    return goals.every((goal) => this.kept.has(goal));
  }

  /** The diagrams belong to the caller's scope. Those of `goals`, and of their parts that are `shared`, are kept. */
  build(goals: readonly Expression[], shared: ReadonlyMap<Expression, unknown>): Bdd[] {
    const nodes = postOrder(goals, (node) => (this.kept.has(node) ? [] : node.operands));
    const merged = betterMerged(nodes);
    for (const node of nodes) {
      if (shared.has(node) && !merged.has(node)) this.workshop.manager.scope(() => void this.keep(node));
    }
    return goals.map((goal) => this.keep(goal));
  }

  forgetUnless(isNeeded: (formula: Expression) => boolean): void {
    for (const formula of this.kept) {
      if (isNeeded(formula)) continue;
      this.encoder.forget(formula);
      this.kept.delete(formula);
    }
  }

  private keep(formula: Expression): Bdd {
    const bdd = this.encoder.remember(formula);
    this.kept.add(formula);
    return bdd;
  }
}
