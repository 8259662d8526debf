import { DECOMPOSITIONS, type Decomposition } from '../../diagrams/arithmetic-family.js';
import type { Representation } from '../../diagrams/represent.js';
import { sizeOf } from '../../diagrams/shape.js';
import type { Diagram } from '../../protocol/diagram.js';
import type { FamilyKind } from '../../protocol/families.js';
import { counted, grouped, listed } from '../../protocol/wording.js';

export const SHORT_DECOMPOSITIONS: Readonly<Record<Decomposition, string>> = {
  shannon: 'S',
  positive: 'pD',
  negative: 'nD',
};

const DECOMPOSITION_NAMES: Readonly<Record<Decomposition, string>> = {
  shannon: 'Shannon',
  positive: 'positive Davio',
  negative: 'negative Davio',
};

const METHODS = {
  ordered: 'No free diagram was found that is smaller than the OBDD.',
  'both-ends': 'It follows the graph ordering that reads the variables from both ends. A smaller one may exist.',
  greedy: 'Each test was chosen greedily. A smaller one may exist.',
  exact: 'No free diagram is smaller.',
};

const MIXED = { low: 'f₀, or f₁ under nD', high: 'f₁ under S, else the difference' };
const MOMENTS = { low: 'constant moment, f₀', high: 'linear moment, f₁ − f₀' };
const LEGENDS: Partial<Record<FamilyKind, Diagram['legend']>> = {
  zdd: { low: 'sets without it', high: 'sets with it' },
  ofdd: { low: 'f₀', high: 'f₀ ⊕ f₁' },
  okfdd: MIXED,
  hdd: MIXED,
  bmd: MOMENTS,
  star_bmd: { low: MOMENTS.low, high: `${MOMENTS.high}; weights multiply` },
  evbdd: { low: '0, false', high: '1, true; weights add' },
};

export function legendOf(kind: FamilyKind): Diagram['legend'] {
  return LEGENDS[kind];
}

export function remarksOn(representation: Representation, variableAt: (level: number) => string): string[] {
  const { sets, method, decompositions, expansions } = representation;
  if (sets !== undefined) return [`It holds ${counted(sets, 'set')}.`];
  if (method) return [METHODS[method]];
  if (decompositions) return describeDecompositions(decompositions, variableAt);
  if (!expansions) return [];
  const sizes = expansions.map((forest) => {
    const { expansion } = forest.family;
    const stored = grouped(forest.family.storedSize(forest.roots));
    return `${grouped(sizeOf(forest))} (${stored} stored) by ${expansion === 'shannon' ? 'ITE-⊕' : DECOMPOSITION_NAMES[expansion]}`;
  });
  const bound = expansions.reduce((sum, { family }) => sum + family.errorBound, 0);
  return [`That is the least of ${sizes.join(', ')}.`, describeRisk(bound)];
}

/** `bound` is on the chance of an error. */
export function describeRisk(bound: number): string {
  const chance = bound > 0.1 ? 'may be large' : `is below 1e${Math.floor(Math.log10(Math.max(bound, 1e-30))) + 1}`;
  return `This is probabilistic: functions are compared by signatures, and the chance of a mix-up ${chance}.`;
}

function describeDecompositions(chosen: readonly Decomposition[], variableAt: (level: number) => string): string[] {
  const parts = DECOMPOSITIONS.flatMap((decomposition) => {
    const names = chosen.flatMap((other, level) => (other === decomposition ? [variableAt(level)] : []));
    const which = names.length === chosen.length ? 'every variable' : listed(names);
    return names.length > 0 ? [`${DECOMPOSITION_NAMES[decomposition]} for ${which}`] : [];
  });
  return parts.length > 0 ? [`It uses ${parts.join('; ')}.`] : [];
}
