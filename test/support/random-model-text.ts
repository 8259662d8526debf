import { termsOver } from './random-terms.js';
import type { Random } from './random.js';

const range = (min, max) => ({ text: `${min}..${max}`, sort: 'integer', size: max - min + 1, min, max });
const enumeration = (sort, ...values) => ({ text: `{${values.join(', ')}}`, sort, size: values.length, values });
const word = (signed) => ({ text: `${signed ? 'signed' : 'unsigned'} word[2]`, sort: 'word', size: 4, signed });
const array = (first, element) => ({
  text: `array ${first}..${first + 1} of ${element.text}`,
  sort: 'array',
  size: element.size ** 2,
  first,
  element,
});

const BOOLEAN = { text: 'boolean', sort: 'boolean', size: 2 };
const SMALL_TYPES = [BOOLEAN, range(0, 2), range(-1, 1), enumeration('symbolic', 'red', 'green')];
const TYPES = [
  ...SMALL_TYPES,
  range(-2, 2),
  enumeration('integer', -3, 0, 4),
  enumeration('symbolic', 'green', 'blue', 'red'),
  enumeration('mixed', 'blue', 0, 2),
  word(false),
  word(true),
  array(0, BOOLEAN),
  array(-1, range(0, 1)),
  array(1, enumeration('symbolic', 'red', 'green')),
  array(0, array(1, BOOLEAN)),
];

/**
 * The text of a well-typed NuSMV model with hardly more than `mostStates` states: `main`, and up to two instances of a module.
 * With `faults`, it may also have gaps in a `case`, zero divisors, and values or indices out of range.
 */
export function randomModelText(random: Random, { mostStates = 48, faults = false } = {}): string {
  const terms = (names) => termsOver(random, names, faults);
  const sometimes = (probability, make) => (random.chance(probability) ? [make()].flat() : []);
  const scalarsOf = ({ name, type }) =>
    type.sort === 'array'
      ? [0, 1].flatMap((i) => scalarsOf({ name: `${name}[${type.first + i}]`, type: type.element }))
      : [{ name, type }];
  const inNextState = (names) => names.map(({ name, type }) => ({ name: `next(${name})`, type })).filter(isScalar);
  const isScalar = ({ type }) => type.sort !== 'array';

  /** Each variable reads only those before it at the same moment, so that no assignments form a circle. */
  const assignments = (variable, { before, all, inputs }) =>
    scalarsOf(variable).flatMap(({ name, type }) => {
      const assign = (target, names) => `ASSIGN ${target} := ${terms(names).valueOf(type)};`;
      if (variable.isPlain) return [assign(name, before)];
      const step = () => assign(`next(${name})`, [...all, ...inputs, ...sometimes(0.2, () => inNextState(before))]);
      return [
        ...sometimes(0.8, () => assign(`init(${name})`, before)),
        ...sometimes(variable.isFrozen ? 0 : 0.8, step),
      ];
    });

  const constraints = (all, inputs) => {
    const [state, step] = [terms(all), terms([...all, ...inputs, ...inNextState(all)])];
    const loosely = (over) => `${over.boolean(1)} | ${over.boolean(1)}`;
    return [
      ...sometimes(0.15, () => `INIT ${loosely(state)}`),
      ...sometimes(0.15, () => `INVAR ${loosely(state)}`),
      ...sometimes(0.25, () => `TRANS ${loosely(step)}`),
      ...sometimes(0.25, () => `${random.pick(['FAIRNESS', 'JUSTICE'])} ${loosely(terms([...all, ...inputs]))}`),
      ...sometimes(0.1, () => `COMPASSION (${state.boolean(1)}, ${state.boolean(1)})`),
    ];
  };

  const properties = (all, inputs) => {
    const [state, step] = [terms(all), terms([...all, ...inputs, ...inNextState(all)])];
    return [
      ...random.list(2, 3, () => `${random.pick(['SPEC', 'CTLSPEC'])} ${state.ctl(3)}`),
      ...random.list(1, 2, () => `LTLSPEC ${random.pick([state, step]).ltl(2)}`),
      ...random.list(1, 2, () => `INVARSPEC ${random.pick([state, step]).boolean(2)}`),
      `COMPUTE ${random.pick(['MIN', 'MAX'])} [${state.boolean(1)}, ${state.ctl(1)}]`,
    ];
  };

  const instances = random.list(0, 2, (i) => `p${i}`);
  const areProcesses = random.chance(0.6);
  const own = { name: 'own', type: random.pick(SMALL_TYPES) };
  const variables = [];
  for (let states = own.type.size ** instances.length, tries = 0; tries < 6; tries++) {
    const type = random.pick(variables.length === 0 ? SMALL_TYPES : TYPES);
    if (variables.length > 0 && states * type.size > mostStates) continue;
    states *= type.size;
    const kind = variables.length === 0 ? 'changing' : random.pick(['frozen', 'plain', ...Array(5).fill('changing')]);
    variables.push({ name: `v${variables.length}`, type, isFrozen: kind === 'frozen', isPlain: kind === 'plain' });
  }
  const inputs = sometimes(0.4, () => ({ name: 'input', type: random.pick(SMALL_TYPES) }));
  const definition = { name: 'd', type: BOOLEAN };
  const all = [...variables, definition, ...instances.map((name) => ({ ...own, name: `${name}.own` }))];

  const main = [
    'CONSTANTS red, green, blue;',
    ...variables.map(({ name, type, isFrozen }) => `${isFrozen ? 'FROZENVAR' : 'VAR'} ${name} : ${type.text};`),
    ...inputs.map(({ name, type }) => `IVAR ${name} : ${type.text};`),
    ...instances.map(
      (name) => `VAR ${name} : ${areProcesses ? 'process ' : ''}part(${terms(variables).boolean(1)}, v0);`,
    ),
    `DEFINE d := ${terms(variables).boolean(2)};`,
    ...variables.flatMap((variable, i) => assignments(variable, { before: variables.slice(0, i), all, inputs })),
    ...constraints(all, inputs),
    ...properties(all, inputs),
  ];

  const parameters = [
    { name: 'go', type: BOOLEAN },
    { name: 'shared', type: variables[0].type },
  ];
  const inPart = [...parameters, own];
  const running = areProcesses ? [{ name: 'running', type: BOOLEAN }] : [];
  const part = [
    `VAR own : ${own.type.text};`,
    ...assignments(own, { before: parameters, all: inPart, inputs: [] }),
    ...sometimes(areProcesses ? 0.7 : 0, () => `ASSIGN next(shared) := ${terms(inPart).valueOf(variables[0].type)};`),
    ...sometimes(areProcesses ? 0.6 : 0, () => 'FAIRNESS running'),
    ...sometimes(0.4, () => constraints(inPart, running)),
    ...sometimes(0.3, () => properties(inPart, running).slice(2, 4)),
  ];
  const modules = [
    ['MODULE main', ...main],
    ...sometimes(instances.length, () => [['MODULE part(go, shared)', ...part]]),
  ];
  return `${random.shuffled(modules).flat().join('\n')}\n`;
}
