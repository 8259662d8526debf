import type { Bdd } from '../../bdd/bdd.js';
import type { BddManager } from '../../bdd/manager.js';

/** An integer that depends on the variables, in two's complement: lowest bit first, and the last repeats for ever. */
export type BitVector = readonly Bdd[];

function bitAt(vector: BitVector, position: number): Bdd {
  return vector[Math.min(position, vector.length - 1)];
}

function signOf(vector: BitVector): Bdd {
  return vector[vector.length - 1];
}

function tabulate(width: number, bit: (position: number) => Bdd): Bdd[] {
  return Array.from({ length: width }, (_, position) => bit(position));
}

/** Circuits for arithmetic. Where one takes a `width`, it gives that many low bits of the exact result. */
export class BitVectors {
  constructor(private readonly manager: BddManager) {}

  constant(value: bigint): Bdd[] {
    const bits: Bdd[] = [];
    for (; value !== 0n && value !== -1n; value >>= 1n) bits.push(this.truth((value & 1n) === 1n));
    return [...bits, this.truth(value < 0n)];
  }

  /** Reads the low `width` bits as a signed or an unsigned number. */
  truncate(vector: BitVector, width: number, signed: boolean): Bdd[] {
    const bits = tabulate(width, (position) => bitAt(vector, position));
    return signed ? bits : [...bits, this.manager.false];
  }

  bitwise(a: BitVector, b: BitVector, combine: (a: Bdd, b: Bdd) => Bdd): Bdd[] {
    return tabulate(Math.max(a.length, b.length), (position) => combine(bitAt(a, position), bitAt(b, position)));
  }

  ite(condition: Bdd, then: BitVector, otherwise: BitVector): Bdd[] {
    return this.bitwise(then, otherwise, (a, b) => condition.ite(a, b));
  }

  equal(a: BitVector, b: BitVector): Bdd {
    return this.compare(a, b, this.manager.true, (lower, x, y) => lower.and(x.iff(y)));
  }

  less(a: BitVector, b: BitVector): Bdd {
    return this.compare(a, b, this.manager.false, (lower, x, y, isSign) => x.xor(y).ite(isSign ? x : y, lower));
  }

  add(a: BitVector, b: BitVector, width: number, carryIn = this.manager.false): Bdd[] {
    return this.manager.scope(() => {
      let carry = carryIn;
      return tabulate(width, (position) => {
        const differ = bitAt(a, position).xor(bitAt(b, position));
        const sum = differ.xor(carry);
        if (position < width - 1) carry = differ.ite(carry, bitAt(a, position));
        return sum;
      });
    });
  }

  subtract(a: BitVector, b: BitVector, width: number): Bdd[] {
    const inverted = b.map((bit) => bit.not());
    return this.add(a, inverted, width, this.manager.true);
  }

  multiply(a: BitVector, b: BitVector, width: number): Bdd[] {
    const openBits = (vector: BitVector): number => vector.filter((bit) => !bit.isFalse).length;
    const [multiplicand, multiplier] = openBits(a) < openBits(b) ? [b, a] : [a, b];
    return this.fold(Math.min(width, multiplier.length), this.constant(0n), (product, position) => {
      const term = this.shiftBy(multiplicand, position).map((bit) => bit.and(multiplier[position]));
      // The sign bit weighs minus its place value.
      return position === multiplier.length - 1 ? this.subtract(product, term, width) : this.add(product, term, width);
    });
  }

  /** Truncates toward zero, and gives 0 for a divisor of 0. */
  divide(a: BitVector, b: BitVector, wanted: 'quotient' | 'remainder'): Bdd[] {
    const dividend = this.negateIf(signOf(a), a);
    const divisor = this.negateIf(signOf(b), b);
    const places = dividend.length;
    // Long division in one register: the quotient's bits come in at the low end as the dividend's move up out of it.
    const register = this.fold(places, [...dividend, this.manager.false], (before) => {
      const partial = before.slice(places - 1);
      const difference = this.subtract(partial, divisor, divisor.length + 1);
      const fits = signOf(difference).not();
      const rest = this.truncate(this.ite(fits, difference, partial), divisor.length - 1, false);
      return [fits, ...before.slice(0, places - 1), ...rest];
    });
    const result =
      wanted === 'quotient'
        ? this.negateIf(signOf(a).xor(signOf(b)), this.truncate(register, places, false))
        : this.negateIf(signOf(a), register.slice(places));
    const zero = this.constant(0n);
    return this.ite(this.equal(b, zero), zero, result);
  }

  /** Shifts a number of `width` bits. A negative amount gives 0. */
  shift(vector: BitVector, amount: BitVector, direction: 'left' | 'right', width: number): Bdd[] {
    const shifted = this.fold(amount.length - 1, vector, (sofar, position) => {
      const distance = Math.min(2 ** position, width);
      const moved = this.shiftBy(sofar, direction === 'left' ? distance : -distance);
      return this.ite(amount[position], moved, sofar).slice(0, width + 1);
    });
    return this.ite(signOf(amount), this.constant(0n), shifted);
  }

  private shiftBy(vector: BitVector, left: number): Bdd[] {
    const width = Math.max(1, vector.length + left);
    return tabulate(width, (position) => (position < left ? this.manager.false : bitAt(vector, position - left)));
  }

  private negateIf(condition: Bdd, vector: BitVector): BitVector {
    if (condition.isFalse) return vector;
    const flipped = vector.map((bit) => bit.xor(condition));
    return this.add(flipped, this.constant(0n), vector.length + 1, condition);
  }

  private compare(
    a: BitVector,
    b: BitVector,
    whenEmpty: Bdd,
    step: (lower: Bdd, a: Bdd, b: Bdd, isSign: boolean) => Bdd,
  ): Bdd {
    const width = Math.max(a.length, b.length);
    return this.manager.fold(Array<never>(width).keys(), whenEmpty, (lower, position) =>
      step(lower, bitAt(a, position), bitAt(b, position), position === width - 1),
    );
  }

  /** Like `BddManager.fold`, for vectors. */
  private fold(steps: number, initial: BitVector, step: (sofar: BitVector, index: number) => BitVector): Bdd[] {
    let sofar = initial.map((bit) => bit.copy());
    for (let index = 0; index < steps; index++) {
      const before = sofar;
      sofar = this.manager.scope(() => step(before, index).map((bit) => bit.copy()));
      for (const bit of before) bit.release();
    }
    return sofar;
  }

  private truth(value: boolean): Bdd {
    return value ? this.manager.true : this.manager.false;
  }
}
