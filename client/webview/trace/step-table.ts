import { HOME_AND_END, moves, onKeys } from '../widgets/keys.js';
import { HEAD_HEIGHT, WindowedTable } from '../widgets/windowed-table.js';
import type { RunGrid } from './run-grid.js';

const PAGE = 10;
const ARROWS = { down: { ArrowUp: -1, ArrowDown: 1 }, across: { ArrowLeft: -1, ArrowRight: 1 } };
const JUMPS = { PageUp: -PAGE, PageDown: PAGE, ...HOME_AND_END };

export interface StepEvents {
  /** Either may lead outside the run. */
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
    const move = (by: number): void => events.onMove(by);
    onKeys(this.element, moves(JUMPS, move));
    for (const axis of ['down', 'across'] as const)
      onKeys(this.element, moves(ARROWS[axis], move), { when: () => !this.isLeftToScrolling(axis) });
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
  private isLeftToScrolling(axis: RunGrid['axis']): boolean {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = this.element;
    return axis !== this.grid?.axis && (axis === 'down' ? scrollHeight > clientHeight : scrollWidth > clientWidth);
  }
}
