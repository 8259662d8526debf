import type { Random } from '../../support/random.js';

/** A random formula over finite domains, as text and as a function that knows nothing of the product. */
export const DECLARATIONS =
  'var a, b, c: {red, green, blue}, d: {blue, red}, m: -2..3, n: -2..3, k: {5, 1, 2}, one: 4..4\n';
const RANGE = [-2, -1, 0, 1, 2, 3];
export const DOMAINS = {
  a: [false, true],
  b: [false, true],
  c: ['red', 'green', 'blue'],
  d: ['blue', 'red'],
  m: RANGE,
  n: RANGE,
  k: [5, 1, 2],
  one: [4],
};
export const NAMES = Object.keys(DOMAINS);

export const assignmentsTo = (names) =>
  names.reduce((all, name) => all.flatMap((rest) => DOMAINS[name].map((value) => ({ ...rest, [name]: value }))), [{}]);

const term = (text, at) => ({ text: `(${text})`, at });
const variable = (name) => ({ text: name, at: (values) => values[name] });
const OPERATORS = {
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '<': (x, y) => x < y,
  '>=': (x, y) => x >= y,
  '=': (x, y) => x === y,
  '!=': (x, y) => x !== y,
  '&': (x, y) => x && y,
  '|': (x, y) => x || y,
  xor: (x, y) => x !== y,
};

export function randomClaim(random: Random, depth = 3) {
  const infix = (x, spellings, y) => {
    const operator = random.pick(spellings.split(' '));
    return term(`${x.text} ${operator} ${y.text}`, (v) => OPERATORS[operator](x.at(v), y.at(v)));
  };
  const constant = (value) => term(value, () => value);
  const colour = () => random.pick([variable('c'), variable('d'), constant(random.pick(DOMAINS.c))]);
  const number = (d) => {
    if (d <= 0) return random.pick([...['m', 'n', 'k', 'one'].map(variable), constant(random.between(-2, 4))]);
    const [x, y] = [number(d - 1), number(d - 1)];
    return random.pick([
      infix(x, '+ - *', y),
      term(`if n = 0 then 0 else ${x.text} / n`, (v) => (v.n === 0 ? 0 : Math.floor(x.at(v) / v.n))),
      term(`${x.text} mod k`, (v) => ((x.at(v) % v.k) + v.k) % v.k),
      term('word(a, b)', (v) => v.a + 2 * v.b),
    ]);
  };
  const substitution = (f, name, value) =>
    term(`${f.text}[${name} := ${value.text}]`, (v) => f.at({ ...v, [name]: value.at(v) }));
  const truth = (d) => {
    if (d <= 0) {
      return random.pick([
        variable(random.pick(['a', 'b'])),
        infix(colour(), '= !=', colour()),
        infix(number(1), '< >= = !=', number(0)),
        infix(number(0), '< >= = !=', number(0)),
      ]);
    }
    const [f, g] = [truth(d - 1), truth(d - 1)];
    const name = random.pick(NAMES);
    const each = (v) => DOMAINS[name].map((value) => f.at({ ...v, [name]: value }));
    const reached = (v) => {
      const found = new Set();
      const step = (m) => RANGE.forEach((n) => f.at({ ...v, m, n }) && found.add(n));
      step(v.m);
      found.forEach(step);
      return found;
    };
    const chosen = random.pick([
      infix(f, '& | xor', g),
      infix(f, '& | xor', g),
      infix(f, '& | xor', g),
      term(`exists ${name}: ${f.text}`, (v) => each(v).some(Boolean)),
      term(`forall ${name}: ${f.text}`, (v) => each(v).every(Boolean)),
      substitution(f, 'c', colour()),
      substitution(f, 'm', infix(constant(1), '-', variable('n'))),
      substitution(
        f,
        'k',
        term('if a then 5 else 2', (v) => (v.a ? 5 : 2)),
      ),
      term(`difference(${f.text}, a)`, (v) => f.at({ ...v, a: true }) !== f.at({ ...v, a: false })),
      term(`closure(${f.text}, m, n)`, (v) => reached(v).has(v.n)),
      term(`compose(${f.text}, ${g.text}, m, n)`, (v) =>
        RANGE.some((via) => f.at({ ...v, n: via }) && g.at({ ...v, m: via })),
      ),
    ]);
    const known = new Map();
    const at = (v) => {
      const key = NAMES.map((other) => v[other]).join();
      if (!known.has(key)) known.set(key, chosen.at(v));
      return known.get(key);
    };
    return { text: chosen.text, at };
  };
  return truth(depth);
}
