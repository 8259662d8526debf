import type { Expression } from '../../../logic/expression.js';
import { foldExpression } from '../../../logic/traversal.js';

/** Twice a node's number, plus one if it is negated. 0 is false, and 1 is true. */
export type Wire = number;

/** Keeps the key of two wires exact in a double. */
const WIRE_BOUND = 2 ** 26;

/** An and-inverter graph. Node 0 is the constant, the variables follow by index, and each gate follows its fan-ins. */
export class AndGraph {
  /** By node. Both are 0 for a node that is no gate. */
  readonly left: Wire[];
  readonly right: Wire[];
  private readonly gates = new Map<number, Wire>();
  private readonly lowered = new Map<Expression, Wire>();

  constructor(readonly variableCount: number) {
    this.left = new Array<Wire>(variableCount + 1).fill(0);
    this.right = [...this.left];
  }

  get size(): number {
    return this.left.length;
  }

  and(a: Wire, b: Wire): Wire {
    const [low, high] = a < b ? [a, b] : [b, a];
    if (low === 0 || low === (high ^ 1)) return 0;
    if (low === 1 || low === high) return high;
    const key = low * WIRE_BOUND + high;
    const known = this.gates.get(key);
    if (known !== undefined) return known;
    this.gates.set(key, 2 * this.size);
    this.left.push(low);
    return 2 * (this.right.push(high) - 1);
  }

  /** `root` is made of Boolean connectives alone. */
  lower(root: Expression): Wire {
    return foldExpression(root, (node, operands) => this.combine(node, operands), this.lowered);
  }

  /** Runs 32 assignments at once. `words` has one for each node, with those of the variables filled in. */
  simulate(words: Int32Array): void {
    const { left, right } = this;
    for (let node = this.variableCount + 1; node < left.length; node++) {
      words[node] = wordOf(words, left[node]) & wordOf(words, right[node]);
    }
  }

  private combine(node: Expression, operands: readonly Wire[]): Wire {
    switch (node.op) {
      case 'constant':
        return Number(node.value);
      case 'current':
        return 2 * (node.variable.index + 1);
      case 'not':
        return operands[0] ^ 1;
      case 'and':
        return operands.reduce((a, b) => this.and(a, b));
      case 'or':
        return operands.reduce((a, b) => this.and(a ^ 1, b ^ 1) ^ 1);
      case 'xor':
        return operands.reduce((a, b) => this.choose(a, b ^ 1, b));
      case 'ite':
        return this.choose(operands[0], operands[1], operands[2]);
      default:
        throw new TypeError(`A circuit has no ${node.op} gate`);
    }
  }

  private choose(condition: Wire, then: Wire, otherwise: Wire): Wire {
    return this.and(this.and(condition, then) ^ 1, this.and(condition ^ 1, otherwise) ^ 1) ^ 1;
  }
}

export function wordOf(words: Int32Array, wire: Wire): number {
  return words[wire >> 1] ^ -(wire & 1);
}

/** That `gate` is the conjunction of `a` and `b`, for a solver whose variables are the nodes. */
export function clausesOfGate(gate: Wire, a: Wire, b: Wire): Wire[][] {
  return [
    [gate ^ 1, a],
    [gate ^ 1, b],
    [gate, a ^ 1, b ^ 1],
  ];
}
