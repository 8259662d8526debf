import { confirmedTrace } from '../../checker/models/evidence.js';
import type { ModelChecker } from '../../checker/models/model-checker.js';
import { Narrowing } from '../../checker/simulation/narrowing.js';
import { Walk } from '../../checker/simulation/walk.js';
import { appendTrace } from '../../language/ctl/trace-block.js';
import type { Constraint, Model } from '../../logic/model.js';
import { randomBits } from '../../logic/random.js';
import { freeVariables } from '../../logic/traversal.js';
import type { QueryParams, QueryReply } from '../../protocol/queries.js';
import type { Assignment, Trace } from '../../protocol/result.js';
import type { Simulation, SimulationParams } from '../../protocol/simulation.js';
import { grouped, listed } from '../../protocol/wording.js';
import type { Source } from '../requests.js';

/** Replays the run, takes the random steps if any are asked for, and tells how it can go on. */
export function simulate(source: Source, model: Model, checker: ModelChecker, params: SimulationParams): Simulation {
  const { run: record, pins, first, random } = params;
  return checker.simulate('finding the possible steps', (simulator) => {
    const walk = new Walk(model, simulator, record);
    const warnings = whyCut(record, walk);
    const narrowedBy = (wanted: Assignment): Narrowing => {
      const narrowing = new Narrowing(model, walk.choices(), wanted);
      for (const [name, value] of narrowing.refused) warnings.push(`No choice here has \`${name} = ${value}\`.`);
      return narrowing;
    };
    if (random) {
      const seeds = randomBits(random.seed);
      const takeOne = (isFirst: boolean): boolean => {
        const { matching, refused } = narrowedBy(isFirst ? pins : []);
        const isPossible = !matching.isEmpty && refused.length === 0;
        if (isPossible) walk.take(matching.sample(seeds()));
        return isPossible;
      };
      for (let taken = 0; taken < random.steps; taken++)
        if (!simulator.vocabulary.manager.scope(() => takeOne(taken === 0))) break;
    }
    const narrowing = narrowedBy(random ? [] : pins);
    const lasso = walk.lasso();
    return {
      run: walk.trace,
      warnings,
      repeat: lasso && { position: lasso.run.loop, unfair: lasso.unmet && whyUnfair(source, model, lasso.unmet) },
      choices: narrowing.describe(first),
    };
  });
}

/** Refuses a run that would not hold as a `TRACE`. */
export function saveSimulation(
  { text, language }: Source,
  model: Model,
  checker: ModelChecker,
  { run: record, asLoop }: QueryParams<'saveSimulation'>,
): QueryReply<'saveSimulation'> | string {
  return checker.simulate('replaying the run', (simulator) => {
    const walk = new Walk(model, simulator, record);
    if (walk.length === 0 || walk.length < record.states.length) return 'The model does not allow this run.';
    const lasso = asLoop ? walk.lasso() : undefined;
    if (asLoop && (!lasso || lasso.unmet)) return 'The run does not end in a fair loop.';
    const trace = lasso ? confirmedTrace(model, lasso.run) : walk.trace;
    return { fix: appendTrace(text, trace, { role: 'simulation', asComment: language === 'smv' }) };
  });
}

function whyCut(record: Trace | undefined, { length }: Walk): string[] {
  if (!record || length === record.states.length) return [];
  if (length === 0) return ['The run is set aside: its first state is not an initial state of the model as it is now.'];
  const whole = grouped(record.states.length);
  return [
    `The run stops at state ${grouped(length)} of ${whole}: the model as it is now does not allow the next step.`,
  ];
}

/** A constraint of a module has the same text in each instance, so what it reads tells them apart. */
function whyUnfair({ text }: Source, { system }: Model, { condition, span }: Constraint): string {
  const process = condition.op === 'equal' && condition.operands.find((operand) => operand.op === 'constant');
  const read = freeVariables([condition]);
  if (process && read.length === 1 && read[0] === system.scheduler) return `\`${String(process.value)}\` never moves`;
  const written = text.slice(span.start, span.end).replace(/\s+/g, ' ');
  const unnamed = read.filter(({ name }) => name.includes('.') && !written.includes(name));
  const about =
    unnamed.length > 0
      ? `, on ${listed(
          unnamed.map(({ name }) => `\`${name}\``),
          3,
        )},`
      : '';
  return `\`${written}\`${about} is never met`;
}
