import { Random } from '../../support/random.js';
import { open } from './asking.js';

const BOOLEAN = ['false', 'true'];
const DOMAINS = { a: BOOLEAN, c: ['red', 'amber', 'green'], b: BOOLEAN, n: ['2', '3', '4', '5', '6'], d: BOOLEAN };
const DECLARATION = 'var a, c: {red, amber, green}, b, n: 2..6, d';
export const BITS = { a: 1, c: 2, b: 1, n: 3, d: 1 };

/** Its text, what it means, and the variables that it mentions. */
function randomFormula(random: Random, depth = 3) {
  if (depth === 0 || random.chance(0.15)) {
    const name = random.pick(Object.keys(DOMAINS));
    const value = BITS[name] === 1 ? 'true' : random.pick(DOMAINS[name]);
    return { text: BITS[name] === 1 ? name : `${name} = ${value}`, holds: (x) => x[name] === value, mentions: [name] };
  }
  const [left, right] = [randomFormula(random, depth - 1), randomFormula(random, depth - 1)];
  const [sign, operator] = random.pick([
    ['&', (p, q) => p && q],
    ['xor', (p, q) => p !== q],
    ['->', (p, q) => !p || q],
  ] as const);
  const holds = (x) => operator(left.holds(x), right.holds(x));
  return { text: `(${left.text}) ${sign} (${right.text})`, holds, mentions: [...left.mentions, ...right.mentions] };
}

export const assignments = (names: string[], given = {}) =>
  names.reduce((all, name) => all.flatMap((x) => DOMAINS[name].map((value) => ({ ...x, [name]: value }))), [given]);

export function bitOf(x, rank: string) {
  const [name, position = 0] = rank.split('.');
  return (DOMAINS[name].indexOf(x[name]) >> Number(position)) & 1;
}

/** Reads a diagram as a person would, and notes the nodes on the way. */
export function walk({ variables, roots, nodes }, root: number, x) {
  let { target, negates = false } = roots[root];
  const passed = [];
  while (typeof target === 'number' && nodes[target].branches) {
    const node = nodes[target];
    passed.push(target);
    const isHigh = bitOf(x, variables[node.rank]);
    if (!isHigh && node.negatesLow) negates = !negates;
    target = isHigh ? node.branches.high : node.branches.low;
  }
  return { value: (typeof target === 'number' ? nodes[target].value === '1' : target) !== negates, passed };
}

export function randomCase(seed: number) {
  const random = new Random(seed);
  const functions = [randomFormula(random), randomFormula(random, 2)];
  const order = random.shuffled([...new Set<string>(functions.flatMap(({ mentions }) => mentions))]);
  const values = order.filter(() => random.chance(0.3)).map((name) => [name, random.pick(DOMAINS[name])]);
  const definitions = `${DECLARATION}\n‸let f = ${functions[0].text}\nlet g = ${functions[1].text}`;
  const file = open(`${definitions}\nsize f\nsize g`, 'bdd', { stress: seed % 8 === 0 });
  const free = order.filter((name) => !values.some(([fixed]) => fixed === name));
  const partsOf = ({ whole, cofactor }) => [
    { part: whole, over: order, given: {} },
    ...(cofactor ? [{ part: cofactor, over: free, given: Object.fromEntries(values) }] : []),
  ];
  return { functions, order, definitions, file, partsOf, choices: { order, values, also: ['g'] } };
}
