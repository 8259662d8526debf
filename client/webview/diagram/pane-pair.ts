import type { FigurePart } from '../../../server/src/protocol/figure.js';
import type { Assignment } from '../../../server/src/protocol/result.js';
import { html } from '../dom.js';
import { Switches } from '../widgets/switches.js';
import { Pane, type PaneEvents } from './pane.js';

const PICTURES = {
  whole: ['Path', 'Show the whole diagram, with the path lit'],
  cofactor: ['Cofactor', 'Show what is left of it'],
} as const;

/** A function and its cofactor. Where there is no room for both, the style sheet shows switches between them. */
export class PanePair {
  private readonly whole: Pane;
  private readonly cofactor: Pane;
  private readonly switches = new Switches('Picture', PICTURES, (front) => this.bringForward(front));
  readonly element: HTMLElement;

  constructor(events: PaneEvents) {
    this.whole = new Pane('The diagram', events);
    this.cofactor = new Pane('The cofactor', events);
    this.element = html('div', { class: 'panes' }, [this.switches.element, this.whole.element, this.cofactor.element]);
    this.bringForward('whole');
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

  private bringForward(front: keyof typeof PICTURES): void {
    this.whole.element.classList.toggle('behind', front !== 'whole');
    this.cofactor.element.classList.toggle('behind', front !== 'cofactor');
    this.switches.show(front);
  }
}
