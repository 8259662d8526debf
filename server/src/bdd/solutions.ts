import { FALSE, TRUE, type Edge } from './edge.js';
import type { NodeStore } from './store.js';

/** Values for some variables. As a solution, it leaves out those that do not matter on its path. */
export type Literals = ReadonlyMap<number, boolean>;

/** The conjunction of `literals`. */
export function cubeOf(store: NodeStore, literals: Literals): Edge {
  const levels = Int32Array.from(literals.keys(), (variable) => store.levelOfVariable[variable]).sort();
  return levels.reduceRight(
    (below, level) =>
      literals.get(store.variableAtLevel[level]) ? store.node(level, FALSE, below) : store.node(level, below, FALSE),
    TRUE,
  );
}

export function evaluate(store: NodeStore, f: Edge, valueOf: (variable: number) => boolean): boolean {
  while (f > TRUE) f = valueOf(store.variable(f)) ? store.high(f) : store.low(f);
  return f === TRUE;
}

/** Calls `visit` with each path to true, low edges first, until it returns false. */
export function forEachSolution(store: NodeStore, root: Edge, visit: (solution: Literals) => boolean): void {
  const path: { edge: Edge; value: boolean }[] = [];
  for (let edge = root; ;) {
    for (; edge > TRUE; edge = store.low(edge)) path.push({ edge, value: false });
    if (edge === TRUE && !visit(new Map(path.map(({ edge, value }) => [store.variable(edge), value])))) return;
    while (path.at(-1)?.value) path.pop();
    const turn = path.at(-1);
    if (!turn) return;
    turn.value = true;
    edge = store.high(turn.edge);
  }
}

/**
 * The number of solutions over `variables`, which include all that `root` depends on. Counts flow down from the root,
 * so only one cut through the diagram holds big numbers at a time.
 */
export function countSolutions(store: NodeStore, root: Edge, variables: readonly number[]): bigint {
  const levels = Int32Array.from(new Set(variables), (variable) => store.levelOfVariable[variable]).sort();
  const rankOf = new Map(Array.from(levels, (level, rank) => [level, rank]));
  const waysToReach: (Map<Edge, bigint> | undefined)[] = [];
  const arrive = (edge: Edge, ways: bigint, fromRank: number): void => {
    if (edge === FALSE) return;
    const rank = edge === TRUE ? levels.length : rankOf.get(store.level(edge));
    if (rank === undefined) throw new RangeError('The function depends on a variable that is not counted');
    const arrivals = (waysToReach[rank] ??= new Map<Edge, bigint>());
    const added = rank === fromRank ? ways : ways << BigInt(rank - fromRank);
    arrivals.set(edge, (arrivals.get(edge) ?? 0n) + added);
  };
  arrive(root, 1n, 0);
  for (let rank = 0; rank < levels.length; rank++) {
    for (const [edge, ways] of waysToReach[rank] ?? []) {
      arrive(store.low(edge), ways, rank + 1);
      arrive(store.high(edge), ways, rank + 1);
    }
    waysToReach[rank] = undefined;
  }
  return waysToReach[levels.length]?.get(TRUE) ?? 0n;
}
