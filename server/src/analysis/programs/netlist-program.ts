import { ModelChecker } from '../../checker/models/model-checker.js';
import type { CheckerOptions } from '../../checker/options.js';
import { readNetwork } from '../../formats/circuits/read-network.js';
import { modelOfCircuit } from '../../logic/circuit-model.js';
import type { Model, Property } from '../../logic/model.js';
import { readsStep } from '../../logic/traversal.js';
import type { Problem } from '../../protocol/problem.js';
import type { Answer } from '../../protocol/result.js';
import { counted } from '../../protocol/wording.js';
import type { NetworkSource } from '../networks/requests.js';
import { plainQuestion, type Compiled, type Session } from './program.js';

/** A netlist as a model to `check`. */
export function compileNetlistSource({ language, text }: NetworkSource): Compiled {
  const { problems, network } = readNetwork(language, text);
  if (!network) return { problems };
  if (network.kind === 'clauses') {
    const message =
      'A DIMACS file states no property to check. `cofactor count` tells whether it has solutions, and how many.';
    const refusal: Problem = { severity: 'error', code: 'unknown-file-type', message, span: network.span };
    return { problems: [...problems, refusal] };
  }
  const model = modelOfCircuit(network);
  const questions = model.properties.map(plainQuestion);
  return {
    problems,
    program: { questions, variables: model.system.variables, open: (options) => open(model, options) },
  };
}

function open(model: Model, options: CheckerOptions): Session {
  const checker = new ModelChecker(model, options);
  return {
    answer: (question) => inCircuitTerms(model.properties[question], checker.check(model.properties[question])),
    fixes: () => [],
    inspect: () => undefined,
    order: () => checker.order(),
    exploration: { span: model.span, findings: () => checker.findings(), stateSpace: () => checker.stateSpace() },
  };
}

/** In a model an input belongs to a step, but in a circuit to the state it is read in: the run ends one state sooner. */
function inCircuitTerms(property: Property, answer: Answer): Answer {
  if (property.kind !== 'invariant' || !answer.trace || !readsStep(property.condition)) return answer;
  const states = answer.trace.states.slice(0, -1);
  const where = states.length === 1 ? 'in an initial state' : `after ${counted(states.length - 1, 'step')}`;
  const explanation = `It is false ${where}, with the last inputs of this shortest run.`;
  return { ...answer, summary: `fails ${where}`, explanation, trace: { ...answer.trace, states } };
}
