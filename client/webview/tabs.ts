import type { Cursor, Preview, TabId } from '../../server/src/protocol/editor-preview.js';
import { html } from './dom.js';
import type { Memory } from './memory.js';
import type { Tab } from './view.js';
import { HOME_AND_END, moves, onKeys, wrappedMove } from './widgets/keys.js';

interface Shown {
  readonly preview: Preview;
  readonly cursor?: Cursor;
}

interface Parts {
  readonly tab: Tab;
  readonly button: HTMLElement;
  readonly panel: HTMLElement;
}

const MOVES = { ArrowLeft: -1, ArrowRight: 1, ...HOME_AND_END };

/** Shows the tab that the user chose last wherever it applies, and elsewhere the first that does. */
export class Tabs {
  private readonly list = html('div', { class: 'tabs', role: 'tablist', 'aria-label': 'Views' });
  private readonly parts: readonly Parts[];
  private selected?: Parts;
  private shown?: Shown;
  readonly elements: readonly HTMLElement[];

  constructor(
    tabs: readonly Tab[],
    private readonly preferred: Memory<TabId>,
  ) {
    this.parts = tabs.map((tab) => this.partsOf(tab));
    this.list.append(...this.parts.map(({ button }) => button));
    onKeys(
      this.list,
      moves(MOVES, (by) => this.move(by)),
    );
    this.elements = [this.list, ...this.parts.map(({ panel }) => panel)];
  }

  anyAppliesTo(preview: Preview, cursor?: Cursor): boolean {
    return this.parts.some(({ tab }) => tab.appliesTo(preview, cursor));
  }

  prefer(id: TabId): void {
    this.preferred.set(id);
  }

  /** As if the user had clicked it. */
  open(id: TabId): void {
    this.parts.find(({ tab }) => tab.id === id)?.button.click();
  }

  /** The same `preview` object is not drawn again, which would lose the scroll position. */
  show(preview: Preview, cursor?: Cursor): void {
    const before = this.shown;
    this.shown = { preview, cursor };
    const offered = this.parts.filter(({ tab }) => tab.appliesTo(preview, cursor));
    for (const parts of this.parts) parts.button.hidden = !offered.includes(parts);
    this.list.hidden = offered.length < 2;
    const wanted = offered.find(({ tab }) => tab.id === this.preferred.get()) ?? offered.at(0);
    const views = wanted?.tab.views ?? [];
    if (wanted === this.selected && before?.preview === preview) {
      if (cursor && JSON.stringify(cursor) !== JSON.stringify(before.cursor))
        for (const view of views) view.moveTo?.(cursor);
      return;
    }
    this.select(wanted);
    // A view measures itself as it draws, which it cannot do while hidden.
    for (const view of views) {
      view.element.hidden = false;
      view.element.hidden = !view.show(preview, cursor);
    }
  }

  clear(): void {
    this.shown = undefined;
    this.select(undefined);
  }

  private select(wanted: Parts | undefined): void {
    if (wanted !== this.selected) for (const view of this.selected?.tab.views ?? []) view.leave?.();
    this.selected = wanted;
    for (const parts of this.parts) {
      parts.panel.hidden = parts !== wanted;
      parts.button.ariaSelected = String(parts === wanted);
      parts.button.tabIndex = parts === wanted ? 0 : -1;
    }
  }

  private choose({ tab, button }: Parts): void {
    this.prefer(tab.id);
    if (this.shown) this.show(this.shown.preview, this.shown.cursor);
    button.focus();
  }

  private move(by: number): void {
    const offered = this.parts.filter(({ button }) => !button.hidden);
    if (this.selected) this.choose(offered[wrappedMove(offered.indexOf(this.selected), by, offered.length)]);
  }

  private partsOf(tab: Tab): Parts {
    const [buttonId, panelId] = [`tab-${tab.id}`, `panel-${tab.id}`];
    const button = html('button', { type: 'button', role: 'tab', id: buttonId, 'aria-controls': panelId }, [tab.label]);
    const panel = html(
      'div',
      { class: 'tab-panel', role: 'tabpanel', id: panelId, 'aria-labelledby': buttonId },
      tab.views.map((view) => view.element),
    );
    const parts = { tab, button, panel };
    button.addEventListener('click', () => this.choose(parts));
    return parts;
  }
}
