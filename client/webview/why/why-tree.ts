import type { WhyRow } from '../../../server/src/protocol/why.js';
import { html } from '../dom.js';
import { focusedIn } from '../widgets/focus.js';
import { clampedMove, HOME_AND_END, moves, onKeys, presses, type KeyActions } from '../widgets/keys.js';
import { depthOf, moreButton, rowContent } from './why-row.js';

const OPERANDS_AT_A_TIME = 50;

export interface TreeEvents {
  /** The user wants to see so many operands of the row at `path`. */
  onFold(path: string, operands: number): void;
  /** Without it, a click on a row folds or unfolds it. */
  readonly onPick?: (path: string) => void;
  readonly onJump?: (time: number) => void;
}

/** Formulas as trees, with the value of each subformula. It has the keys of any tree. */
export class WhyTree {
  readonly element = html('div', { class: 'why-tree', role: 'tree', 'aria-label': 'Subformulas and their values' });
  private rows: readonly WhyRow[] = [];
  private items: readonly HTMLElement[] = [];
  /** The path of the row that Tab comes to. */
  private current = '';

  constructor(private readonly events: TreeEvents) {}

  show(rows: readonly WhyRow[], picked?: string): void {
    const hadFocus = focusedIn(this.element) !== undefined;
    this.rows = rows;
    this.items = rows.map((row, index) => this.itemOf(row, index, picked));
    this.element.replaceChildren(...this.items);
    const current = Math.max(
      0,
      rows.findIndex(({ path }) => path === this.current),
    );
    this.makeCurrent(current);
    if (hadFocus) this.items.at(current)?.focus({ preventScroll: true });
  }

  private itemOf(row: WhyRow, index: number, picked?: string): HTMLElement {
    const { path, operands, shown, role } = row;
    const { onPick, onJump } = this.events;
    const twisty = html('span', { class: 'twisty', 'aria-hidden': 'true' });
    const content = rowContent(row, onJump);
    if (shown > 0 && shown < operands) content.append(moreButton(row, () => this.unfold(row)));
    const attributes = {
      role: 'treeitem',
      class: role,
      tabindex: -1,
      'aria-level': depthOf(row) + 1,
      'aria-expanded': operands > 0 ? String(shown > 0) : undefined,
      'aria-selected': onPick && String(path === picked),
    };
    const item = html('div', attributes, [twisty, content]);
    item.style.setProperty('--depth', String(depthOf(row)));
    item.addEventListener('focusin', () => this.makeCurrent(index));
    onKeys(item, this.keysOf(row, index), { when: ({ target }) => target === item });
    item.addEventListener('click', ({ target }) => {
      if (target === twisty) this.toggle(row);
      else if (!(target instanceof HTMLButtonElement)) this.activate(row);
    });
    return item;
  }

  private keysOf(row: WhyRow, index: number): KeyActions {
    const move = (by: number): void => this.items[clampedMove(index, by, this.items.length)].focus();
    const goToParent = (): void =>
      this.items.findLast((_, i) => i < index && depthOf(this.rows[i]) < depthOf(row))?.focus();
    return {
      ...moves({ ArrowUp: -1, ArrowDown: 1, ...HOME_AND_END }, move),
      ...presses(() => this.activate(row)),
      ArrowRight: () => (row.shown > 0 ? move(1) : this.toggle(row)),
      ArrowLeft: () => (row.shown > 0 ? this.toggle(row) : goToParent()),
    };
  }

  private activate(row: WhyRow): void {
    if (this.events.onPick) this.events.onPick(row.path);
    else this.toggle(row);
  }

  private toggle(row: WhyRow): void {
    if (row.shown > 0) this.events.onFold(row.path, 0);
    else if (row.operands > 0) this.unfold(row);
  }

  private unfold({ path, shown }: WhyRow): void {
    this.events.onFold(path, shown + OPERANDS_AT_A_TIME);
  }

  private makeCurrent(index: number): void {
    this.current = this.rows.at(index)?.path ?? '';
    this.items.forEach((item, i) => (item.tabIndex = i === index ? 0 : -1));
  }
}
