import type { ModelChecker } from '../../checker/models/model-checker.js';
import type { ModelSubject } from '../../language/ctl/compile.js';
import type { Model } from '../../logic/model.js';
import { isAboutPaths } from '../../logic/temporal.js';
import { readsStep } from '../../logic/traversal.js';
import type { StateGraphReply } from '../../protocol/state-graph.js';
import { statePicture } from './state-picture.js';

/** The graph of `model`, and where `subject` holds in it if that is true or false of a state. */
export async function stateGraph(
  model: Model,
  checker: ModelChecker,
  subject?: ModelSubject,
): Promise<StateGraphReply> {
  const pictured = await statePicture(model, checker);
  if ('tooMany' in pictured) return pictured;
  const { picture, states } = pictured;
  const meanings = subject?.meanings.filter((it) => 'formula' in it).filter(({ formula }) => !isAboutPaths(formula));
  if (!subject || !meanings?.length) return { picture };
  const instances = meanings.map(({ instance, formula }) => ({
    name: instance,
    ofSteps: formula.op === 'atom' && readsStep(formula.condition),
    satisfying: checker.satisfyingAmong(formula, states),
  }));
  return { picture, subject: { text: subject.text, instances } };
}
