import type { Valuation } from '../../logic/expression.js';
import { randomBelow, randomBits } from '../../logic/random.js';
import { sweep, type Solutions, type Step } from './sweep.js';

/** All the paths to one place: those of two bundles together, or those of one and a further step. */
type Bundle = { readonly paths: bigint } & (
  | { readonly kind: 'start' }
  | { readonly kind: 'step'; readonly before: Bundle; readonly step: Step }
  | { readonly kind: 'union'; readonly parts: readonly [Bundle, Bundle] }
);

/** Independent draws, in which every solution is equally likely: the solutions are numbered, and a number is drawn. */
export function samplesOf(solutions: Solutions, times: number, seed: number): Valuation[] {
  const all = sweep<Bundle>(solutions, {
    start: { kind: 'start', paths: 1n },
    extend: (before, step) => ({ kind: 'step', paths: before.paths, before, step }),
    merge: (a, b) => ({ kind: 'union', paths: a.paths + b.paths, parts: [a, b] }),
  });
  if (!all) return [];
  const random = randomBits(seed);
  const draw = (): Valuation =>
    solutions.encoding.decode(pathOf(all, randomBelow(all.paths, random)), solutions.variables);
  return Array.from({ length: times }, draw);
}

function pathOf(bundle: Bundle, number: bigint): Map<number, boolean> {
  const literals = new Map<number, boolean>();
  while (bundle.kind !== 'start') {
    if (bundle.kind === 'step') {
      literals.set(bundle.step.digit, bundle.step.value);
      bundle = bundle.before;
    } else {
      const [first, second] = bundle.parts;
      [bundle, number] = number < first.paths ? [first, number] : [second, number - first.paths];
    }
  }
  return literals;
}
