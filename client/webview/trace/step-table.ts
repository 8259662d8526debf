import type { RunGrid } from './run-grid.js';
import { HEAD_HEIGHT, WindowedTable } from './windowed-table.js';

const PAGE = 10;
const MOVES: Partial<Record<string, { readonly by: number; readonly axis?: RunGrid['axis'] }>> = {
  ArrowUp: { by: -1, axis: 'down' },
  ArrowDown: { by: 1, axis: 'down' },
  ArrowLeft: { by: -1, axis: 'across' },
  ArrowRight: { by: 1, axis: 'across' },
  PageUp: { by: -PAGE },
  PageDown: { by: PAGE },
  Home: { by: -Infinity },
  End: { by: Infinity },
};

export interface StepEvents {
  /** `step` may lie outside the run, here and below. */
  onPick(step: number): void;
  onMove(by: number): void;
}

/** Shows any picture of a run, and turns clicks and keys into steps. */
export class StepTable {
  private readonly table = new WindowedTable();
  readonly element = this.table.element;
  private grid?: RunGrid;

  constructor(private readonly events: StepEvents) {
    this.element.setAttribute('aria-label', 'The run. The arrow keys select a state.');
    this.element.addEventListener('click', (event) => this.click(event));
    this.element.addEventListener('keydown', (event) => this.press(event));
  }

  show(grid: RunGrid): void {
    this.grid = grid;
    this.table.show(grid);
  }

  /** Scrolls as little as brings `step` into sight, with a neighbour on each side if there is room. */
  reveal(step: number): void {
    const { grid, element } = this;
    if (!grid) return;
    const isDown = grid.axis === 'down';
    const side = isDown ? 'scrollTop' : 'scrollLeft';
    const room = isDown ? element.clientHeight - HEAD_HEIGHT : element.clientWidth - grid.headWidth;
    const margin = Math.max(0, Math.min(grid.stepSize, (room - grid.stepSize) / 2));
    const [start, end] = [step * grid.stepSize - margin, (step + 1) * grid.stepSize + margin];
    element[side] = Math.min(start, Math.max(element[side], end - room));
    this.table.redraw();
  }

  private click({ clientX, clientY, target }: MouseEvent): void {
    const { grid, element } = this;
    if (!grid || target === element) return;
    const { left, top } = element.getBoundingClientRect();
    const [along, scrolled] =
      grid.axis === 'down'
        ? [clientY - top - HEAD_HEIGHT, element.scrollTop]
        : [clientX - left - grid.headWidth, element.scrollLeft];
    if (along >= 0) this.events.onPick(Math.floor((along + scrolled) / grid.stepSize));
  }

  /** The arrows across the steps scroll, where there is something to scroll to. */
  private press(event: KeyboardEvent): void {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = this.element;
    const move = MOVES[event.key];
    if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
    const overflows = move.axis === 'down' ? scrollHeight > clientHeight : scrollWidth > clientWidth;
    if (move.axis && move.axis !== this.grid?.axis && overflows) return;
    event.preventDefault();
    this.events.onMove(move.by);
  }
}
