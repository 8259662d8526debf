import * as v from 'valibot';
import type { Trace } from '../../../server/src/protocol/result.js';
import type { Data } from '../../../server/src/protocol/schemas.js';
import { counted, grouped, listed } from '../../../server/src/protocol/wording.js';
import { html } from '../dom.js';
import type { Memory } from '../memory.js';
import { button } from '../widgets/controls.js';
import { clampedMove } from '../widgets/keys.js';
import { Switches, type SwitchLabels } from '../widgets/switches.js';
import { zoomControls } from '../widgets/zoom.js';
import { lassoGrid } from './lasso-grid.js';
import { cellWidth, namesWidth, type Marks, type RunGrid, type RunScene } from './run-grid.js';
import { legendOf } from './run-legend.js';
import { foldable, named, signalsOf, type Signal } from './signals.js';
import { StepTable } from './step-table.js';
import { tableGrid } from './table-grid.js';
import { waveGrid } from './wave-grid.js';

/** How the user likes to see runs. */
export const runLookSchema = v.object({
  picture: v.picklist(['table', 'waveform', 'lasso']),
  filter: v.string(),
  areConstantsOpen: v.boolean(),
});
type Look = Data<typeof runLookSchema>;

const FIRST_LOOK: Look = { picture: 'table', filter: '', areConstantsOpen: false };
const PICTURES: SwitchLabels<Look['picture']> = {
  table: ['Table', 'Show the run as a table'],
  waveform: ['Waveform', 'Show the run as a waveform'],
  lasso: ['Lasso', 'Show the run as a lasso'],
};
/** With fewer variables than this, the filter would only be in the way. */
const MANY_VARIABLES = 9;
const WIDEST_STEP = 400;
const NO_MARKS: Marks = new Map();

interface RunOptions {
  /** The user has selected another step. */
  readonly onSelect: (step: number) => void;
  /** A few variables are then never folded, since their columns would come and go with each step. */
  readonly isGrowing?: boolean;
}

/** A run as a table, a waveform or a lasso graph, with one selected step. */
export class RunDisplay {
  private run?: { readonly trace: Trace; readonly signals: readonly Signal[] };
  private step = 0;
  private marks = NO_MARKS;
  /** The width of a step in the waveform: as it is drawn, and as the user has set it. */
  private readonly stepSize: { drawn: number; chosen?: number } = { drawn: 0 };

  private readonly table = new StepTable({ onPick: (step) => this.pick(step), onMove: (by) => this.move(by) });
  private readonly pictures = new Switches('Picture', PICTURES, (picture) => this.choose(picture));
  private readonly zoom = zoomControls(this.table.element, {
    out: () => this.zoomTo(this.stepSize.drawn / 2),
    in: () => this.zoomTo(this.stepSize.drawn * 2),
    fit: () => this.zoomTo(0),
  });
  private readonly size = html('span', { class: 'size' });
  private readonly filter = html('input', { type: 'text', placeholder: 'Filter variables', 'aria-label': 'Filter' });
  private readonly constants = button('', 'Show or hide the variables that never change', () =>
    this.restyle({ areConstantsOpen: !this.look.areConstantsOpen }),
  );
  private readonly legend = html('div', { class: 'legend' });
  private readonly announcement = html('span', { class: 'spoken', role: 'status' });

  readonly element = html('div', { class: 'run' }, [
    html('div', { class: 'toolbar' }, [this.pictures.element, this.size, this.zoom, this.filter]),
    this.table.element,
    this.constants,
    this.legend,
    this.announcement,
  ]);

  constructor(
    private readonly memory: Memory<Look>,
    private readonly options: RunOptions,
  ) {
    this.filter.value = this.look.filter;
    this.constants.className = 'constants';
    this.filter.addEventListener('input', () => this.restyle({ filter: this.filter.value }));
  }

  show(trace: Trace, step = 0): void {
    this.run = { trace, signals: signalsOf(trace) };
    this.stepSize.chosen = undefined;
    this.filter.hidden = this.run.signals.length < MANY_VARIABLES;
    this.mark(NO_MARKS);
    this.select(Math.min(step, trace.states.length - 1));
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

  private get look(): Look {
    return this.memory.get() ?? FIRST_LOOK;
  }

  private move(by: number): void {
    this.pick(clampedMove(this.step, by, this.run?.trace.states.length ?? 0));
  }

  private pick(step: number): void {
    if (!this.run || step >= this.run.trace.states.length) return;
    this.select(step);
    this.options.onSelect(step);
  }

  private choose(picture: Look['picture']): void {
    this.restyle({ picture });
    this.table.element.scrollTo(0, 0);
    this.table.reveal(this.step);
  }

  private zoomTo(stepSize: number): void {
    if (this.look.picture !== 'waveform') return;
    this.stepSize.chosen = stepSize;
    this.draw();
    this.table.reveal(this.step);
  }

  private restyle(change: Partial<Look>): void {
    this.memory.set({ ...this.look, ...change });
    this.draw();
  }

  private draw(): void {
    if (!this.run) return;
    const { trace, signals: all } = this.run;
    const { picture, filter, areConstantsOpen } = this.look;
    const matching = named(all, this.filter.hidden ? '' : filter);
    const constants = new Set(
      this.options.isGrowing && all.length < MANY_VARIABLES ? [] : foldable(matching, this.marks),
    );
    const part = matching.length < all.length ? `${grouped(matching.length)} of ` : '';
    const variables = trace.labels ? '' : `, ${part}${counted(all.length, 'variable')}`;
    this.size.textContent = counted(trace.states.length, 'state') + variables;
    this.pictures.show(picture);
    this.zoom.hidden = picture !== 'waveform';
    this.drawConstants([...constants], areConstantsOpen);
    this.legend.replaceChildren(...legendOf(trace, { changed: picture !== 'waveform', deciding: this.marks.size > 0 }));
    const scene: RunScene = {
      length: trace.states.length,
      loop: trace.loop,
      signals: [...matching.filter((signal) => !constants.has(signal)), ...(areConstantsOpen ? constants : [])],
      marks: this.marks,
      characterWidth: measureCharacter(this.table.element),
      selected: () => this.step,
    };
    this.table.show(this.gridOf(picture, scene, all.length));
  }

  private drawConstants(constants: readonly Signal[], isOpen: boolean): void {
    const values = listed(constants.map(({ name, values: [value] }) => (value ? `${name} = ${value}` : name)));
    this.constants.hidden = constants.length === 0;
    this.constants.ariaExpanded = String(isOpen);
    this.constants.replaceChildren(counted(constants.length, 'constant'), html('span', {}, [isOpen ? '' : values]));
  }

  private gridOf(picture: Look['picture'], scene: RunScene, variableCount: number): RunGrid {
    if (picture === 'table') return tableGrid(scene, variableCount);
    if (picture === 'lasso') return lassoGrid(scene);
    const longest = scene.signals.reduce((most, { widest, isBoolean }) => Math.max(most, isBoolean ? 0 : widest), 2);
    const legible = cellWidth(scene, longest - 1);
    const fitting = Math.max(legible, this.table.element.clientWidth - namesWidth(scene) - 1) / scene.length;
    this.stepSize.drawn = Math.min(WIDEST_STEP, Math.max(fitting, this.stepSize.chosen ?? legible));
    return waveGrid(scene, this.stepSize.drawn);
  }
}

function measureCharacter(element: HTMLElement): number {
  const context = html('canvas').getContext('2d') as CanvasRenderingContext2D;
  context.font = getComputedStyle(element).font;
  return context.measureText('0').width;
}
