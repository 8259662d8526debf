import type { BitFunctions } from '../../server/src/diagrams/build.js';
import { Budget } from '../../server/src/diagrams/store/budget.js';
import { ExpressionBuilder } from '../../server/src/logic/builder.js';
import { BOOLEAN } from '../../server/src/logic/types.js';
import { NOWHERE } from '../support/random-expressions.js';
import type { Random } from '../support/random.js';

export const ample = () => new Budget(20_000_000);

/** So many Boolean variables, and ways to make expressions over them. */
export function bitsAndBuilder(count: number) {
  const builder = new ExpressionBuilder();
  const variables = Array.from({ length: count }, (_, index) => ({
    index,
    name: `x${index}`,
    domain: BOOLEAN,
    role: 'state' as const,
    span: NOWHERE,
  }));
  const bits = variables.map((variable) => builder.current(variable));
  const weighted = (bit, weight) => builder.ite(bit, builder.constant(BigInt(weight)), builder.constant(0n));
  const sum = (terms) => terms.reduce((a, b) => builder.arithmetic('add', a, b));
  const word = (wires) => sum(wires.map((bit, i) => weighted(bit, 1n << BigInt(i))));
  const functions = (...roots): BitFunctions => ({ roots, variables, free: new Set(variables) });

  const truth = (random: Random, depth: number) => {
    if (depth === 0) return random.pick(bits);
    const part = () => truth(random, depth - 1);
    const some = () => random.shuffled(variables).slice(0, random.between(1, 2));
    const substituted = (replaced) => builder.substitute(part(), replaced, replaced.map(part));
    return random.pick([
      () => builder.not(part()),
      ...['and', 'or', 'xor'].map((op) => () => builder[op](random.list(2, 3, part))),
      () => builder.ite(part(), part(), part()),
      () => builder.cardinality(random.between(-1, 2), random.between(0, 4), random.list(2, 4, part)),
      () => builder.xor([part(), random.chance(0.5) ? builder.exists(some(), part()) : substituted(some())]),
    ])();
  };
  const integer = (random: Random, depth: number) => {
    if (depth === 0) return weighted(random.pick(bits), random.pick([-6n, -1n, 1n, 2n, 3n, 12n, 1n << 70n]));
    const part = () => integer(random, depth - 1);
    return random.pick([
      ...['add', 'add', 'subtract', 'multiply'].map((op) => () => builder.arithmetic(op, part(), part())),
      () => builder.ite(truth(random, 1), part(), part()),
      () => builder.arithmetic('add', part(), builder.constant(BigInt(random.between(-4, 4)))),
    ])();
  };
  return { builder, variables, bits, weighted, sum, word, functions, truth, integer };
}

export function hiddenWeightedBit(count: number) {
  const { builder, bits, functions } = bitsAndBuilder(count);
  return functions(builder.or(bits.map((bit, i) => builder.and([bit, builder.cardinality(i + 1, i + 1, bits)]))));
}

/** What a diagram means at `values`, by the definition of its family and none of its operations. */
export function readDiagram(kind, { family, decompositions }, root, values): bigint {
  const uniform = ['ofdd', 'bmd', 'star_bmd'].includes(kind) ? 'positive' : 'shannon';
  const read = (edge, from: number, tested: number[]): bigint => {
    const { value, level, low, high, weight } = family.vertexOf(edge);
    if (kind === 'zdd' && values.slice(from, level).includes(true)) return 0n;
    if (tested.some((above) => above === level || (kind !== 'fbdd' && above > level))) throw new Error('Out of order');
    const below = (child) => read(child, level + 1, level === undefined ? tested : [...tested, level]);
    const inner = () => {
      if (level === undefined) return below(low) ^ below(high);
      const rule = decompositions?.[level] ?? uniform;
      if (rule === 'shannon') return below(values[level] ? high : low);
      return below(low) + (values[level] === (rule === 'positive') ? below(high) : 0n);
    };
    const bare = value ?? inner();
    return kind === 'evbdd' ? bare + (weight ?? 0n) : bare * (weight ?? 1n);
  };
  const number = read(root, 0, []);
  return kind === 'ofdd' || kind === 'okfdd' ? number & 1n : number;
}
