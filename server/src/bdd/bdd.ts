import { and, apply, intersects, ite, or, xor } from './apply.js';
import { FALSE, TRUE, not, type Edge } from './edge.js';
import type { Housekeeper } from './housekeeper.js';
import type { Kernel } from './kernel.js';
import { andExists, exists } from './quantify.js';
import { Root } from './roots.js';
import { supportOf } from './shape.js';
import { countSolutions, evaluate, forEachSolution, type Literals } from './solutions.js';
import { compose, rename, restrict, simplify, type Renaming } from './substitute.js';

/**
 * A Boolean function, which stays the same through collection and reordering. Each method returns a new handle that
 * belongs to the innermost `BddManager.scope`, and is released when that ends.
 */
export class Bdd extends Root {
  constructor(
    private readonly keeper: Housekeeper,
    edge: Edge,
  ) {
    super(edge);
  }

  static inScope(keeper: Housekeeper, edge: Edge): Bdd {
    return keeper.roots.addToScope(new Bdd(keeper, edge));
  }

  /** A handle that outlives every scope, until its `release`. */
  keep(): Bdd {
    return this.keeper.roots.keep(new Bdd(this.keeper, this.edge));
  }

  /** A handle in the innermost scope, with a life of its own. */
  copy(): Bdd {
    return Bdd.inScope(this.keeper, this.edge);
  }

  get isFalse(): boolean {
    return this.edge === FALSE;
  }

  get isTrue(): boolean {
    return this.edge === TRUE;
  }

  equals(other: Bdd): boolean {
    return this.edge === other.edge;
  }

  intersects(other: Bdd): boolean {
    return this.keeper.run((kernel) => intersects(kernel, this.edge, other.edge));
  }

  entails(other: Bdd): boolean {
    return !this.keeper.run((kernel) => intersects(kernel, this.edge, not(other.edge)));
  }

  not(): Bdd {
    return Bdd.inScope(this.keeper, not(this.edge));
  }

  and(other: Bdd): Bdd {
    return this.derive((kernel) => and(kernel, this.edge, other.edge));
  }

  without(other: Bdd): Bdd {
    return this.derive((kernel) => and(kernel, this.edge, not(other.edge)));
  }

  or(other: Bdd): Bdd {
    return this.derive((kernel) => or(kernel, this.edge, other.edge));
  }

  xor(other: Bdd): Bdd {
    return this.derive((kernel) => xor(kernel, this.edge, other.edge));
  }

  iff(other: Bdd): Bdd {
    return this.derive((kernel) => xor(kernel, this.edge, not(other.edge)));
  }

  implies(other: Bdd): Bdd {
    return this.derive((kernel) => or(kernel, not(this.edge), other.edge));
  }

  /** Any of the 16 binary operators: bit `2a + b` of `table` is its value where this is a and `other` is b. */
  apply(table: number, other: Bdd): Bdd {
    return this.derive((kernel) => apply(kernel, table, this.edge, other.edge));
  }

  ite(then: Bdd, otherwise: Bdd): Bdd {
    return this.derive((kernel) => ite(kernel, this.edge, then.edge, otherwise.edge));
  }

  /** `variables` comes from `BddManager.variableSet`, here and below. */
  exists(variables: Bdd): Bdd {
    return this.derive((kernel) => exists(kernel, this.edge, variables.edge));
  }

  forall(variables: Bdd): Bdd {
    return this.derive((kernel) => not(exists(kernel, not(this.edge), variables.edge)));
  }

  andExists(other: Bdd, variables: Bdd): Bdd {
    return this.derive((kernel) => andExists(kernel, this.edge, other.edge, variables.edge));
  }

  /** The cofactor by a `BddManager.cube`. */
  restrict(cube: Bdd): Bdd {
    return this.derive((kernel) => restrict(kernel, this.edge, cube.edge));
  }

  /** Some function that agrees with this one wherever `care` holds, and is usually smaller. */
  simplify(care: Bdd): Bdd {
    return this.derive((kernel) => simplify(kernel, this.edge, care.edge));
  }

  /** Replaces variables by functions, all at once. */
  compose(replacements: ReadonlyMap<number, Bdd>): Bdd {
    const edges = new Map(Array.from(replacements, ([variable, { edge }]) => [variable, edge]));
    return this.derive((kernel) => compose(kernel, this.edge, edges));
  }

  rename(renaming: Renaming): Bdd {
    return this.derive((kernel) => rename(kernel, this.edge, renaming));
  }

  /** The variables that it depends on, top first. */
  support(): number[] {
    return supportOf(this.keeper.kernel, [this.edge]);
  }

  /** Inner nodes as stored, with complement edges. */
  size(): number {
    return this.keeper.kernel.marker.mark([this.edge]).length;
  }

  evaluate(valueOf: (variable: number) => boolean): boolean {
    return evaluate(this.keeper.kernel.store, this.edge, valueOf);
  }

  /** `variables` include the support. */
  countSolutions(variables: readonly number[]): bigint {
    return countSolutions(this.keeper.kernel.store, this.edge, variables);
  }

  /** The first solution in the present order, false before true. */
  oneSolution(): Literals | undefined {
    return this.solutions(1).at(0);
  }

  /** Disjoint cubes that make up the function, or the first `limit` of them. */
  solutions(limit = Infinity): Literals[] {
    const found: Literals[] = [];
    if (limit > 0) forEachSolution(this.keeper.kernel.store, this.edge, (solution) => found.push(solution) < limit);
    return found;
  }

  private derive(operation: (kernel: Kernel) => Edge): Bdd {
    return Bdd.inScope(this.keeper, this.keeper.run(operation));
  }
}
