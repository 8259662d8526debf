import type { ModelChecker } from '../../checker/models/model-checker.js';
import { stepThroughCtl } from '../../checker/stepping/ctl/ctl-stepper.js';
import { unlessRefused } from '../../checker/stepping/limits.js';
import type { ModelSubject, WrittenModel } from '../../language/ctl/compile.js';
import { atomsOf, isAboutPaths } from '../../logic/temporal.js';
import { readsStep } from '../../logic/traversal.js';
import { LIMITS } from '../../protocol/limits.js';
import type { StepperReply } from '../../protocol/stepper.js';
import { statePicture } from '../states/state-picture.js';

const WHERE_TO_POINT = 'Put the cursor on the keyword of a CTL property, or on one of its operators.';

/** CTL labelling of `subject`, in the first instance of its module. */
export async function modelSteps(
  model: WrittenModel,
  checker: ModelChecker,
  subject: ModelSubject | undefined,
): Promise<StepperReply | string> {
  const meaning = subject?.meanings[0];
  if (!subject || !meaning || !('formula' in meaning)) return WHERE_TO_POINT;
  const { formula, instance } = meaning;
  if (isAboutPaths(formula)) return `An LTL formula is true of paths, so it labels no states. ${WHERE_TO_POINT}`;
  if (atomsOf(formula).some(readsStep)) return `This is true of steps, so it labels no states. ${WHERE_TO_POINT}`;

  const pictured = await statePicture(model, checker);
  const graph = 'picture' in pictured ? pictured : undefined;
  const drawn = graph?.states.map((values, i) => ({ name: graph.picture.states[i].name, values }));
  return unlessRefused(() => {
    const recording = checker.inquire('recording the steps', (inquiry) =>
      stepThroughCtl(inquiry, { formula, textOf: model.textOf, drawn }),
    );
    if (subject.meanings.length > 1) recording.notes.push(`Shown for the instance \`${instance}\`.`);
    if ('tooMany' in pictured) {
      const limit = `${LIMITS[`${pictured.tooMany}Drawn`]} ${pictured.tooMany}`;
      recording.notes.push(`The model has more than ${limit}, too many to draw, so each set is counted instead.`);
    }
    return { subject: subject.text, recording, graph: graph?.picture };
  });
}
