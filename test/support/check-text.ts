import { ModelChecker } from '../../server/src/checker/models/model-checker.js';
import { compileModel } from '../../server/src/language/ctl/compile.js';

/** Compiles a model that must have no errors, and answers its properties. */
export function checkText(text: string, options = {}) {
  const { program: model, problems } = compileModel(text);
  if (!model) throw new Error(problems.map(({ message }) => message).join('\n'));
  let mostNodes = 0;
  let ticks = 0;
  const onProgress = ({ nodes }) => {
    mostNodes = Math.max(mostNodes, nodes);
    ticks++;
  };
  const checker = new ModelChecker(model, { memoryMegabytes: 256, onProgress, ...options });
  const answers = model.properties.map((property) => checker.check(property));
  /** A tick comes every 4,096 steps, on any machine. */
  const cost = () => ({ ticks, mostNodes });
  return { model, checker, answers, verdicts: answers.map(({ verdict, value }) => verdict ?? value), cost };
}
