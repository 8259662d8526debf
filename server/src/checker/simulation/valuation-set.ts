import type { Bdd } from '../../bdd/bdd.js';
import type { Literals } from '../../bdd/solutions.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import { samplesOf } from '../applications/samples.js';
import type { Encoding } from '../encoding/encoding.js';

/** A set of valuations of `variables`, of any size. It lasts as long as its diagram. */
export class ValuationSet {
  /** `diagram` reads only the present bits of `variables`, and has no pattern outside their domains. */
  constructor(
    readonly encoding: Encoding,
    readonly variables: readonly Variable[],
    readonly diagram: Bdd,
  ) {}

  get isEmpty(): boolean {
    return this.diagram.isFalse;
  }

  get count(): bigint {
    return this.diagram.countSolutions(this.encoding.digitsOfAll(this.variables));
  }

  /** Those that agree with `values`, which may leave variables open. */
  where(values: Valuation): ValuationSet {
    const { encoding, variables, diagram } = this;
    return new ValuationSet(encoding, variables, diagram.and(encoding.cube(variables, values)));
  }

  /** What the valuations give to `kept`, which are some of the variables. */
  onto(kept: readonly Variable[]): ValuationSet {
    const { encoding, variables, diagram } = this;
    const indices = new Set(kept.map(({ index }) => index));
    const others = encoding.digitsOfAll(variables.filter(({ index }) => !indices.has(index)));
    return new ValuationSet(encoding, kept, diagram.exists(encoding.manager.variableSet(others)));
  }

  /** The values of each variable alone. Halving quantifies each bit away a logarithmic number of times. */
  ranges(): ValuationSet[] {
    const { variables } = this;
    if (variables.length <= 1) return variables.map(() => this);
    const middle = variables.length >> 1;
    return [variables.slice(0, middle), variables.slice(middle)].flatMap((half) => this.onto(half).ranges());
  }

  /** The first `limit`, sorted by the first variable, then by the second, whatever the order of the diagram. */
  list(limit: number): Valuation[] {
    const { encoding, variables } = this;
    const { manager } = encoding;
    return manager.scope(() => {
      // Most variables have one value, and taking those out at once spares a pass over the diagram for each.
      const open = this.ranges().flatMap((range) => (range.count > 1n ? range.variables : []));
      const literals = new Map(this.diagram.oneSolution());
      const found: Valuation[] = [];
      for (const path of pathsThrough(this.onto(open))) {
        if (found.length === limit) break;
        path.forEach((value, digit) => literals.set(digit, value));
        found.push(encoding.decode(literals, variables));
      }
      return found;
    });
  }

  /** Each is equally likely. There must be one. */
  sample(seed: number): Valuation {
    return samplesOf(this, 1, seed)[0];
  }
}

/** Depth first, with the values of each variable ascending. The map that it yields changes afterwards. */
function* pathsThrough({ encoding, variables, diagram }: ValuationSet): Generator<Literals> {
  const digits = variables.flatMap((variable) => {
    const isSigned = variable.domain.sort === 'word' && variable.domain.signed;
    const highestFirst = encoding.digitsOf(variable).toReversed();
    return highestFirst.map((digit, i) => ({ digit, lesser: isSigned && i === 0 }));
  });
  const path = new Map<number, boolean>();
  const branches: { depth: number; value: boolean; above: Bdd }[] = [];
  const fork = (depth: number, above: Bdd): void => {
    const { lesser } = digits[depth];
    branches.push({ depth, value: !lesser, above }, { depth, value: lesser, above });
  };
  if (diagram.isFalse) return;
  if (digits.length === 0) yield path;
  else fork(0, diagram);
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    const { depth, value, above } = branch;
    const { digit } = digits[depth];
    const rest = above.restrict(encoding.manager.cube(new Map([[digit, value]])));
    if (rest.isFalse) continue;
    path.set(digit, value);
    if (depth + 1 < digits.length) fork(depth + 1, rest);
    else yield path;
  }
}
