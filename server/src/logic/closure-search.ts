import type { Cases } from './cases.js';
import { endsOf, isConstant, type Expression, type Variable } from './expression.js';

/** Puts expressions in the place of variables, and folds what it can. */
type Assign = (body: Expression, variables: readonly Variable[], values: readonly Expression[]) => Expression;

/** A constant for each variable at one end of a relation. */
type Point = readonly Expression[];

/** Decides a transitive closure between two given points by following steps, as a check on the squaring of diagrams. */
export class ClosureSearch {
  private readonly searches = new Map<string, { reached: Set<string>; rest: Iterator<Point, void> }>();

  constructor(
    private readonly cases: Cases,
    private readonly assign: Assign,
    private readonly read: (variable: Variable) => Expression,
  ) {}

  /** `step` has no free variable beyond `variables`, and `ends` are constants for those. */
  connects(step: Expression, variables: readonly Variable[], ends: readonly Expression[]): boolean {
    const [source, goal] = endsOf(ends);
    const key = keyOf([step, ...variables.map(this.read), ...source]);
    const search = this.searches.get(key) ?? { reached: new Set(), rest: this.reachedFrom(source, step, variables) };
    this.searches.set(key, search);
    while (!search.reached.has(keyOf(goal))) {
      const next = search.rest.next();
      if (next.done) return false;
      search.reached.add(keyOf(next.value));
    }
    return true;
  }

  private *reachedFrom(source: Point, step: Expression, variables: readonly Variable[]): Generator<Point, void> {
    const [from, to] = endsOf(variables);
    const queue = new Map([[keyOf(source), source]]);
    for (const point of queue.values()) {
      for (const next of this.solutionsOf(this.assign(step, from, point), to)) {
        queue.set(keyOf(next), next);
        yield next;
      }
    }
  }

  private *solutionsOf(formula: Expression, variables: readonly Variable[]): Generator<Point, void> {
    const open = [{ rest: formula, point: variables.map(this.read) }];
    for (let branch = open.pop(); branch; branch = open.pop()) {
      const { rest, point } = branch;
      if (isConstant(rest, false)) continue;
      const undecided = point.find((value) => value.op === 'current');
      if (undecided?.op !== 'current') yield point;
      else {
        for (const value of this.cases.of(undecided.variable)) {
          const narrowed = point.map((other) => (other === undecided ? value : other));
          open.push({ rest: this.assign(rest, [undecided.variable], [value]), point: narrowed });
        }
      }
    }
  }
}

function keyOf(expressions: readonly Expression[]): string {
  return expressions.map(({ id }) => id).join();
}
