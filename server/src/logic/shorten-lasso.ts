import type { Variable } from './expression.js';
import type { Run } from './model.js';

/** The shortest lasso that is the same infinite path as `run`, as far as `variables` can tell. */
export function shortenLasso(run: Run, variables: readonly Variable[]): Run {
  const { states, inputs } = run;
  let { loop } = run;
  if (loop === undefined) return run;
  const areAlike = (a: number, b: number): boolean =>
    variables.every(({ index }) => states[a][index] === states[b][index] && inputs[a][index] === inputs[b][index]);
  const [start, length] = [loop, states.length - loop];
  const isPeriod = (period: number): boolean =>
    length % period === 0 && states.slice(start + period).every((_, i) => areAlike(start + i, start + i + period));
  let period = 1;
  while (!isPeriod(period)) period++;
  while (loop > 0 && areAlike(loop - 1, loop - 1 + period)) loop--;
  return { states: states.slice(0, loop + period), inputs: inputs.slice(0, loop + period), loop };
}
