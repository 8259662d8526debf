import { html, svg } from '../dom.js';

/** A picture opens no smaller than this, since its labels would be too small to read. It scrolls instead. */
const READABLE_SCALE = 0.7;
const LARGEST_FIT = 1.7;
const SCALES = { least: 0.02, most: 5 };
/** Room for a scroll bar. */
const SLACK = 14;

/** Shows a picture beside its row labels. It scrolls and zooms, and follows the panel's size until the user zooms. */
export class Viewport {
  readonly element = html('div', { class: 'viewport', tabindex: 0 });
  private labels = svg('svg');
  private picture = svg('svg');
  private scale = 1;
  private chooseScale = (): number => this.readableScale();

  constructor() {
    new ResizeObserver(() => this.applyScale()).observe(this.element);
    this.element.addEventListener('wheel', (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.1 : 1 / 1.1);
    });
  }

  setContent(labels: SVGSVGElement, picture: SVGSVGElement): void {
    const hadFocus = this.element.contains(document.activeElement);
    [this.labels, this.picture] = [labels, picture];
    this.element.replaceChildren(html('div', { class: 'sheet' }, [labels, picture]));
    this.applyScale();
    if (hadFocus) this.element.focus();
  }

  /** For a new picture: at a size that can be read, with its first root in sight. */
  reset(): void {
    this.chooseScale = () => this.readableScale();
    this.applyScale();
    this.picture.querySelector('.root')?.scrollIntoView({ inline: 'center', block: 'end' });
    this.element.scrollTop = 0;
  }

  fit(): void {
    this.chooseScale = () => this.fittingScale();
    this.applyScale();
  }

  zoom(factor: number): void {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.element;
    const centre = {
      x: (scrollLeft + clientWidth / 2) / this.scale - this.labels.viewBox.baseVal.width,
      y: (scrollTop + clientHeight / 2) / this.scale,
    };
    const scale = Math.min(SCALES.most, Math.max(SCALES.least, this.scale * factor));
    this.chooseScale = () => scale;
    this.applyScale();
    this.centreOn(centre);
  }

  /** The point is in the picture's own units. */
  centreOn({ x, y }: { readonly x: number; readonly y: number }): void {
    const { clientWidth, clientHeight } = this.element;
    const left = (this.labels.viewBox.baseVal.width + x) * this.scale - clientWidth / 2;
    this.element.scrollTo(left, y * this.scale - clientHeight / 2);
  }

  private readableScale(): number {
    return Math.max(READABLE_SCALE, this.fittingScale());
  }

  private fittingScale(): number {
    const { width, height } = this.picture.viewBox.baseVal;
    const across = (this.element.offsetWidth - SLACK) / (width + this.labels.viewBox.baseVal.width);
    return Math.max(SCALES.least, Math.min(LARGEST_FIT, across, (this.element.offsetHeight - SLACK) / height));
  }

  private applyScale(): void {
    this.scale = this.chooseScale();
    for (const part of [this.labels, this.picture]) {
      const { width, height } = part.viewBox.baseVal;
      part.setAttribute('width', String(width * this.scale));
      part.setAttribute('height', String(height * this.scale));
    }
  }
}
