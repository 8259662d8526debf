import { OPEN_VALUE } from '../../../server/src/protocol/result.js';
import { classes, html, svg } from '../dom.js';
import { indicesOf, type IndexRange } from '../widgets/index-range.js';
import { HEAD_HEIGHT } from '../widgets/windowed-table.js';
import { corner, isMarked, namesWidth, signalHead, type RunGrid, type RunScene } from './run-grid.js';
import { stretchesOf, type Signal, type Stretch } from './signals.js';

const ROW_HEIGHT = 30;
const [HIGH, MIDDLE, LOW, BASELINE, UNDER] = [5, 14, 23, 18, 27];
/** Of the pointed ends of a bus. Changes closer than this are drawn as a blur. */
const SLANT = 3;
const COLUMN_WIDTH = 200;

/** Truth values as digital waves, and all else as buses. A step is `stepSize` pixels wide, which may be less than 1. */
export function waveGrid(scene: RunScene, stepSize: number): RunGrid {
  const { signals, length } = scene;
  const perColumn = Math.ceil(COLUMN_WIDTH / stepSize);
  const stepsIn = ({ first, end }: IndexRange): IndexRange => ({
    first: first * perColumn,
    end: Math.min(length, end * perColumn),
  });
  const strip = (tag: 'th' | 'td', columns: IndexRange, draw: (lane: Lane) => SVGElement[]): HTMLElement => {
    const lane = new Lane(scene, stepsIn(columns), stepSize);
    const size = { width: lane.width, height: tag === 'th' ? HEAD_HEIGHT : ROW_HEIGHT };
    const picture = svg('svg', size, [...lane.background(), ...draw(lane)]);
    return html(tag, { class: 'strip', colspan: columns.end - columns.first }, [picture]);
  };
  return {
    axis: 'across',
    stepSize,
    rowHeight: ROW_HEIGHT,
    rowCount: signals.length,
    headWidth: namesWidth(scene),
    columnWidths: Array.from({ length: Math.ceil(length / perColumn) }, (_, column) => {
      const { first, end } = stepsIn({ first: column, end: column + 1 });
      return Math.round(end * stepSize) - Math.round(first * stepSize);
    }),
    head: (columns) => [corner(scene), strip('th', columns, (lane) => lane.ruler())],
    row: (i, columns) => [signalHead(signals[i], 'row'), strip('td', columns, (lane) => lane.wave(signals[i]))],
  };
}

/** Draws some steps of one row. */
class Lane {
  readonly width: number;
  private readonly all: readonly number[];

  constructor(
    private readonly scene: RunScene,
    private readonly steps: IndexRange,
    private readonly stepSize: number,
  ) {
    this.width = this.x(steps.end);
    this.all = indicesOf(steps);
  }

  background(): SVGElement[] {
    const [loop, selected] = [this.scene.loop ?? Infinity, this.scene.selected()];
    const band = (style: string, first: number, end: number): SVGElement =>
      svg('rect', { class: style, x: this.x(first), width: Math.max(2, this.x(end) - this.x(first)), height: '100%' });
    return [
      ...(loop < this.steps.end ? [band('loop-band', Math.max(loop, this.steps.first), this.steps.end)] : []),
      band('cursor', selected, selected + 1),
    ];
  }

  ruler(): SVGElement[] {
    const { characterWidth, length, loop } = this.scene;
    const interval = roundedUp(((String(length).length + 3) * characterWidth) / this.stepSize);
    const numbered = this.all.filter((step) => step === 0 || (step + 1) % interval === 0);
    const signOf = (step: number): string =>
      step === loop ? ' ↺' : loop !== undefined && step === length - 1 ? ' ↩' : '';
    const ticks = numbered.map((step) => `M${this.x(step)} ${BASELINE}V${HEAD_HEIGHT}`);
    const bar = loop === undefined ? '' : `M${Math.max(0, this.x(loop))} 1.5H${this.width}`;
    return [
      svg('path', { class: 'ticks', d: ticks.join('') }),
      svg('path', { class: 'loop-bar', d: (loop ?? 0) < this.steps.end ? bar : '' }),
      ...numbered.map((step) => svg('text', { x: this.x(step) + 5, y: BASELINE }, [`${step + 1}${signOf(step)}`])),
    ];
  }

  wave(signal: Signal): SVGElement[] {
    const stretches = stretchesOf(signal, this.steps, SLANT / this.stepSize);
    const shapes = stretches.flatMap((stretch) =>
      signal.isBoolean && stretch.value !== undefined && stretch.value !== OPEN_VALUE
        ? this.level(signal, stretch)
        : this.bus(stretch),
    );
    return [...shapes, this.marks(signal)];
  }

  private level({ values }: Signal, { first, end, value }: Stretch): SVGElement[] {
    const [left, right] = [this.x(first), this.x(end)];
    const isHigh = value === 'TRUE';
    const [y, other] = isHigh ? [HIGH, LOW] : [LOW, HIGH];
    const edge = first > 0 && values[first - 1] !== value ? `M${left} ${other}V${y}` : `M${left} ${y}`;
    const fill = svg('rect', { class: 'high', x: left, y: HIGH, width: right - left, height: LOW - HIGH });
    return [
      ...(isHigh ? [fill] : []),
      svg('path', { class: 'level', d: `${edge}H${right}` }, [svg('title', {}, [value])]),
    ];
  }

  /** A long stretch repeats its value, so that some copy is always in sight. */
  private bus({ first, end, value }: Stretch): SVGElement[] {
    const [left, right] = [this.x(first), this.x(end)];
    const slant = value === undefined ? 0 : Math.min(SLANT, (right - left) / 2);
    const d = `M${left} ${MIDDLE}L${left + slant} ${HIGH}H${right - slant}L${right} ${MIDDLE}L${right - slant} ${LOW}H${left + slant}Z`;
    const style = classes({ bus: true, open: value === OPEN_VALUE, blur: value === undefined });
    const shape = svg('path', { class: style, d }, [svg('title', {}, [value ?? 'Zoom in to see these changes'])]);
    const room = Math.floor((right - left - 3 * SLANT) / this.scene.characterWidth);
    const label = value ?? 'many changes';
    if (room < (value === undefined ? label.length : Math.min(label.length, 2))) return [shape];
    const text = label.length <= room ? label : `${label.slice(0, room - 1)}…`;
    const textWidth = text.length * this.scene.characterWidth;
    const places = [left];
    const period = Math.max(COLUMN_WIDTH, 2 * textWidth);
    for (let x = left + period; x + period / 2 + 3 * SLANT < right; x += period) places.push(x);
    return [shape, ...places.map((x) => svg('text', { x: x + 2 * SLANT, y: BASELINE }, [text]))];
  }

  /** A bar under each step at which `signal` decides. */
  private marks(signal: Signal): SVGElement {
    const lefts = new Set(this.all.filter((step) => isMarked(this.scene, signal, step)).map((step) => this.x(step)));
    const [inset, length] =
      this.stepSize > 4 * SLANT ? [SLANT, this.stepSize - 2 * SLANT] : [0, Math.max(SLANT, this.stepSize)];
    return svg('path', { class: 'deciding', d: [...lefts].map((x) => `M${x + inset} ${UNDER}h${length}`).join('') });
  }

  private x(step: number): number {
    return Math.round(step * this.stepSize) - Math.round(this.steps.first * this.stepSize);
  }
}

/** The least of 1, 2, 5, 10, 20, 50… that is no less than `count`. */
function roundedUp(count: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, count)));
  return power * ([1, 2, 5].find((factor) => factor * power >= count) ?? 10);
}
