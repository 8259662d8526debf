import type { Point } from '../../../server/src/protocol/state-graph.js';
import { html, svg } from '../dom.js';
import { focusedIn } from './focus.js';
import { zoomControls } from './zoom.js';

/** A picture opens no smaller than this, since its labels would be too small to read. It scrolls instead. */
const READABLE_SCALE = 0.7;
const LARGEST_FIT = 1.7;
const SCALES = { least: 0.02, most: 5 };
const ZOOM_STEP = 1.25;
/** Room for a scroll bar. */
const SLACK = 14;
/** A press that moves fewer pixels than this is a click. */
const LEAST_DRAG = 4;

/**
 * Shows any SVG that has a `viewBox`. Dragging, the wheel and the arrow keys pan. Ctrl with the wheel, a pinch, `+`
 * and `-` zoom, and `0` fits. The picture follows the panel's size until the user zooms.
 */
export class Viewport {
  readonly element: HTMLElement;
  /** For the owner's toolbar. */
  readonly controls: HTMLElement;
  private picture = svg('svg');
  private parts: SVGSVGElement[] = [];
  private scale = 1;
  private chooseScale = (): number => this.readableScale();

  /** `name` tells a screen reader what is shown. A picture opens as small as `leastFit` if that saves scrolling. */
  constructor(
    name: string,
    private readonly leastFit = READABLE_SCALE,
  ) {
    this.element = html('div', { class: 'viewport', tabindex: 0, role: 'group', 'aria-label': name });
    this.controls = zoomControls(this.element, {
      out: () => this.zoom(1 / ZOOM_STEP),
      in: () => this.zoom(ZOOM_STEP),
      fit: () => this.fit(),
    });
    new ResizeObserver(() => this.applyScale()).observe(this.element);
    this.element.addEventListener('wheel', (event) => this.zoomByWheel(event), { passive: false });
    this.element.addEventListener('pointerdown', (event) => this.drag(event));
  }

  /** Before any zoom. */
  get width(): number {
    return this.parts.reduce((sum, part) => sum + part.viewBox.baseVal.width, 0);
  }

  /** Keeps the zoom and the place. A `margin` is as high as the picture, and stays in sight to its left. */
  show(picture: SVGSVGElement, margin?: SVGSVGElement): void {
    const hadFocus = focusedIn(this.element) !== undefined;
    this.picture = picture;
    this.parts = margin ? [margin, picture] : [picture];
    this.applyScale();
    this.element.replaceChildren(html('div', { class: 'sheet' }, this.parts));
    if (hadFocus) this.element.focus();
  }

  /** For a new picture: at a size that can be read, from its top, and with `start` (or else the middle) in sight. */
  reset(start?: Point): void {
    this.chooseScale = () => this.readableScale();
    this.applyScale();
    this.element.scrollTo((this.element.scrollWidth - this.element.clientWidth) / 2, 0);
    if (start) this.reveal(start);
  }

  /** It and its controls come and go together. */
  set hidden(isHidden: boolean) {
    this.element.hidden = this.controls.hidden = isHidden;
  }

  /** Centres on a point in the picture's own units, unless it is well in sight already. */
  reveal(point: Point): void {
    const [at, centre] = [this.onScreen(point), this.centre()];
    const { clientWidth, clientHeight } = this.element;
    if (Math.abs(at.x - centre.x) > 0.35 * clientWidth || Math.abs(at.y - centre.y) > 0.45 * clientHeight)
      this.bring(point, centre);
  }

  private fit(): void {
    this.chooseScale = () => this.fittingScales().whole;
    this.applyScale();
  }

  /** What is at `fixed` on the screen stays there. */
  private zoom(factor: number, fixed = this.centre()): void {
    const origin = this.onScreen({ x: 0, y: 0 });
    const point = { x: (fixed.x - origin.x) / this.scale, y: (fixed.y - origin.y) / this.scale };
    const scale = Math.min(SCALES.most, Math.max(SCALES.least, this.scale * factor));
    this.chooseScale = () => scale;
    this.applyScale();
    this.bring(point, fixed);
  }

  private zoomByWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    // A pinch comes as many small turns, and a notch of a mouse wheel as one large one.
    const steps = Math.max(-1, Math.min(1, -event.deltaY / 25));
    this.zoom(ZOOM_STEP ** steps, { x: event.clientX, y: event.clientY });
  }

  /** Once it is a drag the viewport captures the pointer, so that what was pressed gets no click. */
  private drag(press: PointerEvent): void {
    const { element } = this;
    const isOnScrollBar =
      press.target === element && (press.offsetX >= element.clientWidth || press.offsetY >= element.clientHeight);
    if (press.button !== 0 || press.pointerType === 'touch' || isOnScrollBar) return;
    const { scrollLeft, scrollTop } = element;
    const ended = new AbortController();
    const move = ({ clientX, clientY, buttons }: PointerEvent): void => {
      const [right, down] = [clientX - press.clientX, clientY - press.clientY];
      if (buttons === 0) ended.abort();
      else if (element.hasPointerCapture(press.pointerId)) element.scrollTo(scrollLeft - right, scrollTop - down);
      else if (Math.hypot(right, down) >= LEAST_DRAG) element.setPointerCapture(press.pointerId);
    };
    element.addEventListener('pointermove', move, { signal: ended.signal });
    element.addEventListener('pointerup', () => ended.abort(), { signal: ended.signal });
  }

  private bring(point: Point, to: Point): void {
    const at = this.onScreen(point);
    this.element.scrollBy(at.x - to.x, at.y - to.y);
  }

  private onScreen({ x, y }: Point): Point {
    const { left, top } = this.picture.getBoundingClientRect();
    const origin = this.picture.viewBox.baseVal;
    return { x: left + (x - origin.x) * this.scale, y: top + (y - origin.y) * this.scale };
  }

  private centre(): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: left + this.element.clientWidth / 2, y: top + this.element.clientHeight / 2 };
  }

  private readableScale(): number {
    const { across, whole } = this.fittingScales();
    if (whole >= this.leastFit) return whole;
    return across >= this.leastFit ? Math.min(across, READABLE_SCALE) : READABLE_SCALE;
  }

  private fittingScales(): { across: number; whole: number } {
    const across = (this.element.offsetWidth - SLACK) / this.width;
    const down = (this.element.offsetHeight - SLACK) / this.picture.viewBox.baseVal.height;
    return { across, whole: Math.max(SCALES.least, Math.min(LARGEST_FIT, across, down)) };
  }

  private applyScale(): void {
    if (this.parts.length > 0) this.scale = this.chooseScale();
    for (const part of this.parts) {
      const { width, height } = part.viewBox.baseVal;
      part.setAttribute('width', String(width * this.scale));
      part.setAttribute('height', String(height * this.scale));
    }
  }
}
