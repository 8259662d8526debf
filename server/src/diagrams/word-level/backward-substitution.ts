import type { Expression, Reference, Variable } from '../../logic/expression.js';
import { postOrder } from '../../logic/traversal.js';
import { bottomUp, buildOver } from '../build.js';
import { isSignal } from '../cuts.js';
import { BOTTOM, type Edge } from '../family.js';
import type { Budget } from '../store/budget.js';
import { Memo } from '../store/triple-table.js';
import { StarBmd } from '../weighted.js';
import { adderInputs } from './adders.js';

export interface Substitution {
  /** The gates that were replaced, with each adder output as one. */
  readonly gates: number;
  /** With these variables true and all others false, the number is no multiple of the modulus. Absent if it always is. */
  readonly witness?: readonly Variable[];
}

/**
 * Tells whether `number`, an integer over gates with no binders, is always a multiple of `modulus`. This is Hamaguchi's
 * method: start from its *BMD over the gates that it reads, and replace each gate by its function, from the outputs
 * back to the inputs. No output bit ever gets a diagram of its own.
 */
export function substituteBackward(number: Expression, modulus: bigint, budget: Budget): Substitution {
  const adders = adderInputs(number);
  const readBy = (node: Expression): readonly Expression[] => adders.get(node) ?? node.operands;
  const met = postOrder([number], readBy).filter(isSignal);
  const gates = met.filter(({ op }) => op !== 'current').reverse();
  const inputs = met.filter((node): node is Reference => node.op === 'current');
  const levels = new Map([...gates, ...inputs].map((signal, level) => [signal, level]));

  const family = new StarBmd(budget);
  const sum = new OpenSum(family, modulus);
  const functionOf = (root: Expression, isLeaf: (node: Expression) => boolean): Edge =>
    buildOver(family, [root], (node) => (node !== root && isLeaf(node) ? levels.get(node) : undefined))[0];
  sum.add(functionOf(number, isSignal));
  gates.forEach((gate, level) => {
    const moment = sum.takeMoment(level);
    if (moment === family.zero) return;
    const leaves = adders.get(gate);
    sum.add(family.multiply(functionOf(gate, leaves ? (node) => leaves.includes(node) : isSignal), moment));
  });

  const moments = inputs.map((_, i) => sum.takeMoment(gates.length + i));
  const rest = moments.reduceRight((low, high, i) => family.node(gates.length + i, low, high), sum.takeConstant());
  const witness = sum.vanishes(rest) ? undefined : shortTerm(rest, family, sum);
  return { gates: gates.length, witness: witness?.map((level) => inputs[level - gates.length].variable) };
}

/** The levels of a term that does not vanish, while every term over some of them does. */
function shortTerm(f: Edge, family: StarBmd, sum: OpenSum): number[] {
  const levels: number[] = [];
  while (family.levelOf(f) !== BOTTOM) {
    const [constant, linear] = family.childrenAs(f, 'positive');
    if (sum.vanishes(constant)) levels.push(family.levelOf(f));
    f = sum.vanishes(constant) ? linear : constant;
  }
  return levels;
}

/**
 * A sum of *BMDs that is added up only at its top variable. Adding to one closed diagram would copy the path down to
 * each new term, which is as long as the circuit is wide.
 */
class OpenSum {
  /** By their top levels. */
  private readonly terms = new Map<number, Edge[]>();
  private readonly prunings: Memo;

  constructor(
    private readonly family: StarBmd,
    private readonly modulus: bigint,
  ) {
    this.prunings = new Memo(family.budget);
  }

  vanishes(f: Edge): boolean {
    return this.family.weightOf(f) % this.modulus === 0n;
  }

  add(f: Edge): void {
    if (this.vanishes(f)) return;
    this.family.budget.spend();
    const level = this.family.levelOf(f);
    if (!this.terms.get(level)?.push(f)) this.terms.set(level, [f]);
  }

  /** Takes out all that is multiplied by the variable at `level`, above which nothing is left. */
  takeMoment(level: number): Edge {
    const children = this.take(level).map((f) => this.family.childrenAs(f, 'positive'));
    for (const [constant] of children) this.add(constant);
    return this.total(children.map(([, linear]) => linear));
  }

  takeConstant(): Edge {
    return this.total(this.take(BOTTOM));
  }

  private take(level: number): Edge[] {
    const terms = this.terms.get(level) ?? [];
    this.terms.delete(level);
    return terms;
  }

  private total(terms: readonly Edge[]): Edge {
    const { family } = this;
    return this.pruned(bottomUp(family, terms).reduce((f, g) => family.add(f, g), family.zero));
  }

  /** Without the terms that vanish, which would otherwise breed with each gate that is put in. */
  private pruned(f: Edge): Edge {
    const { family } = this;
    if (this.vanishes(f)) return family.zero;
    const level = family.levelOf(f);
    if (level === BOTTOM) return f;
    return this.prunings.recall(f, 0, 0, () => {
      const [constant, linear] = family.childrenAs(f, 'positive');
      return family.node(level, this.pruned(constant), this.pruned(linear));
    });
  }
}
