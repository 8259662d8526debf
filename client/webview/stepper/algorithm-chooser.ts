import type { StepperParams } from '../../../server/src/protocol/stepper.js';
import { html } from '../dom.js';
import type { Memory } from '../memory.js';
import { checkbox } from '../widgets/controls.js';
import { Switches, type SwitchLabels } from '../widgets/switches.js';

const ALGORITHMS: SwitchLabels<StepperParams['algorithm']> = {
  shannon: ['Shannon', "Shannon's expansion, to if-then-else normal form"],
  build: ['Build', 'Make the diagram from the formula, with a node table'],
  reduce: ['Reduce', 'Make the diagram from the decision tree, rule by rule'],
  apply: ['Apply', 'Join the diagrams of two operands, with a cache'],
};

/** Which algorithm to run on a formula, and how. */
export class AlgorithmChooser {
  private readonly algorithms = new Switches('Algorithm', ALGORITHMS, (algorithm) => this.choose({ algorithm }));
  private readonly skips = checkbox(
    'Skip absent variables',
    'Do not test a variable that no longer occurs in the formula',
    (skips) => this.choose({ skips }),
  );
  readonly element = html('div', { class: 'toolbar' }, [this.algorithms.element, this.skips.element]);

  constructor(
    private readonly memory: Memory<StepperParams>,
    private readonly onChange: () => void,
  ) {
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
    this.algorithms.show(algorithm);
    this.skips.input.checked = skips;
    this.skips.element.hidden = algorithm === 'apply';
  }
}
