import { LIMITS } from '../../../server/src/protocol/limits.js';
import type { StatePicture } from '../../../server/src/protocol/state-graph.js';
import { focusedIn } from '../widgets/focus.js';
import { moves, onKeys, presses, wrappedMove } from '../widgets/keys.js';
import { Viewport } from '../widgets/viewport.js';
import { drawGraph } from './drawing.js';
import type { StateMarks } from './marks.js';

export const GRAPH_LIMIT = `The graph is drawn for up to ${LIMITS.statesDrawn} states and ${LIMITS.transitionsDrawn} transitions.`;

const MOVES = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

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
    const onState = { when: ({ target }: Event) => stateAt(target) !== undefined };
    onKeys(element, { ...moves(MOVES, (by) => this.move(by)), ...presses((event) => this.pick(event)) }, onState);
  }

  set hidden(isHidden: boolean) {
    this.viewport.hidden = isHidden;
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
    return stateAt(focusedIn(this.element));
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
    if (state !== undefined) this.events.onPick?.(state);
  }

  private move(by: number): void {
    if (this.picture) this.elementOf(wrappedMove(this.current, by, this.picture.states.length))?.focus();
  }

  private elementOf(state: number): SVGElement | null {
    return this.element.querySelector(`[data-state="${state}"]`);
  }
}

function stateAt(target: EventTarget | null | undefined): number | undefined {
  const element = target instanceof Element ? target.closest<SVGElement>('[data-state]') : null;
  return element ? Number(element.dataset.state) : undefined;
}
