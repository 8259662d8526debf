import type { Assignment, Trace } from '../../../server/src/protocol/result.js';
import { CHOICES_ON_A_PAGE, type Choices } from '../../../server/src/protocol/simulation.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { html } from '../dom.js';
import { setEnabled, signButton } from '../widgets/controls.js';
import { keepingFocus } from '../widgets/focus.js';
import { HOME_AND_END, moves, onKeys, wrappedMove } from '../widgets/keys.js';
import { describeChoices, type ChoiceText } from './choice-text.js';
import { PinBoard } from './pin-board.js';

/** So few choices are quicker to read than to narrow. */
const FEW_CHOICES = 8;
const MOVES = { ArrowUp: -1, ArrowDown: 1, ...HOME_AND_END };

export interface ChoiceEvents {
  onChoose(choice: Choices['page'][number]): void;
  /** The user wants other pins, or the page that starts at `first`. */
  onNarrow(pins: Assignment, first: number): void;
}

/** The ways in which a run can go on: how many there are, the means to narrow them, and a page of them. */
export class ChoiceList {
  private readonly heading = html('h2', { role: 'status' });
  private readonly board = new PinBoard((pins) => this.events.onNarrow(pins, 0));
  private readonly range = html('span');
  private readonly previous = signButton('‹', 'The previous page', () => this.turn(-1));
  private readonly next = signButton('›', 'The next page', () => this.turn(1));
  private readonly pager = html('span', { class: 'pager' }, [this.range, this.previous, this.next]);
  private readonly rows = html('div', { class: 'rows', role: 'group', 'aria-label': 'Choices' });
  readonly element = html('div', { class: 'choices' }, [
    html('div', { class: 'choices-head' }, [this.heading, this.pager]),
    this.board.element,
    this.rows,
  ]);
  private first = 0;

  constructor(private readonly events: ChoiceEvents) {
    onKeys(
      this.rows,
      moves(MOVES, (by) => this.move(by)),
    );
  }

  get pins(): Assignment {
    return this.board.pins;
  }

  /** What had the focus has it again, or else the first choice. */
  show(run: Trace, choices: Choices): void {
    keepingFocus(this.element, () => this.draw(run, choices), '.choice');
  }

  private draw(run: Trace, choices: Choices): void {
    const { page, first, total, variables } = choices;
    const matching = BigInt(choices.matching);
    this.first = first;
    this.heading.textContent = headingOf(run.states.length, choices);
    this.board.show(Number(total) > FEW_CHOICES || total !== choices.matching ? variables : []);
    this.pager.hidden = matching <= CHOICES_ON_A_PAGE;
    this.range.textContent = `${grouped(first + 1)}–${grouped(first + page.length)}`;
    setEnabled(this.previous, first > 0);
    setEnabled(this.next, first + page.length < matching);
    this.rows.replaceChildren(...describeChoices(run, choices).map((text, i) => this.rowOf(text, page[i], i === 0)));
    this.rows.scrollTop = 0;
  }

  private rowOf(
    { inputs, changes, inFull, seenAt }: ChoiceText,
    choice: Choices['page'][number],
    isFirst: boolean,
  ): HTMLElement {
    const row = html('button', { type: 'button', class: 'choice', title: inFull, tabindex: isFirst ? 0 : -1 }, [
      inputs ? html('span', { class: 'inputs' }, [`${inputs} → `]) : undefined,
      changes,
      seenAt === undefined ? undefined : html('span', { class: 'seen' }, [` ↺ state ${grouped(seenAt + 1)}`]),
    ]);
    row.addEventListener('click', () => this.events.onChoose(choice));
    return row;
  }

  private turn(pages: number): void {
    this.events.onNarrow(this.pins, this.first + pages * CHOICES_ON_A_PAGE);
  }

  private move(by: number): void {
    const rows = [...this.rows.querySelectorAll('button')];
    const place = rows.findIndex((row) => row === document.activeElement);
    rows.at(wrappedMove(place, by, rows.length))?.focus();
  }
}

function headingOf(length: number, choices: Choices): string {
  const [total, targets, matching] = [choices.total, choices.targets, choices.matching].map(BigInt);
  const share = matching < total ? `${grouped(matching)} of ` : '';
  if (length === 0 && total === 0n) return 'The model has no initial state';
  if (length === 0)
    return total === 1n
      ? 'Start from the only initial state'
      : `Choose from ${share}${counted(total, 'initial state')}`;
  if (total === 0n) return `⊘ Deadlock: no step leaves state ${grouped(length)}`;
  const whither = targets === 1n ? ', all to the same state' : `, to ${counted(targets, 'different state')}`;
  const reach = targets < total && !share ? whither : '';
  return `${share}${counted(total, 'step')} from state ${grouped(length)}${reach}`;
}
