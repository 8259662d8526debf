import { html } from '../dom.js';
import { indicesOf, type IndexRange } from './index-range.js';

/** Sizes are in pixels and fixed, so that nothing shifts as rows and columns come and go. */
export interface Grid {
  readonly rowHeight: number;
  readonly rowCount: number;
  /** Of the first column, which stays in sight and is not one of `columnWidths`. */
  readonly headWidth: number;
  readonly columnWidths: readonly number[];
  /** The cell of the first column, and then those that fill `columns`. */
  head(columns: IndexRange): HTMLElement[];
  row(index: number, columns: IndexRange): HTMLElement[];
}

export const HEAD_HEIGHT = 26;
/** Drawn beyond each edge, in pixels, so that scrolling shows no gap before the next drawing. */
const MARGIN = 300;

/** A table that holds only the cells in sight, so that its size costs nothing. */
export class WindowedTable {
  private readonly table = html('table', { role: 'grid', 'aria-readonly': 'true' });
  readonly element = html('div', { class: 'windowed', tabindex: 0, role: 'group' }, [this.table]);
  private grid?: Grid;
  /** Where each column starts, and where the last ends. */
  private edges = [0];
  private drawn = '';

  constructor() {
    this.element.style.setProperty('--head-height', `${HEAD_HEIGHT}px`);
    this.element.addEventListener('scroll', () => this.fill());
    new ResizeObserver(() => this.fill()).observe(this.element);
  }

  show(grid: Grid): void {
    this.grid = grid;
    this.edges = [0];
    for (const [i, width] of grid.columnWidths.entries()) this.edges.push(this.edges[i] + width);
    this.table.setAttribute('aria-rowcount', String(grid.rowCount + 1));
    this.table.style.setProperty('--row-height', `${grid.rowHeight}px`);
    sized(this.table, 'width', grid.headWidth + this.edges[grid.columnWidths.length]);
    this.redraw();
  }

  redraw(): void {
    this.drawn = '';
    this.fill();
  }

  private fill(): void {
    const { grid, edges } = this;
    if (!grid) return;
    const [rows, columns] = [this.rowsInSight(grid), this.columnsInSight(grid)];
    const part = JSON.stringify([rows, columns]);
    if (this.drawn === part) return;
    this.drawn = part;
    const widths = [grid.headWidth, edges[columns.first], ...grid.columnWidths.slice(columns.first, columns.end)];
    const line = (index: number, [head, ...cells]: HTMLElement[]): HTMLElement =>
      html('tr', { 'aria-rowindex': index + 2 }, [head, gap('td'), ...cells, gap('td')]);
    this.table.replaceChildren(
      // The last column has no width, and takes all that is left.
      html('colgroup', {}, [...widths.map((width) => sized(html('col'), 'width', width)), html('col')]),
      html('thead', {}, [line(-1, grid.head(columns))]),
      html('tbody', {}, [
        sized(gap('tr'), 'height', rows.first * grid.rowHeight),
        ...indicesOf(rows).map((index) => line(index, grid.row(index, columns))),
        sized(gap('tr'), 'height', (grid.rowCount - rows.end) * grid.rowHeight),
      ]),
    );
  }

  private rowsInSight({ rowHeight, rowCount }: Grid): IndexRange {
    const { from, to } = around(this.element.scrollTop, window.innerHeight);
    const end = Math.min(rowCount, Math.ceil(to / rowHeight));
    return { first: Math.min(end, Math.floor(from / rowHeight)), end };
  }

  private columnsInSight({ columnWidths: { length } }: Grid): IndexRange {
    const { from, to } = around(this.element.scrollLeft, window.innerWidth);
    const before = (place: number): number => this.edges.findLastIndex((edge) => edge <= place);
    return { first: before(from), end: Math.min(length, before(to) + 1) };
  }
}

/** What to draw along one axis. It moves in jumps, so that most scrolling draws nothing. */
function around(scrolled: number, size: number): { from: number; to: number } {
  const start = scrolled - (scrolled % MARGIN);
  return { from: Math.max(0, start - MARGIN), to: start + size + 2 * MARGIN };
}

function gap(tag: 'td' | 'tr'): HTMLElement {
  return html(tag, { class: 'gap', 'aria-hidden': 'true' });
}

function sized(element: HTMLElement, dimension: 'width' | 'height', pixels: number): HTMLElement {
  element.style[dimension] = `${pixels}px`;
  return element;
}
