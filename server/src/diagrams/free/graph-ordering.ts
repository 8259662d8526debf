/**
 * Sieling and Wegener's generalisation of a variable order: which variable comes next may depend on the values so
 * far. Every path through it meets every variable once. Its states are integers.
 */
export interface GraphOrdering {
  readonly start: number;
  levelAt(state: number): number;
  after(state: number, value: boolean): number;
}

/** States must fit in 32 bits. */
export const MOST_LEVELS_FROM_BOTH_ENDS = 30_000;

/**
 * Reads the variables from both ends inward: after a 1 from one end, after a 0 from the other. What has been read then
 * tells the number of ones, and at most one variable that was read can still be the one that this number points at.
 * So the hidden weighted bit takes quadratically many nodes.
 */
export function fromBothEnds(levels: number, afterOne: 'top' | 'bottom'): GraphOrdering {
  const stateOf = (above: number, below: number, readsTop: boolean): number =>
    2 * (above * (levels + 1) + below) + Number(readsTop);
  const readAbove = (state: number): number => Math.floor((state >> 1) / (levels + 1));
  const readBelow = (state: number): number => (state >> 1) % (levels + 1);
  return {
    start: stateOf(0, 0, afterOne !== 'top'),
    levelAt: (state) => (state & 1 ? readAbove(state) : levels - 1 - readBelow(state)),
    after: (state, value) =>
      stateOf(readAbove(state) + (state & 1), readBelow(state) + 1 - (state & 1), value === (afterOne === 'top')),
  };
}
