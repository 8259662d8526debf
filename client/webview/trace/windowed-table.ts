import { html } from '../dom.js';

export interface Grid {
  /** In characters. Widths are fixed, so that columns do not shift as rows come and go. */
  readonly columnWidths: readonly number[];
  readonly rowCount: number;
  head(): HTMLElement[];
  row(index: number): HTMLElement[];
}

const ROW_HEIGHT = 30;
const SPARE_ROWS = 10;
const CELL_PADDING = 3;

/** A table that holds only the rows in sight, so that its length costs nothing. */
export class WindowedTable {
  readonly element = html('div', { class: 'windowed', tabindex: 0 });
  private readonly body = html('tbody');
  private grid?: Grid;
  private window = '';

  constructor() {
    this.element.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    this.element.addEventListener('scroll', () => this.fill());
    new ResizeObserver(() => this.fill()).observe(this.element);
  }

  show(grid: Grid): void {
    const widths = grid.columnWidths.map((width) => width + CELL_PADDING);
    const columns = widths.map((width) => sized(html('col'), 'width', `${width}ch`));
    const table = html('table', { 'aria-rowcount': grid.rowCount + 1 }, [
      html('colgroup', {}, columns),
      html('thead', {}, [html('tr', {}, grid.head())]),
      this.body,
    ]);
    this.element.replaceChildren(sized(table, 'width', `${widths.reduce((sum, width) => sum + width, 0)}ch`));
    this.element.scrollTo(0, 0);
    [this.grid, this.window] = [grid, ''];
    this.fill();
  }

  private fill(): void {
    const { grid } = this;
    if (!grid) return;
    const top = Math.floor(this.element.scrollTop / ROW_HEIGHT);
    const first = Math.max(0, top - SPARE_ROWS);
    const end = Math.min(grid.rowCount, top + Math.ceil(window.innerHeight / ROW_HEIGHT) + SPARE_ROWS);
    if (this.window === `${first} ${end}`) return;
    this.window = `${first} ${end}`;
    const rows = Array.from({ length: end - first }, (_, offset) =>
      html('tr', { 'aria-rowindex': first + offset + 2 }, grid.row(first + offset)),
    );
    this.body.replaceChildren(spacer(first), ...rows, spacer(grid.rowCount - end));
  }
}

function spacer(rows: number): HTMLElement {
  return sized(html('tr', { 'aria-hidden': 'true' }), 'height', `${rows * ROW_HEIGHT}px`);
}

function sized(element: HTMLElement, dimension: 'width' | 'height', size: string): HTMLElement {
  element.style[dimension] = size;
  return element;
}
