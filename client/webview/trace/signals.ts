import { OPEN_VALUE, type Trace, type TraceVariable } from '../../../server/src/protocol/result.js';
import type { IndexRange } from '../widgets/index-range.js';

/** One variable along a trace. */
export interface Signal {
  readonly name: string;
  readonly isInput: boolean;
  readonly isBoolean: boolean;
  /** One for each step. An input has none at a step that nothing leaves. */
  readonly values: readonly (string | undefined)[];
  readonly isConstant: boolean;
  /** The length of its longest value. */
  readonly widest: number;
}

/** State variables first, then any labels, then inputs. */
export function signalsOf({ stateVariables, inputVariables, states, inputs, labels }: Trace): Signal[] {
  const along = (rows: Trace['states'], isInput: boolean) => {
    return ({ name, sort }: TraceVariable, column: number): Signal => {
      const values = states.map((_, step) => rows.at(step)?.[column]);
      const isConstant = values.every((value) => value === undefined || value === values[0]);
      const widest = values.reduce((most, value) => Math.max(most, value?.length ?? 0), 0);
      return { name, isInput, isBoolean: sort === 'boolean', values, isConstant, widest };
    };
  };
  const sets = labels?.map((names) => [`{${names.join(', ')}}`]);
  return [
    ...stateVariables.map(along(states, false)),
    ...(sets ? [along(sets, false)({ name: 'labels', sort: 'symbolic' }, 0)] : []),
    ...inputVariables.map(along(inputs, true)),
  ];
}

export function isKnown(value: string | undefined): value is string {
  return value !== undefined && value !== OPEN_VALUE;
}

/** A value that follows an open one may well be the same, so it is no change. */
export function changesAt({ values }: Signal, step: number): boolean {
  return step > 0 && isKnown(values[step]) && isKnown(values[step - 1]) && values[step] !== values[step - 1];
}

/** Those with `part` in their names, in any letter case. */
export function named(signals: readonly Signal[], part: string): Signal[] {
  const wanted = part.trim().toLowerCase();
  return signals.filter(({ name }) => name.toLowerCase().includes(wanted));
}

/** The constants to fold away: never those that are `pinned`, and none if nothing would be left. */
export function foldable(signals: readonly Signal[], pinned: Pick<ReadonlySet<string>, 'has'>): Signal[] {
  if (signals.every(({ isConstant }) => isConstant)) return [];
  return signals.filter(({ name, isConstant }) => isConstant && !pinned.has(name));
}

/** Steps with one value. Without one, they are a blur of changes too close to tell apart. */
export interface Stretch extends IndexRange {
  readonly value?: string;
}

/** The stretches of `signal` within `steps`. Neighbours shorter than `shortest` merge into a blur. */
export function stretchesOf({ values }: Signal, steps: IndexRange, shortest: number): Stretch[] {
  const stretches: Stretch[] = [];
  let followsShort = false;
  for (let first = steps.first, end = first; first < steps.end && values[first] !== undefined; first = end) {
    while (end < steps.end && values[end] === values[first]) end++;
    const isShort = end - first < shortest;
    const earlier = isShort && followsShort ? stretches.pop() : undefined;
    stretches.push(earlier ? { first: earlier.first, end } : { first, end, value: values[first] });
    followsShort = isShort;
  }
  return stretches;
}
