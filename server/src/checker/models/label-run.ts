import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation } from '../../logic/expression.js';
import { isPathFormula, type Formula } from '../../logic/temporal.js';
import type { Truth } from '../../logic/why/part.js';
import type { Labels } from '../../logic/why/timeline.js';
import { toExistential, type Existential } from '../temporal/existential-form.js';
import { Labelling } from '../temporal/labelling.js';
import type { StateGraph } from '../temporal/state-graph.js';
import type { Inquiry } from './inquiry.js';

/** A check can stop at the first failure, where labelling never ends. The run itself often shows what is then missing. */
const STEPS_FOR_LABELS = 5_000_000;

/** Which of `states`, all reachable, satisfy each temporal operator in a CTL formula. Inner operators come first. */
export function labelRun({ model, exploration }: Inquiry, root: Formula, states: readonly Valuation[]): Labels {
  const { workshop, vocabulary } = exploration.system;
  const labels = new Map<number, Truth[]>();
  const converted = new Map<Formula, Existential>();
  const label = (graph: StateGraph): boolean => {
    const labelling = new Labelling(graph);
    const real = graph.states.and(exploration.system.allStates());
    for (const formula of pathFormulasIn(root)) {
      if (labels.has(formula.span.start)) continue;
      const satisfying = labelling.satisfying(toExistential(model.builder, formula, converted));
      const truthIn = (state: Valuation): Truth => truthAmong(vocabulary.only(state).and(real), satisfying);
      labels.set(
        formula.span.start,
        states.map((state) => workshop.manager.scope(() => truthIn(state))),
      );
    }
    return true;
  };
  workshop.attempt(STEPS_FOR_LABELS + workshop.steps, () => exploration.onQuickerGraph(label));
  return labels;
}

/** A state with values left open stands for several. */
function truthAmong(states: Bdd, satisfying: Bdd): Truth {
  const someDo = states.intersects(satisfying);
  return someDo === states.entails(satisfying) ? someDo : undefined;
}

function pathFormulasIn(formula: Formula): Formula[] {
  return [...formula.operands.flatMap(pathFormulasIn), ...(isPathFormula(formula) ? [formula] : [])];
}
