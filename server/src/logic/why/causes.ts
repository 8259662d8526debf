import type { Expression, Variable } from '../expression.js';
import type { Part } from './part.js';
import type { Read } from './reading.js';
import { rolesIn, searchOf, shownBy, usesOf, type Search, type Use } from './search.js';
import type { Timeline } from './timeline.js';

/** What is enough to give a part its value at some time. In CTL, the model's other paths count too. */
export class Causes {
  /** The folded times at which each part counts, down to the largest parts that have no temporal operator. */
  readonly times = new Map<Part, ReadonlySet<number>>();
  /** The steps at which each variable counts. */
  readonly steps = new Map<Variable, Set<number>>();

  constructor(
    private readonly timeline: Timeline,
    root: Part,
    time: number,
  ) {
    this.add(root, new Set([time]));
  }

  private add(part: Part, times: ReadonlySet<number>): void {
    this.times.set(part, times);
    if (part.expression) {
      for (const time of times) this.addVariables(part, time);
      return;
    }
    const stretches = new Map(part.operands().map((operand): [Part, [number, number][]] => [operand, []]));
    const direction = searchOf(part)?.direction ?? 1;
    for (const time of times) {
      for (const { operand, from, to } of usesAt(this.timeline, part, time)) {
        stretches.get(operand)?.push(direction > 0 ? [time + from, time + to] : [time - to, time - from]);
      }
    }
    for (const [operand, used] of stretches) this.add(operand, this.timesIn(used));
  }

  private addVariables(part: Part, time: number): void {
    for (const { op, variable } of decidingVariables(this.timeline, part, time)) {
      const step = this.timeline.stepAt(op === 'next' ? time + 1 : time);
      this.steps.set(variable, (this.steps.get(variable) ?? new Set<number>()).add(step));
    }
  }

  /** Stretches mostly overlap, and each time is visited once. */
  private timesIn(stretches: readonly [first: number, last: number][]): Set<number> {
    const times = new Set<number>();
    let time = 0;
    for (const [first, last] of stretches.toSorted(([a], [b]) => a - b)) {
      for (time = Math.max(time, first); time <= last; time++) times.add(this.timeline.fold(time));
    }
    return times;
  }
}

/** For a part without temporal operators: the variables that its deciding operands lead to. */
export function decidingVariables(timeline: Timeline, root: Part, time: number): Read[] {
  const leaves: Expression[] = [];
  const parts = new Set([root]);
  for (const part of parts) {
    if (part.op === 'other' && part.expression) leaves.push(part.expression);
    for (const operand of timeline.decidingOperands(part, time)) parts.add(operand);
  }
  return timeline.readingAt(time).deciding(leaves);
}

/**
 * The time that shows best why `root` has its value at time 0. It follows a lone temporal operator to where that is
 * settled, and further ones without bounds while nothing else counts, so that all the reasons are in sight together.
 */
export function tellingTime(timeline: Timeline, root: Part): number {
  let [part, time, hasMoved]: [Part, number, boolean] = [root, 0, false];
  while (!part.expression) {
    const search = searchOf(part);
    const uses = usesAt(timeline, part, time);
    const temporal = uses.filter(({ operand }) => !operand.expression);
    const use = search ? uses.at(0) : temporal.length === 1 ? temporal[0] : undefined;
    if (!use || (hasMoved && (search ? search.bounds : uses.length > 1))) break;
    // From any other state, bounds mark out another stretch of the run, which may well lie past its end.
    if (search?.bounds && use.operand.expression) break;
    const distance = search ? distanceToGo(timeline, search, use, time) : 0;
    if (distance === undefined) break;
    [part, time, hasMoved] = [
      use.operand,
      timeline.fold(time + (search?.direction ?? 1) * distance),
      hasMoved || !!search,
    ];
  }
  return time;
}

/** What goes on for ever is best seen on the loop, unless it is a plain condition, which is the same all along. */
function distanceToGo({ run }: Timeline, search: Search, { operand, from, to }: Use, time: number): number | undefined {
  if (from === to) return from;
  return operand.expression || search.direction < 0 ? undefined : Math.min(to, Math.max(from, (run.loop ?? 0) - time));
}

function usesAt(timeline: Timeline, part: Part, time: number): Use[] {
  const now = (operand: Part): Use => ({ operand, from: 0, to: 0 });
  const search = searchOf(part);
  if (!search) return timeline.decidingOperands(part, time).map(now);
  const ending = timeline.endingOf(part, search, time);
  if (shownBy(search, ending) !== undefined) return usesOf(part, search, ending);
  // Of a goal that is missed on other paths, this run shows only that it is missed here.
  return !search.bounds && timeline.valueOf(part, time) === !search.seeks && !search.isWeak
    ? [now(rolesIn(part).goal)]
    : [];
}
