import type { Diagram, DiagramNode, DiagramTarget } from '../../server/src/protocol/diagram.js';

export type BooleanFunction = (values: boolean[]) => boolean;

/** The shared reduced diagram of some functions, from their truth tables. */
export function diagramOf(variables: string[], functions: Record<string, BooleanFunction>): Diagram {
  const nodes: DiagramNode[] = [];
  const unique = new Map<string, number>();
  const build = (f: BooleanFunction, values: boolean[]): DiagramTarget => {
    if (values.length === variables.length) return f(values);
    const [low, high] = [false, true].map((value) => build(f, [...values, value]));
    if (low === high) return low;
    const key = `${values.length} ${low} ${high}`;
    if (!unique.has(key)) unique.set(key, nodes.push({ rank: values.length, branches: { low, high } }) - 1);
    return unique.get(key) as number;
  };
  const roots = Object.entries(functions).map(([name, f]) => ({ name, target: build(f, []) }));
  return { variables, roots, nodes, nodeCount: nodes.length };
}

export function names(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `x${i}`);
}

/** Two words are equal, in the order that takes 3 · 2^bits − 3 nodes. */
export function comparator(bits: number): Diagram {
  return diagramOf(names(2 * bits), { equal: (x) => x.slice(0, bits).every((bit, i) => bit === x[bits + i]) });
}
