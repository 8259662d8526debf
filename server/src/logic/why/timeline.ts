import type { Run } from '../model.js';
import { environmentAt } from '../replay.js';
import type { Value } from '../types.js';
import { decidingOperands, truthOf, truthOfConnective, type Part, type PlainOp, type Truth } from './part.js';
import { Reading } from './reading.js';
import { rolesIn, searchOf, shownBy, type Ending, type Search } from './search.js';

/** For each CTL operator, by its offset, whether it holds in each state of a run. */
export type Labels = ReadonlyMap<number | undefined, readonly Truth[]>;

/** The values of the parts of some formulas along a run. A time counts steps from 0, and goes on round the loop. */
export class Timeline {
  /** From here on, every value repeats with the loop. Operators that look back put it later than the loop's start. */
  private readonly settled: number;
  private readonly period: number;
  private readonly values = new Map<Part, (Value | undefined)[]>();
  private readonly endings = new Map<Part, (Ending | undefined)[]>();
  private labels?: Labels;
  private last?: { readonly step: number; readonly reading: Reading };

  /** `label` may be slow, and is called only once the run leaves a CTL operator unsettled. */
  constructor(
    readonly run: Run,
    roots: readonly Part[],
    private readonly label?: () => Labels,
  ) {
    const { states, loop } = run;
    this.period = states.length - (loop ?? 0);
    const rounds = Math.max(0, ...roots.map((root) => roundsToSettle(root, this.period)));
    this.settled = loop === undefined ? Infinity : loop + rounds * this.period;
  }

  /** The earliest time that is just like `time`. */
  fold(time: number): number {
    return time < this.settled ? time : this.settled + ((time - this.settled) % this.period);
  }

  stepAt(time: number): number {
    const { loop = Infinity } = this.run;
    return time < loop ? time : loop + ((time - loop) % this.period);
  }

  /** How often the loop has been gone round before. */
  roundAt(time: number): number {
    return (this.fold(time) - this.stepAt(time)) / this.period;
  }

  readingAt(time: number): Reading {
    const step = this.stepAt(time);
    if (this.last?.step !== step) this.last = { step, reading: new Reading(environmentAt(this.run, step)) };
    return this.last.reading;
  }

  valueOf(part: Part, time: number): Value | undefined {
    return part.expression ? this.readingAt(time).valueOf(part.expression) : this.remembered(part, time);
  }

  /** Of a part that is not made by a temporal operator. */
  decidingOperands(part: Part, time: number): Part[] {
    const operands = part.operands();
    const truths = operands.map((operand) => truthOf(this.valueOf(operand, time)));
    return decidingOperands(part.op as PlainOp, truths).map((i) => operands[i]);
  }

  /** `time` is folded. */
  endingOf(part: Part, search: Search, time: number): Ending {
    const known = entryOf(this.endings, part);
    const ending = (known[time] ??= this.search(part, search, time, search.bounds ? [] : known));
    return ending.kind === 'exhausted' ? { kind: 'exhausted', distance: this.farthest(search, time) } : ending;
  }

  /** Without bounds, a search from any time on the way ends in the same place, which keeps a long run linear. */
  private search(part: Part, search: Search, time: number, known: (Ending | undefined)[]): Ending {
    const { seeks, direction, bounds } = search;
    const { goal, hold } = rolesIn(part);
    const endingAt = (now: number, isWithinBounds: boolean): Ending['kind'] | undefined => {
      if (this.stepAt(now) >= this.run.states.length) return 'open';
      const reached = isWithinBounds ? truthOf(this.remembered(goal, now)) : !seeks;
      if (reached !== !seeks) return reached === undefined ? 'open' : 'found';
      const held = hold ? truthOf(this.remembered(hold, now)) : seeks;
      return held === seeks ? undefined : held === undefined ? 'open' : 'blocked';
    };
    const farthest = this.farthest(search, time);
    let [passed, rest]: [number, Ending | undefined] = [0, undefined];
    while (!rest && passed <= farthest) {
      const now = time + direction * passed;
      const kind = endingAt(now, passed >= (bounds?.from ?? 0));
      rest = kind ? { kind, distance: 0 } : known[this.fold(now)];
      if (!rest) passed++;
    }
    const { kind, distance } = rest ?? { kind: 'exhausted', distance: 0 };
    for (let i = 1; i < passed; i++) known[this.fold(time + direction * i)] = { kind, distance: distance + passed - i };
    return { kind, distance: distance + passed };
  }

  /** The distance beyond which a search can meet nothing new. */
  private farthest({ direction, bounds }: Search, time: number): number {
    const { from = 0, to = Infinity } = bounds ?? {};
    return Math.min(to, direction < 0 ? time : Math.max(from, this.settled - time) + this.period - 1);
  }

  private remembered(part: Part, when: number): Value | undefined {
    const [values, time] = [entryOf(this.values, part), this.fold(when)];
    if (!(time in values)) values[time] = part.expression ? this.valueOf(part, time) : this.temporalValue(part, time);
    return values[time];
  }

  private temporalValue(part: Part, time: number): Truth {
    const search = searchOf(part);
    if (search) {
      const shown = shownBy(search, this.endingOf(part, search, time));
      if (shown !== undefined || !search.paths) return shown;
      return (this.labels ??= this.label?.())?.get(part.offset)?.[this.stepAt(time)];
    }
    const truths = part.operands().map((operand) => truthOf(this.valueOf(operand, time)));
    return truthOfConnective(part.op as PlainOp, truths);
  }
}

/** An operator that looks back settles into the loop only once it sees nothing from before that. */
function roundsToSettle(part: Part, period: number): number {
  if (part.expression) return 0;
  const search = searchOf(part);
  const own = search?.direction === -1 ? Math.ceil((search.bounds?.to ?? period) / period) : 0;
  return own + part.operands().reduce((most, operand) => Math.max(most, roundsToSettle(operand, period)), 0);
}

function entryOf<Item>(lists: Map<Part, Item[]>, part: Part): Item[] {
  const list = lists.get(part) ?? [];
  lists.set(part, list);
  return list;
}
