import { and, or } from './apply.js';
import { Op } from './cache.js';
import { FALSE, NO_EDGE, TRUE, type Edge } from './edge.js';
import type { Kernel } from './kernel.js';

export type Direction = 'forward' | 'backward';

/**
 * A step that changes a few variables and keeps the rest. `changed` is the set of their present bits, each of which has
 * its next bit on the level below. `relation` reads any present bits, and those next bits.
 */
export interface Event<Function = Edge> {
  readonly relation: Function;
  readonly changed: Function;
}

/** The successors or predecessors of `states` under one event, in one pass with no renaming. */
function eventImage(kernel: Kernel, op: number, states: Edge, relation: Edge, changed: Edge): Edge {
  if (states === FALSE || relation === FALSE) return FALSE;
  if (relation === TRUE && states === TRUE) return TRUE;
  const { store, cache } = kernel;
  const top = Math.min(store.level(states), store.level(relation));
  while (store.level(changed) + 1 < top) changed = store.high(changed);
  if (changed === TRUE) return and(kernel, states, relation);
  const known = cache.find(op, states, relation, changed);
  if (known !== NO_EDGE) return known;
  const level = Math.min(top, store.level(changed));
  const statesLow = store.lowAt(states, level);
  const statesHigh = store.highAt(states, level);
  const fromLow = store.lowAt(relation, level);
  const fromHigh = store.highAt(relation, level);
  let low: Edge;
  let high: Edge;
  if (level < store.level(changed)) {
    low = eventImage(kernel, op, statesLow, fromLow, changed);
    high = eventImage(kernel, op, statesHigh, fromHigh, changed);
  } else {
    const below = store.high(changed);
    const rises = store.highAt(fromLow, level + 1);
    const falls = store.lowAt(fromHigh, level + 1);
    const staysLow = eventImage(kernel, op, statesLow, store.lowAt(fromLow, level + 1), below);
    const staysHigh = eventImage(kernel, op, statesHigh, store.highAt(fromHigh, level + 1), below);
    low = or(kernel, staysLow, eventImage(kernel, op, statesHigh, op === Op.successors ? falls : rises, below));
    high = or(kernel, staysHigh, eventImage(kernel, op, statesLow, op === Op.successors ? rises : falls, below));
  }
  return cache.store(op, states, relation, changed, store.node(level, low, high));
}

/** Fires events where they act. An event leaves every level above its top alone, so the work starts from there. */
export class EventSchedule {
  private readonly op: number;
  /** Top first. */
  private readonly tiers: { readonly top: number; readonly key: number; readonly events: Event[] }[] = [];
  private pauseAt = Infinity;
  /** Whether the last `saturate` stopped short. */
  paused = false;

  /** Good until the next reordering. */
  constructor(
    private readonly kernel: Kernel,
    events: readonly Event[],
    direction: Direction,
  ) {
    const { store } = kernel;
    const topOf = ({ relation, changed }: Event): number => Math.min(store.level(relation), store.level(changed));
    this.op = direction === 'forward' ? Op.successors : Op.predecessors;
    for (const event of events.toSorted((a, b) => topOf(a) - topOf(b))) {
      const tier = this.tiers.at(-1);
      if (tier?.top === topOf(event)) tier.events.push(event);
      else this.tiers.push({ top: topOf(event), key: kernel.newCacheKey(), events: [event] });
    }
  }

  /** What one event, of those from `tier` down, makes of `states`. */
  image(states: Edge, tier = 0): Edge {
    if (states === FALSE || tier === this.tiers.length) return FALSE;
    const { kernel } = this;
    const { store, cache } = kernel;
    const { top, key, events } = this.tiers[tier];
    let result = cache.find(Op.anyEvent, states, key, FALSE);
    if (result !== NO_EDGE) return result;
    if (store.level(states) < top) {
      const low = this.image(store.low(states), tier);
      result = store.node(store.level(states), low, this.image(store.high(states), tier));
    } else {
      result = this.image(states, tier + 1);
      for (const { relation, changed } of events) {
        result = or(kernel, result, eventImage(kernel, this.op, states, relation, changed));
      }
    }
    return cache.store(Op.anyEvent, states, key, FALSE, result);
  }

  /**
   * `states` and all that runs of events lead to inside `within`, by Ciardo's saturation: the lower levels reach their
   * fixpoint before an event above them fires. Once `pauseAt` nodes are in use it gives what it has, so that the caller
   * can collect or reorder and call again.
   */
  saturate(states: Edge, within: Edge, pauseAt: number): Edge {
    this.pauseAt = pauseAt;
    this.paused = false;
    return this.saturateFrom(0, states, within);
  }

  private saturateFrom(tier: number, states: Edge, within: Edge): Edge {
    if (states <= TRUE || within === FALSE || states === within || tier === this.tiers.length || this.paused) {
      return states;
    }
    const { store, cache } = this.kernel;
    const { top, key } = this.tiers[tier];
    let result = cache.find(Op.saturate, states, within, key);
    if (result !== NO_EDGE) return result;
    const level = Math.min(store.level(states), store.level(within));
    if (level < top) {
      const low = this.saturateFrom(tier, store.lowAt(states, level), store.lowAt(within, level));
      result = store.node(
        level,
        low,
        this.saturateFrom(tier, store.highAt(states, level), store.highAt(within, level)),
      );
    } else result = this.fireToFixpoint(tier, states, within);
    this.paused ||= store.used >= this.pauseAt;
    if (this.paused) return result;
    cache.store(Op.saturate, result, within, key, result);
    return cache.store(Op.saturate, states, within, key, result);
  }

  private fireToFixpoint(tier: number, states: Edge, within: Edge): Edge {
    const { kernel } = this;
    for (let before = NO_EDGE; states !== before && !this.paused;) {
      before = states = this.saturateFrom(tier + 1, states, within);
      for (const { relation, changed } of this.tiers[tier].events) {
        states = or(kernel, states, and(kernel, within, eventImage(kernel, this.op, states, relation, changed)));
      }
      this.paused ||= kernel.store.used >= this.pauseAt;
    }
    return states;
  }
}
