import type { Bdd } from '../../bdd/bdd.js';
import type { Variable } from '../../logic/expression.js';
import type { DiagramTarget } from '../../protocol/diagram.js';
import type { Encoding } from '../encoding/encoding.js';

/** Assignments to `variables`, as a diagram that has no other variable and no pattern outside their domains. */
export interface Solutions {
  readonly diagram: Bdd;
  readonly variables: readonly Variable[];
  readonly encoding: Encoding;
}

/** One digit is given a value. */
export interface Step {
  readonly digit: number;
  readonly value: boolean;
  /** At the last digit of a variable: its code if that is one of those watched, else `OTHER`. */
  readonly code?: bigint;
}

export const OTHER = -1n;

/** What a sweep gathers about the paths that lead to one place. */
export interface Gathering<Total> {
  readonly start: Total;
  extend(total: Total, step: Step): Total;
  merge(a: Total, b: Total): Total;
  /** The codes of `variable` that `extend` must tell apart. */
  watched?(variable: Variable): readonly bigint[] | undefined;
}

/** Where some paths have got to, and what they have read of the watched variables that they are in the middle of. */
interface Place<Total> {
  readonly target: DiagramTarget;
  readonly read: ReadonlyMap<Variable, bigint>;
  readonly total: Total;
}

/**
 * Gathers over all solutions, digit by digit from the top, in whatever order the digits stand. Nothing if there are none.
 */
export function sweep<Total>(
  { diagram, variables, encoding }: Solutions,
  gathering: Gathering<Total>,
): Total | undefined {
  const { manager } = encoding;
  const { roots, nodes, variables: digitAtRank } = manager.draw([{ name: '', bdd: diagram }], String, Infinity);
  const follow = (target: DiagramTarget, digit: string, value: boolean): DiagramTarget => {
    if (typeof target === 'boolean' || digitAtRank[nodes[target].rank] !== digit) return target;
    return nodes[target].branches?.[value ? 'high' : 'low'] ?? false;
  };
  const masks = new Map<Variable, bigint>();
  let places: Place<Total>[] = diagram.isFalse
    ? []
    : [{ target: roots[0].target, read: new Map(), total: gathering.start }];

  for (const digit of encoding.digitsOfAll(variables).sort((a, b) => manager.levelOf(a) - manager.levelOf(b))) {
    const { variable, position } = encoding.bitOf(digit);
    const mask = (masks.get(variable) ?? 0n) | (1n << BigInt(position));
    masks.set(variable, mask);
    const isLast = mask + 1n === 1n << BigInt(encoding.digitsOf(variable).length);
    const watched = gathering.watched?.(variable);
    const beginnings = new Set(watched?.map((code) => code & mask));
    const next = new Map<DiagramTarget | string, Place<Total>>();
    for (const place of places) {
      for (const value of [false, true]) {
        const target = follow(place.target, String(digit), value);
        if (target === false) continue;
        const bits = (place.read.get(variable) ?? 0n) | (BigInt(value) << BigInt(position));
        const code = beginnings.has(bits) ? bits : OTHER;
        const read = watched ? updated(place.read, variable, isLast ? undefined : code) : place.read;
        const key = read.size > 0 ? [target, ...read.values()].join() : target;
        const total = gathering.extend(place.total, { digit, value, code: isLast ? code : undefined });
        const earlier = next.get(key);
        next.set(key, { target, read, total: earlier ? gathering.merge(earlier.total, total) : total });
      }
    }
    places = [...next.values()];
  }
  return places.at(0)?.total;
}

function updated(read: Place<unknown>['read'], variable: Variable, code?: bigint): Place<unknown>['read'] {
  const copy = new Map(read);
  if (code === undefined) copy.delete(variable);
  else copy.set(variable, code);
  return copy;
}
