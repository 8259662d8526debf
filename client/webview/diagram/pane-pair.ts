import type { FigurePart } from '../../../server/src/protocol/figure.js';
import type { Assignment } from '../../../server/src/protocol/result.js';
import { button, html } from '../dom.js';
import { Pane, type PaneEvents } from './pane.js';

/** A function and its cofactor. Where there is no room for both, the style sheet shows switches between them. */
export class PanePair {
  private readonly whole: Pane;
  private readonly cofactor: Pane;
  private readonly switches = [
    button('Path', 'Show the whole diagram, with the path lit', () => this.bringForward(0)),
    button('Cofactor', 'Show what is left of it', () => this.bringForward(1)),
  ];
  readonly element: HTMLElement;

  constructor(events: PaneEvents) {
    this.whole = new Pane('The diagram', events);
    this.cofactor = new Pane('The cofactor', events);
    const switches = html('div', { class: 'pane-switches', role: 'group', 'aria-label': 'Picture' }, this.switches);
    this.element = html('div', { class: 'panes' }, [switches, this.whole.element, this.cofactor.element]);
    this.bringForward(0);
  }

  /** Only a diagram has a path to light, so anything else gives its place to the cofactor. */
  show(whole: Partial<FigurePart>, lit?: Assignment, cofactor?: FigurePart): void {
    const isReplaced = cofactor !== undefined && !whole.diagram;
    this.whole.element.hidden = isReplaced;
    this.cofactor.element.hidden = !cofactor;
    this.element.classList.toggle('both', cofactor !== undefined && !isReplaced);
    this.whole.show(isReplaced ? {} : whole, lit);
    this.cofactor.show(cofactor ?? {}, undefined, 'Cofactor');
  }

  private bringForward(front: number): void {
    [this.whole, this.cofactor].forEach(({ element }, i) => {
      element.classList.toggle('behind', i !== front);
      this.switches[i].ariaPressed = String(i === front);
    });
  }
}
