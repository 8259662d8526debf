import type { StepperParams } from '../../../server/src/protocol/stepper.js';
import { button, html } from '../dom.js';
import type { Memory } from '../host.js';

const ALGORITHMS = [
  ['shannon', 'Shannon', "Shannon's expansion, to if-then-else normal form"],
  ['build', 'Build', 'Make the diagram from the formula, with a node table'],
  ['reduce', 'Reduce', 'Make the diagram from the decision tree, rule by rule'],
  ['apply', 'Apply', 'Join the diagrams of two operands, with a cache'],
] as const;

/** Which algorithm to run on a formula, and how. */
export class AlgorithmChooser {
  private readonly buttons = ALGORITHMS.map(([algorithm, label, description]) =>
    button(label, description, () => this.choose({ algorithm })),
  );
  private readonly skips = html('input', { type: 'checkbox' });
  private readonly option = html('label', { title: 'Do not test a variable that no longer occurs in the formula' }, [
    this.skips,
    'Skip absent variables',
  ]);
  readonly element = html('div', { class: 'algorithms', role: 'group', 'aria-label': 'Algorithm' }, [
    ...this.buttons,
    this.option,
  ]);

  constructor(
    private readonly memory: Memory<StepperParams>,
    private readonly onChange: () => void,
  ) {
    this.skips.addEventListener('change', () => this.choose({ skips: this.skips.checked }));
    this.draw();
  }

  get params(): StepperParams {
    return this.memory.get() ?? { algorithm: 'shannon', skips: false };
  }

  private choose(change: Partial<StepperParams>): void {
    this.memory.set({ ...this.params, ...change });
    this.draw();
    this.onChange();
  }

  private draw(): void {
    const { algorithm, skips } = this.params;
    this.buttons.forEach((choice, i) => (choice.ariaPressed = String(ALGORITHMS[i][0] === algorithm)));
    this.skips.checked = skips;
    this.option.hidden = algorithm === 'apply';
  }
}
