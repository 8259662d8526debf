import type { Bdd } from '../../bdd/bdd.js';
import type { Arithmetic, Expression, Reference } from '../../logic/expression.js';
import {
  bitsOfDomain,
  boundsOf,
  sameDomain,
  typeOfDomain,
  widthOf,
  type Domain,
  type NumericType,
  type Type,
  type Value,
} from '../../logic/types.js';
import { BitVectors, type BitVector } from './bit-vectors.js';
import { conjunction } from './conjunction.js';
import { cardinality, disjunction, parity } from './connectives.js';
import type { Encoding } from './encoding.js';
import { composition, transitiveClosure } from './relations.js';

/**
 * Encodes one operation, given its operands. Every value is a `BitVector`: a truth value has one bit, and in a
 * symbolic value the lowest bit tells a symbol's number (1) from an integer (0).
 */
export class NodeEncoder {
  private readonly vectors: BitVectors;
  private readonly symbols: string[] = [];
  private readonly numberOfSymbol = new Map<string, bigint>();

  constructor(private readonly encoding: Encoding) {
    this.vectors = new BitVectors(encoding.manager);
  }

  /** The operands that `encode` needs. Guards are taken to hold: faults are looked for separately. */
  operandsOf(node: Expression): readonly Expression[] {
    if (node.op === 'guard') return [node.operands[1]];
    return comparesCodes(node) ? [] : node.operands;
  }

  encode(node: Expression, operands: readonly BitVector[]): BitVector {
    const { encoding, vectors } = this;
    const { manager } = encoding;
    const [first, second] = operands;
    const truths = (): Bdd[] => operands.map(([truth]) => truth);
    // A generator can repeat one operand millions of times.
    const distinctTruths = (): Bdd[] => Array.from(new Set(operands), ([truth]) => truth);
    const operandAs = (type: Type['sort'], i: number): BitVector =>
      type === 'symbolic' && node.operands[i].type.sort !== type ? [manager.false, ...operands[i]] : operands[i];
    switch (node.op) {
      case 'constant':
        return this.constant(node.value, node.type);
      case 'current':
      case 'next':
        return this.read(node);
      case 'guard':
        return first;
      case 'not':
        return [first[0].not()];
      case 'and':
        return [conjunction(manager, distinctTruths())];
      case 'or':
        return [disjunction(manager, distinctTruths())];
      case 'xor':
        return [parity(manager, truths())];
      case 'cardinality':
        return [cardinality(manager, node.min, node.max, truths())];
      case 'exists':
        return [encoding.project(first[0], node.variables)];
      case 'substitute': {
        const replacements = node.variables.flatMap((variable, i) => {
          const code = this.codeOf(operands[i + 1], variable.domain);
          return encoding.digitsOf(variable).map((digit, position) => [digit, code[position]] as const);
        });
        return [first[0].compose(new Map(replacements))];
      }
      case 'compose':
        return [composition(encoding, node.variables, first[0], second[0])];
      case 'closure':
        return [transitiveClosure(encoding, node.variables, first[0])];
      case 'ite':
        return vectors.ite(first[0], operandAs(node.type.sort, 1), operandAs(node.type.sort, 2));
      case 'equal': {
        if (operands.length === 0) return [this.compareCodes(node.operands[0], node.operands[1])];
        const sort = node.operands.some(({ type }) => type.sort === 'symbolic') ? 'symbolic' : 'integer';
        return [vectors.equal(operandAs(sort, 0), operandAs(sort, 1))];
      }
      case 'less':
        return [vectors.less(first, second)];
      case 'convert':
        return this.fit(first, node.type as NumericType);
      default:
        return this.calculate(node.op, first, second, node.type as NumericType);
    }
  }

  /** The value that these bits of a vector spell. */
  decode(bits: readonly boolean[], type: Type): Value {
    if (type.sort === 'boolean') return bits[0];
    const number = bits.reduceRight((higher, bit) => 2n * higher + (bit ? 1n : 0n), bits.at(-1) ? -1n : 0n);
    if (type.sort !== 'symbolic') return number;
    return bits[0] ? this.symbols[Number(number >> 1n)] : number >> 1n;
  }

  private constant(value: Value, type: Type): BitVector {
    const { manager } = this.encoding;
    if (typeof value === 'boolean') return [value ? manager.true : manager.false];
    if (typeof value === 'bigint') return this.vectors.constant(type.sort === 'symbolic' ? 2n * value : value);
    const number = this.numberOfSymbol.get(value) ?? BigInt(this.symbols.push(value) - 1);
    this.numberOfSymbol.set(value, number);
    return this.vectors.constant(2n * number + 1n);
  }

  private read({ op: time, variable, type }: Reference): BitVector {
    const { encoding, vectors } = this;
    const { domain } = variable;
    const digits = encoding.digitsOf(variable, time).map((digit) => encoding.manager.variable(digit));
    switch (domain.sort) {
      case 'boolean':
        return digits;
      case 'word':
        return this.fit(digits, domain);
      case 'integer':
        return this.calculate('add', [...digits, encoding.manager.false], vectors.constant(domain.min), domain);
      case 'enumeration':
        return this.select(
          digits,
          domain.values.map((value) => this.constant(value, type)),
        );
    }
  }

  /** The inverse of `read`, for a value within `domain`. */
  private codeOf(value: BitVector, domain: Domain): BitVector {
    const { encoding, vectors } = this;
    const width = bitsOfDomain(domain);
    if (domain.sort === 'boolean' || domain.sort === 'word') return value;
    if (domain.sort === 'integer') return vectors.subtract(value, vectors.constant(domain.min), width);
    const type = typeOfDomain(domain);
    const matches = domain.values.map((member) => vectors.equal(value, this.constant(member, type)));
    return Array.from({ length: width }, (_, position) =>
      disjunction(
        encoding.manager,
        matches.filter((_, code) => (code >> position) & 1),
      ),
    );
  }

  /** The choice whose number `digits` spell. */
  private select(digits: readonly Bdd[], choices: readonly BitVector[]): BitVector {
    for (const digit of digits) {
      const pairs = choices;
      choices = Array.from({ length: Math.ceil(pairs.length / 2) }, (_, i) =>
        this.vectors.ite(digit, pairs.at(2 * i + 1) ?? pairs[2 * i], pairs[2 * i]),
      );
    }
    return choices[0];
  }

  private compareCodes(left: Expression, right: Expression): Bdd {
    const { encoding } = this;
    if (left.op === 'constant') return this.compareCodes(right, left);
    const { variable, op: time } = left as Reference;
    if (right.op === 'constant') return encoding.hasValue(variable, right.value, time);
    const other = right as Reference;
    const otherDigits = encoding.digitsOf(other.variable, other.op);
    const { manager } = encoding;
    return manager.fold(encoding.digitsOf(variable, time).entries(), manager.true, (lower, [position, digit]) =>
      lower.and(manager.variable(digit).iff(manager.variable(otherDigits[position]))),
    );
  }

  private calculate(op: Arithmetic, a: BitVector, b: BitVector, type: NumericType): BitVector {
    const { vectors } = this;
    const width = widthOf(type);
    const circuits: Record<Arithmetic, () => BitVector> = {
      add: () => vectors.add(a, b, width),
      subtract: () => vectors.subtract(a, b, width),
      multiply: () => vectors.multiply(a, b, width),
      divide: () => vectors.divide(a, b, 'quotient'),
      remainder: () => vectors.divide(a, b, 'remainder'),
      bitAnd: () => vectors.bitwise(a, b, (x, y) => x.and(y)),
      bitOr: () => vectors.bitwise(a, b, (x, y) => x.or(y)),
      bitXor: () => vectors.bitwise(a, b, (x, y) => x.xor(y)),
      shiftLeft: () => vectors.shift(a, b, 'left', width),
      shiftRight: () => vectors.shift(a, b, 'right', width),
    };
    return this.fit(circuits[op](), type);
  }

  private fit(vector: BitVector, type: NumericType): BitVector {
    return this.vectors.truncate(vector, widthOf(type), boundsOf(type).min < 0n);
  }
}

/** Most comparisons are of a variable with a constant or with its like, and need no values, only codes. */
function comparesCodes({ op, operands }: Expression): boolean {
  if (op !== 'equal') return false;
  const [left, right] = operands;
  if ('variable' in left && 'variable' in right) return sameDomain(left.variable.domain, right.variable.domain);
  return ('variable' in left && right.op === 'constant') || (left.op === 'constant' && 'variable' in right);
}
