import type { Edge } from '../edge.js';
import type { Kernel } from '../kernel.js';

/** The matrix is quadratic; past this, all variables are taken to interact. */
const MOST_VARIABLES = 1 << 13;

/** Tells whether some root depends on both of two variables. If none does, their relative order changes no node. */
export type Interaction = (a: number, b: number) => boolean;

export function interactionOf({ store, marker }: Kernel, roots: readonly Edge[]): Interaction {
  const count = store.variableAtLevel.length;
  if (count > MOST_VARIABLES) return () => true;
  const rowLength = (count >> 5) + 1;
  const matrix = new Int32Array(count * rowLength);
  const support = new Int32Array(rowLength);
  const covered = new Uint8Array(store.top);
  // Top roots first: one that lies inside another adds nothing.
  for (const root of roots.toSorted((a, b) => store.level(a) - store.level(b))) {
    if (covered[root >> 1]) continue;
    const variables: number[] = [];
    support.fill(0);
    for (const index of marker.mark([root])) {
      const variable = store.variable(index << 1);
      covered[index] = 1;
      if ((support[variable >> 5] & (1 << variable)) === 0) variables.push(variable);
      support[variable >> 5] |= 1 << variable;
    }
    for (const variable of variables) {
      for (let i = 0; i < rowLength; i++) matrix[variable * rowLength + i] |= support[i];
    }
  }
  return (a, b) => (matrix[a * rowLength + (b >> 5)] & (1 << b)) !== 0;
}
