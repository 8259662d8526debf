/** The activity, as progress reports name it. */
export const TRIVIALITY = 'looking for trivial verdicts';

/** To walk and encode a node of an expression takes about as long as this many steps, even if all is cached. */
export const STEPS_PER_NODE = 20;

/** Nobody asked whether a verdict is trivial, so that is worth a fixed amount and a share of the `steps` on verdicts. */
export function budgetAfter(steps: number): number {
  return 500_000 + steps / 10;
}
