import type { Cursor, Preview, TabId } from '../../server/src/protocol/editor-preview.js';
import { html } from './dom.js';
import type { Memory } from './host.js';
import type { Tab } from './view.js';

interface Shown {
  readonly preview: Preview;
  readonly cursor?: Cursor;
}

interface Parts {
  readonly tab: Tab;
  readonly button: HTMLElement;
  readonly panel: HTMLElement;
}

const KEY_STEPS: Readonly<Partial<Record<string, number>>> = { ArrowLeft: -1, ArrowRight: 1 };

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
    this.list.addEventListener('keydown', (event) => this.step(event));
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

  private step({ key }: KeyboardEvent): void {
    const step = KEY_STEPS[key];
    const offered = this.parts.filter(({ button }) => !button.hidden);
    if (step === undefined || !this.selected) return;
    this.choose(offered[(offered.indexOf(this.selected) + step + offered.length) % offered.length]);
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
