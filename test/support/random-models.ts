import { ExpressionBuilder } from '../../server/src/logic/builder.js';
import type { Model } from '../../server/src/logic/model.js';
import { sizeOfDomain } from '../../server/src/logic/types.js';
import { NOWHERE, expressionsOver, randomDomain, valuesOf } from './random-expressions.js';
import type { Random } from './random.js';

const MOST_STATES = 36n;

/** A small system, synchronous or interleaved, with the means to make formulas about it. */
export function randomModel(random: Random) {
  const builder = new ExpressionBuilder();
  const variables = [];
  const declare = (domain, role) => {
    variables.push({ index: variables.length, name: `v${variables.length}`, domain, role, span: NOWHERE });
    return variables.at(-1);
  };
  for (let states = 1n, tries = 0; tries < 6; tries++) {
    const domain = randomDomain(random);
    if (states * sizeOfDomain(domain) > MOST_STATES) continue;
    states *= sizeOfDomain(domain);
    declare(domain, variables.length > 0 && random.chance(0.1) ? 'frozen' : 'state');
  }
  const stateVariables = [...variables];
  const changing = variables.filter(({ role }) => role === 'state');
  const style = random.pick(['synchronous', 'scheduled', 'disjunctive']);
  const input =
    style === 'scheduled' || random.chance(0.3) ? declare({ sort: 'integer', min: 0n, max: 2n }, 'input') : undefined;

  const over = (references) => expressionsOver(random, builder, references);
  const current = (list) => list.map((variable) => builder.current(variable));
  const onState = over(current(stateVariables));
  const onChoice = over(current(variables));
  const onStep = over([...current(variables), ...changing.map((variable) => builder.next(variable))]);
  const isSomeValue = (reference) =>
    builder.equal(reference, builder.constantOf(random.pick(valuesOf(reference.variable.domain)), reference.type));
  const simple = (list) => isSomeValue(builder.current(random.pick(list)));
  const keeps = (variable) => builder.equal(builder.next(variable), builder.current(variable));
  const update = (variable) => {
    const next = builder.next(variable);
    const arm = () =>
      random.pick([
        () => isSomeValue(next),
        () => builder.or([isSomeValue(next), isSomeValue(next)]),
        () => builder.or([keeps(variable), builder.equal(next, onChoice.like(next.type, 1))]),
      ])();
    return builder.ite(onChoice.truth(1), arm(), builder.ite(simple(variables), arm(), arm()));
  };
  const move = () => {
    const mover = random.pick(changing);
    const frame = changing.filter((variable) => variable !== mover).map(keeps);
    return builder.and([builder.not(simple(variables)), update(mover), ...frame]);
  };
  const transitions = {
    synchronous: () => changing.map(update),
    scheduled: () =>
      changing.map((variable) => builder.ite(isSomeValue(builder.current(input)), update(variable), keeps(variable))),
    disjunctive: () => [builder.or(random.list(3, 7, move))],
  }[style]();
  const assigned = style === 'disjunctive' ? [] : changing;
  if (random.chance(0.3)) transitions.push(builder.or([onStep.truth(1), onStep.truth(1)]));

  const constraint = (condition) => ({ condition, span: NOWHERE });
  const fairness = () => constraint(random.chance(0.6) ? simple(variables) : builder.not(simple(variables)));
  const some = (probability, make) => (random.chance(probability) ? random.list(1, 2, make) : []);
  const model: Model = {
    builder,
    notation: 'nusmv',
    span: NOWHERE,
    properties: [],
    system: {
      variables,
      initial: stateVariables.filter(() => random.chance(0.7)).map((variable) => constraint(simple([variable]))),
      invariants: some(0.2, () => constraint(builder.or([onState.truth(1), builder.not(simple(stateVariables))]))),
      transitions: transitions.map((condition, i) => ({ ...constraint(condition), assigns: assigned[i] })),
      justice: some(0.35, fairness),
      compassion: some(0.3, () => ({ request: fairness(), response: fairness() })),
    },
  };

  const stateCondition = () =>
    random.pick([() => simple(stateVariables), () => builder.not(simple(stateVariables)), () => onState.truth(1)])();
  const stepCondition = () => (random.chance(0.75) ? stateCondition() : onStep.truth(1));
  const formulas = (unary, binary, boundable, condition) => {
    const formula = (depth) => {
      if (depth === 0) return { op: 'atom', condition: condition(), operands: [], span: NOWHERE };
      const op = random.pick([...unary, ...binary, 'not', 'and', 'or', 'implies', random.pick(['iff', 'xor'])]);
      const arity = op === 'not' || unary.includes(op) ? 1 : 2;
      const from = random.below(3);
      const bounds = boundable.includes(op) && random.chance(0.25) ? { from, to: from + random.below(2) } : undefined;
      return { op, bounds, operands: random.list(arity, arity, () => formula(random.below(depth))), span: NOWHERE };
    };
    return formula;
  };
  const list = (words: string) => words.split(' ');
  return {
    model,
    stateCondition,
    stepCondition,
    ctl: formulas(list('EX AX EF AF EG AG'), list('EU AU EW AW'), list('EF AF EG AG EU AU'), stateCondition),
    ltl: formulas(list('X F G F G Y Z O H'), list('U V S T'), list('F G O H'), stepCondition),
  };
}
