import type { Bdd } from '../../../bdd/bdd.js';
import type { Bounds } from '../../../logic/temporal.js';
import { counted } from '../../../protocol/wording.js';
import type { TransitionRelation } from '../../images/relation.js';
import type { Board, Named } from './board.js';
import { Iteration, type Listing, type Round } from './iteration.js';

export type Quantifier = 'E' | 'A';

/** `Y := goal ∪ (stay ∩ pre(Y))`, which every CTL operator but X comes to. Without `stay` any state will do. */
export interface Recurrence {
  readonly quantifier: Quantifier;
  readonly extreme: 'least' | 'greatest';
  readonly stay?: Named;
  readonly goal?: Named;
}

const PRE = { E: 'pre∃', A: 'pre∀' } as const;
export const SUCCESSORS = { E: 'a successor in', A: 'all successors in' } as const;
const ESCAPES = { E: 'no successor in', A: 'a successor outside' } as const;

/** Plain iteration on the part of a system that lies within `states`, with one step for each iterate. */
export class Fixpoints {
  constructor(
    readonly board: Board,
    readonly states: Bdd,
    readonly relation: TransitionRelation,
  ) {}

  pre(quantifier: Quantifier, targets: Bdd): Bdd {
    const { states, relation } = this;
    if (quantifier === 'A') return states.without(this.pre('E', states.without(targets)));
    return relation.image('backward', targets.and(states)).and(states);
  }

  /** The part of a set that lies within `states`, under a name that says so if it is not the whole. */
  confine(set: Named): Named {
    const states = set.states.and(this.states);
    if (states.equals(set.states)) return set;
    return { name: `${set.name.includes('∪') ? `(${set.name})` : set.name} ∩ Fair`, states };
  }

  /** In a table of its own, which is named after `subject`. */
  solve(subject: string, recurrence: Recurrence, bounds?: Bounds): Bdd {
    const { quantifier, extreme, stay, goal } = recurrence;
    const ahead = stay ? `${stay.name} ∩ ${PRE[quantifier]}(Y)` : `${PRE[quantifier]}(Y)`;
    const update = `Y := ${goal ? `${goal.name} ∪ ${stay ? `(${ahead})` : ahead}` : ahead}`;
    const start = `Y₀ = ${this.startOf(recurrence).name}`;
    if (!bounds) {
      const title = `${extreme === 'least' ? 'Least' : 'Greatest'} fixpoint for ${subject}`;
      return this.run({ ledger: this.board.openIterates(title, [start, update]), depth: 0 }, recurrence);
    }
    // Until the window opens, only an until asks anything of the path.
    const waiting = goal && stay;
    const { from, to } = bounds;
    const lead = `Y := ${waiting ? ahead : `${PRE[quantifier]}(Y)`}`;
    const equations = [start, `${counted(to - from, 'time')}: ${update}`];
    if (from > 0) equations.push(`then ${counted(from, 'time')}: ${lead}`);
    const listing = { ledger: this.board.openIterates(`Bounded iteration for ${subject}`, equations), depth: 0 };
    const iteration = new Iteration(this.board, listing, 'Y', this.startOf(recurrence));
    iteration.repeat(this.roundOf(recurrence), 'so more such rounds would change nothing', to - from);
    const stepBack: Round = {
      replaces: true,
      next: (later) => this.pre(quantifier, later).and((waiting ?? this).states),
      reason: (later) =>
        `goes one step back, to the states ${waiting ? `of \`${waiting.name}\` ` : ''}with ${SUCCESSORS[quantifier]} ${later}`,
    };
    return iteration.repeat(stepBack, 'so more steps back would change nothing', from);
  }

  run(listing: Listing, recurrence: Recurrence): Bdd {
    const iteration = new Iteration(this.board, listing, 'Y', this.startOf(recurrence));
    return iteration.repeat(this.roundOf(recurrence), `so this is the ${recurrence.extreme} fixpoint`);
  }

  /** What the first round would make of no states, or of all. */
  private startOf({ extreme, stay, goal }: Recurrence): Named {
    const parts = [extreme === 'greatest' ? stay : undefined, goal].filter((part) => part !== undefined);
    return this.confine({
      name: parts.map(({ name }) => name).join(' ∪ '),
      states: parts.map(({ states }) => states).reduce((a, b) => a.or(b)),
    });
  }

  private roundOf({ quantifier, extreme, stay, goal }: Recurrence): Round {
    return {
      next: (before) => {
        const onward = this.pre(quantifier, before).and((stay ?? this).states);
        return goal ? onward.or(goal.states.and(this.states)) : onward;
      },
      reason: (before) =>
        extreme === 'least'
          ? `adds the states ${stay ? `of \`${stay.name}\` ` : ''}with ${SUCCESSORS[quantifier]} ${before}`
          : `drops the states ${goal ? `outside \`${goal.name}\` ` : ''}with ${ESCAPES[quantifier]} ${before}`,
    };
  }
}
