import type { Bdd } from '../../../bdd/bdd.js';
import type { Valuation } from '../../../logic/expression.js';
import type { Ledger } from '../../../protocol/stepper.js';
import { counted, listed } from '../../../protocol/wording.js';
import type { Vocabulary } from '../../images/vocabulary.js';
import { Recorder } from '../recorder.js';

const STATES_NAMED = 12;
const SHORTER =
  'Put the cursor on a smaller subformula, or give the model smaller ranges, so that its fixpoints end sooner.';

export interface DrawnState {
  readonly name: string;
  readonly values: Valuation;
}

/** A set of states, and what the equations call it. */
export interface Named {
  readonly name: string;
  readonly states: Bdd;
}

/** A set that has been on show. */
export interface Shown extends Named {
  readonly step: number;
}

/** Where sets of states are put on show: by the names of their states if the model is drawn, and else by their size. */
export class Board extends Recorder {
  private readonly drawn?: readonly Named[];
  private iterates?: Ledger;

  constructor(
    private readonly vocabulary: Vocabulary,
    drawn?: readonly DrawnState[],
  ) {
    super(SHORTER);
    this.drawn = drawn?.map(({ name, values }) => ({ name, states: vocabulary.only(values) }));
  }

  /** One step, which marks how `set` differs from `before`. */
  show(sentence: string, set: Named, before?: Shown): Shown {
    const { name, states } = set;
    const step = this.now;
    const added = this.members(before ? states.without(before.states) : states);
    const removed = before ? this.members(before.states.without(states)) : [];
    this.say(sentence, { name, added, removed, ...(before && { base: before.step }) });
    return { name, states, step };
  }

  /** It takes the place of the one before. */
  openIterates(title: string, equations: string[]): Ledger {
    if (this.iterates) this.iterates.until = this.now;
    return (this.iterates = this.ledger(title, ['iterate', 'states', 'change'], equations));
  }

  /** "q0, q2", "1,024 states" or "no state". */
  inWords(states: Bdd): string {
    if (states.isFalse) return 'no state';
    const names = this.members(states).map((state) => this.drawn?.[state].name ?? '');
    return this.drawn ? listed(names, STATES_NAMED) : counted(this.vocabulary.count(states), 'state');
  }

  /** "{q0, q2}", "1,024 states" or "∅". */
  asSet(states: Bdd): string {
    return states.isFalse ? '∅' : this.drawn ? `{${this.inWords(states)}}` : this.inWords(states);
  }

  private members(states: Bdd): number[] {
    return (this.drawn ?? []).flatMap((state, index) => (state.states.intersects(states) ? [index] : []));
  }
}
