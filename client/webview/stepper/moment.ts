// What a recording shows at one step.
import type { StepperReply } from '../../../server/src/protocol/stepper.js';

export type Recording = StepperReply['recording'];
export type Figure = Recording['figures'][number];
export type Ledger = Recording['ledgers'][number];

export function figureAt({ figures }: Recording, step: number): Figure | undefined {
  return figures.findLast(({ since }) => since <= step);
}

/** The node that takes the edges which once led to `node`. */
export function survivorAt(figure: Figure, node: number, step: number): number {
  const { removed } = figure.nodes[node];
  return removed && removed.step <= step ? survivorAt(figure, removed.into, step) : node;
}

export function ledgersAt({ ledgers }: Recording, step: number): Ledger[] {
  return ledgers.filter(({ since, until = Infinity }) => since <= step && step < until);
}

/** The states of the set that is on show, in order. */
export function statesAt({ steps }: Recording, step: number): number[] {
  const changes = [];
  for (let set = steps[step].states; set; set = set.base === undefined ? undefined : steps[set.base].states) {
    changes.push(set);
  }
  const states = new Set<number>();
  for (const { added, removed } of changes.reverse()) {
    for (const state of added) states.add(state);
    for (const state of removed) states.delete(state);
  }
  return [...states].sort((a, b) => a - b);
}
