import { classes, html } from '../dom.js';
import { INPUT_TAG, inputTag } from '../widgets/values.js';
import type { Grid } from '../widgets/windowed-table.js';
import type { Signal } from './signals.js';

/** By variable, the steps at which it decides what is being explained. */
export type Marks = ReadonlyMap<string, ReadonlySet<number>>;

/** What each picture of a run draws. */
export interface RunScene {
  readonly length: number;
  readonly loop?: number;
  /** Those that are neither filtered out nor folded away. */
  readonly signals: readonly Signal[];
  readonly marks: Marks;
  /** In pixels. */
  readonly characterWidth: number;
  selected(): number;
}

/** A picture of a run. Its steps lie along one axis, at equal distances. */
export interface RunGrid extends Grid {
  readonly axis: 'across' | 'down';
  readonly stepSize: number;
}

const WIDEST_TEXT = 28;
const PADDING = 3;

export function isMarked({ marks }: RunScene, { name }: Signal, step: number): boolean {
  return marks.get(name)?.has(step) ?? false;
}

export function inLoop({ loop }: RunScene, step: number): boolean {
  return loop !== undefined && step >= loop;
}

/** The pixels for a cell with so many characters. */
export function cellWidth({ characterWidth }: RunScene, characters: number): number {
  return Math.ceil((Math.min(WIDEST_TEXT, characters) + PADDING) * characterWidth);
}

export function nameLength({ name, isInput }: Signal): number {
  return name.length + (isInput ? INPUT_TAG.length + 1 : 0);
}

/** For a column of the names. */
export function namesWidth(scene: RunScene): number {
  return cellWidth(
    scene,
    scene.signals.reduce((most, signal) => Math.max(most, nameLength(signal)), 'state'.length),
  );
}

/** It heads the numbers of the states. */
export function corner({ signals }: RunScene): HTMLElement {
  return html('th', { class: 'corner' }, [signals.some(({ name }) => name === 'state') ? '#' : 'state']);
}

export function signalHead({ name, isInput }: Signal, scope: 'row' | 'col'): HTMLElement {
  return html('th', { scope, title: name }, [isInput ? inputTag() : undefined, name]);
}

/** The attributes of a cell that belongs to `step`. */
export function atStep(scene: RunScene, step: number, flags: Record<string, boolean> = {}): Record<string, string> {
  return {
    class: classes({ loop: inLoop(scene, step), ...flags }),
    'aria-selected': String(scene.selected() === step),
  };
}
