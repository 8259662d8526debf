import { Bdd } from './bdd.js';
import { EventSchedule, type Direction, type Event } from './events.js';
import type { Housekeeper } from './housekeeper.js';

/** A transition relation that is a disjunction of local events. It is good for as long as their handles are. */
export class EventSet {
  private schedules: Partial<Record<Direction, EventSchedule>> = {};
  private scheduledAfter = 0;

  constructor(
    private readonly keeper: Housekeeper,
    private readonly events: readonly Event<Bdd>[],
  ) {}

  /** The successors, or the predecessors, of `states`. */
  image(direction: Direction, states: Bdd): Bdd {
    return Bdd.inScope(
      this.keeper,
      this.keeper.run(() => this.schedule(direction).image(states.edge)),
    );
  }

  /**
   * Adds to `states` some of what any number of steps inside `within` lead to, or from; at least one state if there
   * is any. It adds them all unless the store needs tidying first.
   */
  saturate(direction: Direction, states: Bdd, within: Bdd): Bdd {
    for (let patience = 1; ; patience *= 2) {
      const { edge, paused } = this.keeper.run(({ store }) => {
        const schedule = this.schedule(direction);
        const pauseAt = store.used + patience * this.keeper.nodesUntilTidying;
        return { edge: schedule.saturate(states.edge, within.edge, pauseAt), paused: schedule.paused };
      });
      if (!paused || edge !== states.edge) return Bdd.inScope(this.keeper, edge);
    }
  }

  private schedule(direction: Direction): EventSchedule {
    const { kernel, reorderings } = this.keeper;
    if (this.scheduledAfter !== reorderings) [this.schedules, this.scheduledAfter] = [{}, reorderings];
    return (this.schedules[direction] ??= new EventSchedule(
      kernel,
      this.events.map(({ relation, changed }) => ({ relation: relation.edge, changed: changed.edge })),
      direction,
    ));
  }
}
