import { grouped } from '../../../server/src/protocol/wording.js';
import { html, svg } from '../dom.js';
import { button, setEnabled } from '../widgets/controls.js';
import { HOME_AND_END, moves, onKeys } from '../widgets/keys.js';

const MILLISECONDS_PER_STEP = 2000;
const ICONS = {
  first: 'M2 2h2v10H2zM12 2v10L5 7z',
  back: 'M9.5 1.5 11 3 7 7l4 4-1.5 1.5L4 7z',
  play: 'M3 1.5v11L12 7z',
  pause: 'M3 2h3v10H3zM8 2h3v10H8z',
  forward: 'M4.5 1.5 3 3l4 4-4 4 1.5 1.5L10 7z',
  last: 'M10 2h2v10h-2zM2 2v10l7-5z',
};
type Icon = keyof typeof ICONS;

/** A presenter's remote control sends Page Up and Page Down. */
const MOVES = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1, ...HOME_AND_END };

/** The buttons and the slider that go through a run. Steps are numbered from 0, and shown from 1. */
export class Transport {
  private readonly slider = html('input', { type: 'range', min: 0, 'aria-label': 'Step' });
  private readonly counter = html('span', { class: 'counter' });
  private readonly backwards = [this.mover('first', 'First step', 'Home'), this.mover('back', 'Back', 'ArrowLeft')];
  private readonly forwards = [this.mover('forward', 'Forward', 'ArrowRight'), this.mover('last', 'Last step', 'End')];
  private readonly player = button('', '', () => this.togglePlaying());
  private timer?: ReturnType<typeof setInterval>;
  private step = 0;
  private last = 0;
  readonly element = html('div', { class: 'transport', role: 'group', 'aria-label': 'Steps' }, [
    ...this.backwards,
    this.player,
    ...this.forwards,
    this.slider,
    this.counter,
  ]);

  constructor(private readonly onStep: (step: number) => void) {
    this.slider.addEventListener('input', () => this.move(this.slider.valueAsNumber - this.step));
    this.pause();
  }

  load(steps: number, step: number): void {
    this.pause();
    this.last = steps - 1;
    this.slider.max = String(this.last);
    this.counter.style.minWidth = `${2 * grouped(steps).length + 4}ch`;
    this.goTo(step);
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    setFace(this.player, 'play', 'Play', 'Space');
  }

  /** Its keys work anywhere in `view`, even on a state of the graph, which has a use of its own for them elsewhere. */
  takeKeysOf(view: HTMLElement): void {
    const when = ({ key, shiftKey, target }: KeyboardEvent): boolean =>
      !shiftKey && !(key === ' ' && target instanceof Element && target.matches('button, [type=checkbox]'));
    onKeys(view, { ...moves(MOVES, (by) => this.move(by)), ' ': () => this.togglePlaying() }, { when, capture: true });
  }

  private togglePlaying(): void {
    if (this.timer !== undefined) {
      this.pause();
      return;
    }
    this.timer = setInterval(() => this.goTo(this.step + 1), MILLISECONDS_PER_STEP);
    setFace(this.player, 'pause', 'Pause', 'Space');
    this.goTo(this.step === this.last ? 0 : this.step + 1);
  }

  private move(steps: number): void {
    this.pause();
    this.goTo(this.step + steps);
  }

  private goTo(wanted: number): void {
    const step = (this.step = Math.max(0, Math.min(this.last, wanted)));
    if (step === this.last) this.pause();
    this.slider.value = String(step);
    this.slider.ariaValueText = this.counter.textContent = `${grouped(step + 1)} of ${grouped(this.last + 1)}`;
    for (const mover of this.backwards) setEnabled(mover, step > 0);
    for (const mover of this.forwards) setEnabled(mover, step < this.last);
    this.onStep(step);
  }

  private mover(icon: Icon, label: string, key: keyof typeof MOVES): HTMLButtonElement {
    const control = button('', '', () => this.move(MOVES[key]));
    setFace(control, icon, label, key);
    return control;
  }
}

function setFace(control: HTMLElement, icon: Icon, label: string, key: string): void {
  control.ariaLabel = label;
  control.title = `${label} (${key.replace('Arrow', '')})`;
  control.replaceChildren(
    svg('svg', { viewBox: '0 0 14 14', 'aria-hidden': 'true' }, [svg('path', { d: ICONS[icon] })]),
  );
}
