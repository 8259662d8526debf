import type { ExpressionBuilder } from '../../server/src/logic/builder.js';
import { BOOLEAN, boundsOf, type Domain } from '../../server/src/logic/types.js';
import type { Random } from './random.js';

export const NOWHERE = { start: 0, end: 0 };
const SYMBOLS = ['red', 'green', 'blue', 'off'];

export function randomDomain(random: Random): Domain {
  const min = BigInt(random.between(-4, 3));
  return random.pick<Domain>([
    BOOLEAN,
    BOOLEAN,
    { sort: 'integer', min, max: min + BigInt(random.below(6)) },
    { sort: 'word', width: random.between(1, 3), signed: random.chance(0.5) },
    { sort: 'enumeration', values: random.shuffled(SYMBOLS).slice(random.below(3)) },
    { sort: 'enumeration', values: random.shuffled(['red', 'off', -1n, 2n, 5n]).slice(2) },
  ]);
}

export function valuesOf(domain: Domain) {
  if (domain.sort === 'boolean') return [false, true];
  if (domain.sort === 'enumeration') return domain.values;
  const { min, max } = boundsOf(domain);
  return Array.from({ length: Number(max - min) + 1 }, (_, i) => min + BigInt(i));
}

/** Every way to give values to `variables`. */
export function allValuations(variables) {
  let valuations = [[]];
  for (const { index, domain } of variables) {
    valuations = valuations.flatMap((others) =>
      valuesOf(domain).map((value) => Object.assign([], others, { [index]: value })),
    );
  }
  return valuations;
}

/** Makes expressions of every operator over the given references. */
export function expressionsOver(random: Random, builder: ExpressionBuilder, references, { guards = false } = {}) {
  const leaf = (fits, otherwise) => {
    const fitting = references.filter(({ type }) => fits(type));
    return fitting.length > 0 && random.chance(0.75) ? random.pick(fitting) : otherwise;
  };
  const choose = (depth, leaves, inner) => (depth <= 0 || random.chance(0.15) ? leaves : random.pick(inner)());
  const wordType = () => ({ sort: 'word', width: random.between(1, 4), signed: random.chance(0.5) });
  const guarded = (d, value) =>
    guards ? builder.guard(truth(d), value, { code: 'test', span: NOWHERE, message: 'Undefined' }) : value;
  const ARITHMETIC = ['add', 'subtract', 'multiply', 'divide', 'remainder'];

  const integer = (depth) => {
    const d = depth - 1;
    const constant = builder.constant(BigInt(random.between(-5, 9)));
    return choose(
      depth,
      leaf((type) => type.sort === 'integer', constant),
      [
        ...ARITHMETIC.map((op) => () => builder.arithmetic(op, integer(d), integer(d))),
        () => builder.ite(truth(d), integer(d), integer(d)),
        () => builder.toInteger(word(d, wordType())),
        () => guarded(d, integer(d)),
      ],
    );
  };
  const word = (depth, type) => {
    const d = depth - 1;
    const any = leaf(({ sort }) => sort === 'word', builder.constant(BigInt(random.below(16))));
    const shiftAmount = () => (random.chance(0.5) ? integer(d) : word(d, wordType()));
    return choose(depth, builder.toWord(any, type), [
      ...[...ARITHMETIC, 'bitAnd', 'bitOr', 'bitXor'].map(
        (op) => () => builder.arithmetic(op, word(d, type), word(d, type)),
      ),
      ...['shiftLeft', 'shiftRight'].map((op) => () => builder.arithmetic(op, word(d, type), shiftAmount())),
      () => builder.toWord(word(d, wordType()), type),
      () => builder.toWord(integer(d), type),
      () => builder.ite(truth(d), word(d, type), word(d, type)),
    ]);
  };
  const symbol = (depth) =>
    choose(
      depth,
      leaf((type) => type.sort === 'symbolic', builder.constant(random.pick(SYMBOLS))),
      [() => builder.ite(truth(depth - 1), symbol(depth - 1), symbol(depth - 1)), () => integer(0)],
    );
  const comparison = (d) => {
    const type = wordType();
    const reference = random.pick(references);
    return random.pick([
      () => builder[random.pick(['equal', 'less'])](integer(d), integer(d)),
      () => builder[random.pick(['equal', 'less'])](word(d, type), word(d, type)),
      () => builder.equal(symbol(d), symbol(d)),
      () =>
        builder.equal(reference, builder.constantOf(random.pick(valuesOf(reference.variable.domain)), reference.type)),
    ])();
  };
  const truth = (depth) => {
    const d = depth - 1;
    if (depth <= 0) return random.chance(0.5) ? comparison(0) : leaf(({ sort }) => sort === 'boolean', comparison(0));
    const operands = () => random.list(2, 4, () => truth(d));
    return random.pick([
      () => builder.not(truth(d)),
      () => builder[random.pick(['and', 'or', 'xor'])](operands()),
      () => builder[random.pick(['and', 'or'])](operands()),
      () => builder.ite(truth(d), truth(d), truth(d)),
      () => builder.cardinality(random.between(-1, 3), random.between(-1, 5), operands()),
      () => comparison(d),
      () => comparison(d),
      () => guarded(d, truth(d)),
    ])();
  };
  /** Something that can be compared with an expression of `type`. */
  const like = (type, depth) => ({ boolean: truth, integer, word, symbolic: symbol })[type.sort](depth, type);
  return { truth, like };
}
