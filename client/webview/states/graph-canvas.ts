import { LIMITS } from '../../../server/src/protocol/limits.js';
import type { StatePicture } from '../../../server/src/protocol/state-graph.js';
import { Viewport } from '../diagram/viewport.js';
import { drawGraph } from './drawing.js';
import type { StateMarks } from './marks.js';

export const GRAPH_LIMIT = `The graph is drawn for up to ${LIMITS.statesDrawn} states and ${LIMITS.transitionsDrawn} transitions.`;

const MOVES: Readonly<Partial<Record<string, number>>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

interface GraphEvents {
  /** Which state has the pointer or the focus, if any. */
  onPoint?(state: number | undefined): void;
  /** A state has had a click, or Enter. */
  onPick?(state: number): void;
}

/** A state graph that pans and zooms. Tab reaches one state, the arrow keys go through the others, and its arrows stand out. */
export class GraphCanvas {
  private readonly viewport = new Viewport('State graph');
  readonly element = this.viewport.element;
  /** Zoom out, zoom in and Fit, for the owner's toolbar. */
  readonly controls = this.viewport.controls;
  private picture?: StatePicture;
  private current = 0;

  constructor(private readonly events: GraphEvents = {}) {
    const { element } = this;
    element.addEventListener('pointerover', ({ target }) => this.point(stateAt(target) ?? this.focused));
    element.addEventListener('pointerleave', () => this.point(this.focused));
    element.addEventListener('focusout', () => this.point(undefined));
    element.addEventListener('focusin', ({ target }) => {
      this.makeCurrent(stateAt(target) ?? this.current);
      this.point(stateAt(target));
    });
    element.addEventListener('click', (event) => this.pick(event));
    element.addEventListener('keydown', (event) =>
      event.key === 'Enter' || event.key === ' ' ? this.pick(event) : this.moveByKey(event),
    );
  }

  /** With the same picture as before, the zoom, the place and the focus are kept. */
  show(picture: StatePicture, marks: StateMarks = {}): void {
    const isNew = JSON.stringify(picture) !== JSON.stringify(this.picture);
    const { focused } = this;
    this.picture = picture;
    this.viewport.show(drawGraph(picture, marks));
    this.makeCurrent(isNew ? 0 : this.current);
    if (isNew) this.viewport.reset(picture.arrows.find(({ from }) => from === undefined)?.tip);
    else if (focused !== undefined) this.elementOf(focused)?.focus({ preventScroll: true });
    if (marks.present !== undefined) this.viewport.reveal(picture.states[marks.present].centre);
  }

  private get focused(): number | undefined {
    return this.element.contains(document.activeElement) ? stateAt(document.activeElement) : undefined;
  }

  private makeCurrent(state: number): void {
    this.elementOf(this.current)?.setAttribute('tabindex', '-1');
    this.elementOf((this.current = state))?.setAttribute('tabindex', '0');
  }

  private point(state: number | undefined): void {
    for (const arrow of this.element.querySelectorAll<SVGElement>('[data-from]'))
      arrow.classList.toggle('leaving', arrow.dataset.from === String(state));
    this.events.onPoint?.(state);
  }

  private pick(event: Event): void {
    const state = stateAt(event.target);
    if (state === undefined) return;
    event.preventDefault();
    this.events.onPick?.(state);
  }

  private moveByKey(event: KeyboardEvent): void {
    const [from, move, count] = [stateAt(event.target), MOVES[event.key], this.picture?.states.length];
    if (from === undefined || !move || !count) return;
    event.preventDefault();
    this.elementOf((from + move + count) % count)?.focus();
  }

  private elementOf(state: number): SVGElement | null {
    return this.element.querySelector(`[data-state="${state}"]`);
  }
}

function stateAt(target: EventTarget | null): number | undefined {
  const element = target instanceof Element ? target.closest<SVGElement>('[data-state]') : null;
  return element ? Number(element.dataset.state) : undefined;
}
