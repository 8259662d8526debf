/** The activity, as progress reports name it. */
export const TRIVIALITY = 'looking for trivial verdicts';

/** Nobody asked whether a verdict is trivial, so that is worth a fixed amount and a share of the `steps` on verdicts. */
export function budgetAfter(steps: number): number {
  return 500_000 + steps / 10;
}
