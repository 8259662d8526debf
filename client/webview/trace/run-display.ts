import type { Trace } from '../../../server/src/protocol/result.js';
import { counted, grouped, listed } from '../../../server/src/protocol/wording.js';
import { button, html } from '../dom.js';
import { lassoGrid } from './lasso-grid.js';
import { cellWidth, namesWidth, type Marks, type RunGrid, type Scene } from './run-grid.js';
import { legendOf } from './run-legend.js';
import { foldable, named, signalsOf, type Signal } from './signals.js';
import { StepTable } from './step-table.js';
import { tableGrid } from './table-grid.js';
import { waveGrid } from './wave-grid.js';

export const PICTURES = ['Table', 'Waveform', 'Lasso'] as const;
export type Picture = (typeof PICTURES)[number];

/** With fewer variables than this, the filter would only be in the way. */
const MANY_VARIABLES = 9;
const WIDEST_STEP = 400;
const NO_MARKS: Marks = new Map();

export interface RunEvents {
  /** The user has selected another step. */
  onSelect?(step: number): void;
  /** The user has chosen another picture. */
  onPicture?(picture: Picture): void;
}

/** A run as a table, a waveform or a lasso graph, with one selected step. */
export class RunDisplay {
  private run?: { readonly trace: Trace; readonly signals: readonly Signal[] };
  private step = 0;
  private marks = NO_MARKS;
  private areConstantsOpen = false;
  /** The width of a step in the waveform: as it is drawn, and as the user has set it. */
  private readonly stepSize: { drawn: number; chosen?: number } = { drawn: 0 };

  private readonly table = new StepTable({ onPick: (step) => this.pick(step), onMove: (by) => this.move(by) });
  private readonly choices = PICTURES.map((name) =>
    button(name, `Show the run as a ${name.toLowerCase()}`, () => this.choose(name)),
  );
  private readonly zoom = html('span', { class: 'zoom' }, [
    button('−', 'Zoom out', () => this.zoomTo(this.stepSize.drawn / 2)),
    button('+', 'Zoom in', () => this.zoomTo(this.stepSize.drawn * 2)),
    button('Fit', 'Fit the whole run', () => this.zoomTo(0)),
  ]);
  private readonly size = html('span', { class: 'size' });
  private readonly filter = html('input', { type: 'text', placeholder: 'Filter variables', 'aria-label': 'Filter' });
  private readonly constants = button('', 'Show or hide the variables that never change', () => this.toggleConstants());
  private readonly legend = html('div', { class: 'legend' });
  private readonly announcement = html('span', { class: 'spoken', role: 'status' });

  readonly element = html('div', { class: 'run' }, [
    html('div', { class: 'toolbar' }, [
      html('span', { class: 'pictures' }, this.choices),
      this.size,
      this.zoom,
      this.filter,
    ]),
    this.table.element,
    this.constants,
    this.legend,
    this.announcement,
  ]);

  /** With `isGrowing`, a few variables are never folded, since their columns would come and go with each step. */
  constructor(
    private readonly events: RunEvents = {},
    private picture: Picture = 'Table',
    private readonly isGrowing = false,
  ) {
    this.constants.className = 'constants';
    this.filter.addEventListener('input', () => this.draw());
  }

  show(trace: Trace, step = 0): void {
    this.run = { trace, signals: signalsOf(trace) };
    this.stepSize.chosen = undefined;
    this.filter.hidden = this.run.signals.length < MANY_VARIABLES;
    this.mark(NO_MARKS);
    this.select(step);
  }

  select(step: number): void {
    this.step = step;
    this.announcement.textContent = `State ${grouped(step + 1)}`;
    this.table.reveal(step);
  }

  /** A marked variable is not folded away, even if it is constant. */
  mark(marks: Marks): void {
    this.marks = marks;
    this.draw();
  }

  private move(by: number): void {
    this.pick(Math.max(0, Math.min(this.step + by, (this.run?.trace.states.length ?? 0) - 1)));
  }

  private pick(step: number): void {
    if (!this.run || step >= this.run.trace.states.length) return;
    this.select(step);
    this.events.onSelect?.(step);
  }

  private choose(picture: Picture): void {
    this.picture = picture;
    this.draw();
    this.table.element.scrollTo(0, 0);
    this.table.reveal(this.step);
    this.events.onPicture?.(picture);
  }

  private zoomTo(stepSize: number): void {
    this.stepSize.chosen = stepSize;
    this.draw();
    this.table.reveal(this.step);
  }

  private toggleConstants(): void {
    this.areConstantsOpen = !this.areConstantsOpen;
    this.draw();
  }

  private draw(): void {
    if (!this.run) return;
    const { trace, signals: all } = this.run;
    const matching = named(all, this.filter.hidden ? '' : this.filter.value);
    const constants = new Set(this.isGrowing && all.length < MANY_VARIABLES ? [] : foldable(matching, this.marks));
    const part = matching.length < all.length ? `${grouped(matching.length)} of ` : '';
    const variables = trace.labels ? '' : `, ${part}${counted(all.length, 'variable')}`;
    this.size.textContent = counted(trace.states.length, 'state') + variables;
    this.choices.forEach((choice, i) => choice.setAttribute('aria-pressed', String(PICTURES[i] === this.picture)));
    this.zoom.hidden = this.picture !== 'Waveform';
    this.drawConstants([...constants]);
    this.legend.replaceChildren(
      ...legendOf(trace, { changed: this.picture !== 'Waveform', deciding: this.marks.size > 0 }),
    );
    const scene: Scene = {
      length: trace.states.length,
      loop: trace.loop,
      signals: [...matching.filter((signal) => !constants.has(signal)), ...(this.areConstantsOpen ? constants : [])],
      marks: this.marks,
      character: characterWidth(this.table.element),
      selected: () => this.step,
    };
    this.table.show(this.gridOf(scene, all.length));
  }

  private drawConstants(constants: readonly Signal[]): void {
    const values = listed(constants.map(({ name, values: [value] }) => (value ? `${name} = ${value}` : name)));
    this.constants.hidden = constants.length === 0;
    this.constants.setAttribute('aria-expanded', String(this.areConstantsOpen));
    this.constants.replaceChildren(
      counted(constants.length, 'constant'),
      html('span', {}, [this.areConstantsOpen ? '' : values]),
    );
  }

  private gridOf(scene: Scene, variableCount: number): RunGrid {
    if (this.picture === 'Table') return tableGrid(scene, variableCount);
    if (this.picture === 'Lasso') return lassoGrid(scene);
    const longest = scene.signals.reduce((most, { widest, isBoolean }) => Math.max(most, isBoolean ? 0 : widest), 2);
    const legible = cellWidth(scene, longest - 1);
    const fitting = Math.max(legible, this.table.element.clientWidth - namesWidth(scene) - 1) / scene.length;
    this.stepSize.drawn = Math.min(WIDEST_STEP, Math.max(fitting, this.stepSize.chosen ?? legible));
    return waveGrid(scene, this.stepSize.drawn);
  }
}

function characterWidth(element: HTMLElement): number {
  const context = html('canvas').getContext('2d') as CanvasRenderingContext2D;
  context.font = getComputedStyle(element).font;
  return context.measureText('0').width;
}
