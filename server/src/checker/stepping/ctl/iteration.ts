import type { Bdd } from '../../../bdd/bdd.js';
import type { Ledger } from '../../../protocol/stepper.js';
import { subscript } from '../wording.js';
import type { Board, Named, Shown } from './board.js';

/** One round of an iteration. */
export interface Round {
  next(before: Bdd): Bdd;
  /** Follows the name of the new iterate, and describes the states that changed: "adds the states with …". */
  reason(before: string): string;
  /** The reason describes all the states of the new iterate instead. */
  readonly replaces?: boolean;
}

/** Where the iterates are listed. Those of an inner fixpoint are indented. */
export interface Listing {
  readonly ledger: Ledger;
  readonly depth: number;
}

/** The iterates `Y₀`, `Y₁`, … of one fixpoint. */
export class Iteration {
  private count = 0;
  private last: Shown;

  constructor(
    private readonly board: Board,
    private readonly listing: Listing,
    private readonly letter: 'Y' | 'Z',
    start: Named,
  ) {
    const name = this.addRow(start.states, '');
    const opening = listing.depth > 0 ? 'An inner fixpoint starts' : 'The iteration starts';
    const sentence = `${opening} from \`${name} = ${start.name}\`: ${board.inWords(start.states)}.`;
    this.last = board.show(sentence, { name, states: start.states });
  }

  /** Until nothing changes, or `times` times. `conclusion` follows "Y₂ equals Y₁, ". */
  repeat(round: Round, conclusion: string, times = Infinity): Bdd {
    const { board } = this;
    for (let done = 0, isStable = false; done < times && !isStable; done++) {
      const before = this.last;
      const states = round.next(before.states);
      const [added, removed] = [states.without(before.states), before.states.without(states)];
      const changes = [added, removed].flatMap((part, i) => (part.isFalse ? [] : `${'+−'[i]} ${board.inWords(part)}`));
      isStable = changes.length === 0;
      const name = this.addRow(states, isStable ? 'none' : changes.join('; '));
      const sentence = isStable
        ? `\`${name}\` equals \`${before.name}\`, ${conclusion}.`
        : `\`${name}\` ${round.reason(`\`${before.name}\``)}: ${board.inWords(round.replaces ? states : added.or(removed))}.`;
      this.last = board.show(sentence, { name, states }, before);
    }
    return this.last.states;
  }

  private addRow(states: Bdd, change: string): string {
    const name = this.letter + subscript(this.count++);
    this.board.addRow(this.listing.ledger, [name, this.board.asSet(states), change], this.listing.depth);
    return name;
  }
}
