import { saveSimulation, simulate } from '../../server/src/analysis/states/simulation.js';
import { ModelChecker } from '../../server/src/checker/models/model-checker.js';
import { compileModel } from '../../server/src/language/ctl/compile.js';

/** Compiles a model that must have no errors, and gives the simulator's two queries on it. */
export function simulatorOf(text: string, language = 'ctl') {
  const { program: model, problems } = compileModel(text);
  if (!model) throw new Error(problems.map(({ message }) => message).join('\n'));
  const source = { path: '', language, text };
  const checker = new ModelChecker(model, { memoryMegabytes: 64 });
  const ask = (params = {}) => simulate(source, model, checker, { pins: [], first: 0, ...params });
  return {
    model,
    checker,
    ask,
    /** Takes a step for each set of pins, which must leave one choice. */
    follow: (...steps) =>
      steps.reduce((before, pins) => {
        const params = { run: before.run, pins: Object.entries(pins) };
        const { matching } = ask(params).choices;
        if (matching !== '1') throw new Error(`${JSON.stringify(pins)} leaves ${matching} choices`);
        return ask({ ...params, random: { steps: 1, seed: 0 } });
      }, ask()),
    /** The text with the run saved in it, or why it is refused. */
    save(run, asLoop = false) {
      const reply = saveSimulation(source, model, checker, { run, asLoop });
      return typeof reply === 'string' ? reply : text + reply.fix.edits[0].text;
    },
  };
}
