import type { Bounds } from '../temporal.js';
import type { Part, Truth } from './part.js';

/**
 * Every temporal operator is a search along a path for a moment at which its goal, the last operand, has the value
 * that it `seeks`. If it has two operands, the first must have that value all the way there.
 */
export interface Search {
  readonly seeks: boolean;
  readonly direction: 1 | -1;
  readonly bounds?: Bounds;
  /** It is true as well if the search never ends. */
  readonly isWeak?: boolean;
  /** In CTL. */
  readonly paths?: 'all' | 'some';
}

/** How a search ends, and how many steps away. It is `open` where the run stops or leaves a value open. */
export interface Ending {
  readonly kind: 'found' | 'blocked' | 'exhausted' | 'open';
  readonly distance: number;
}

/** An operand, from so many steps away to so many. */
export interface Use extends Bounds {
  readonly operand: Part;
}

const ONE_STEP = { from: 1, to: 1 };
const LINEAR: Partial<Record<string, Search>> = {
  X: { seeks: true, direction: 1, bounds: ONE_STEP },
  F: { seeks: true, direction: 1 },
  G: { seeks: false, direction: 1 },
  U: { seeks: true, direction: 1 },
  W: { seeks: true, direction: 1, isWeak: true },
  V: { seeks: false, direction: 1 },
  Y: { seeks: true, direction: -1, bounds: ONE_STEP },
  Z: { seeks: false, direction: -1, bounds: ONE_STEP },
  O: { seeks: true, direction: -1 },
  H: { seeks: false, direction: -1 },
  S: { seeks: true, direction: -1 },
  T: { seeks: false, direction: -1 },
};

/** None unless `part` is made by a temporal operator. */
export function searchOf({ op, bounds }: Part): Search | undefined {
  const paths = op.startsWith('A') ? 'all' : op.startsWith('E') ? 'some' : undefined;
  const linear = LINEAR[paths ? op.slice(1) : op];
  return linear && { bounds, ...linear, paths };
}

export function rolesIn(part: Part): { goal: Part; hold?: Part } {
  const operands = part.operands();
  return operands.length > 1 ? { hold: operands[0], goal: operands[1] } : { goal: operands[0] };
}

/** The value that a search with this ending gives its operator. One path often settles nothing in CTL. */
export function shownBy({ seeks, isWeak = false, paths }: Search, { kind, distance }: Ending): Truth {
  if (kind === 'open') return undefined;
  const onThisPath = kind === 'found' ? seeks : (kind === 'exhausted' && isWeak) || !seeks;
  const needsNoPath = distance === 0 && kind !== 'exhausted';
  return !paths || needsNoPath || onThisPath === (paths === 'some') ? onThisPath : undefined;
}

/** The values that a search with this ending rests on. */
export function usesOf(part: Part, { bounds, isWeak }: Search, { kind, distance }: Ending): Use[] {
  const { goal, hold } = rolesIn(part);
  const use = (operand: Part | undefined, from: number, to: number): Use[] =>
    operand && from <= to ? [{ operand, from, to }] : [];
  if (kind === 'found') return [...use(goal, distance, distance), ...use(hold, 0, distance - 1)];
  const missed = use(goal, bounds?.from ?? 0, distance);
  if (kind === 'blocked') return [...use(hold, distance, distance), ...missed];
  return isWeak ? use(hold, 0, distance) : missed;
}
