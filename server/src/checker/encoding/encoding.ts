import type { Bdd } from '../../bdd/bdd.js';
import type { BddManager } from '../../bdd/manager.js';
import type { Literals } from '../../bdd/solutions.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import { bitsOfDomain, sizeOfDomain, type Value } from '../../logic/types.js';
import { codeOf, valueOfCode } from './codes.js';

export type Time = 'current' | 'next';

/** One Boolean digit of a variable's code. Position 0 is the lowest. */
export interface Bit {
  readonly variable: Variable;
  readonly position: number;
}

/** The bits of `variable`, highest first, which is how they best stand in an order. */
export function bitsOf(variable: Variable): Bit[] {
  const count = bitsOfDomain(variable.domain);
  return Array.from({ length: count }, (_, i) => ({ variable, position: count - 1 - i }));
}

/** `x` for a Boolean, `x.3` for a bit of anything else. */
export function nameOfBit({ variable, position }: Bit): string {
  return variable.domain.sort === 'boolean' ? variable.name : `${variable.name}.${position}`;
}

/** Which BDD variables stand for which variables of the logic. It knows the latter by their index. */
export class Encoding {
  private readonly digits: Record<Time, (number[] | undefined)[]> = { current: [], next: [] };
  private readonly bits: (Bit | undefined)[] = [];
  private readonly spares: (number | undefined)[] = [];

  /** In a `sequential` encoding each bit of a state variable has its next value on the level below it. */
  constructor(
    readonly manager: BddManager,
    private readonly kind: 'combinational' | 'sequential',
  ) {}

  /** Puts `bits` below all others, in this order. Every bit of a variable is added before the variable is used. */
  add(bits: Iterable<Bit>): void {
    for (const bit of bits) {
      const { variable, position } = bit;
      const group = this.manager.addGroup(this.kind === 'sequential' && variable.role === 'state' ? 2 : 1);
      (this.digits.current[variable.index] ??= [])[position] = group[0];
      if (group.length === 2) (this.digits.next[variable.index] ??= [])[position] = group[1];
      for (const bddVariable of group) this.bits[bddVariable] = bit;
    }
  }

  /** The BDD variables of `variable`, lowest bit first. Only a state variable has any for `next`. */
  digitsOf(variable: Variable, time: Time = 'current'): readonly number[] {
    return this.digits[time][variable.index] ?? [];
  }

  digitsOfAll(variables: readonly Variable[], time: Time = 'current'): number[] {
    return variables.flatMap((variable) => this.digitsOf(variable, time));
  }

  bitOf(bddVariable: number): Bit {
    return this.bits[bddVariable] as Bit;
  }

  /** The bits as they stand now, top first. */
  order(): Bit[] {
    return [...new Set(this.manager.order.flatMap((bddVariable) => this.bits[bddVariable] ?? []))];
  }

  /** A third copy of each of these next bits, moved to the level below it. It stands for nothing, and may drift away. */
  spareBits(nextBits: readonly number[]): number[] {
    const { manager, spares } = this;
    const wanted = nextBits.map((bit) => (spares[bit] ??= manager.addVariable()));
    manager.setOrder(manager.order.flatMap((bit) => (bit in this.bits ? [bit, spares[bit] ?? bit] : [])));
    return wanted;
  }

  /** Where those of `variables` that have a value have it. False if one lies outside its domain. */
  cube(variables: readonly Variable[], values: Valuation, time: Time = 'current'): Bdd {
    const literals = new Map<number, boolean>();
    for (const variable of variables) {
      const value = values[variable.index];
      if (value !== undefined && !this.spell(variable, value, time, literals)) return this.manager.false;
    }
    return this.manager.cube(literals);
  }

  hasValue(variable: Variable, value: Value, time: Time = 'current'): Bdd {
    const literals = new Map<number, boolean>();
    return this.spell(variable, value, time, literals) ? this.manager.cube(literals) : this.manager.false;
  }

  /** Where the bits of `variable` spell a value of its domain. On other patterns, encoded expressions mean nothing. */
  isValid(variable: Variable, time: Time = 'current'): Bdd {
    const { manager } = this;
    const largest = sizeOfDomain(variable.domain) - 1n;
    return manager.fold(this.digitsOf(variable, time).entries(), manager.true, (lowerFits, [position, digit]) =>
      (largest >> BigInt(position)) & 1n
        ? manager.variable(digit).implies(lowerFits)
        : lowerFits.without(manager.variable(digit)),
    );
  }

  areValid(variables: readonly Variable[], time: Time = 'current'): Bdd {
    return this.manager.fold(variables.toReversed(), this.manager.true, (rest, v) => rest.and(this.isValid(v, time)));
  }

  /** `f` without the patterns that spell no value of `variables`. */
  confine(f: Bdd, variables: readonly Variable[]): Bdd {
    return f.and(this.areValid(variables.filter(({ domain }) => domain.sort !== 'boolean')));
  }

  /** Where some value of `variables` makes `f` true. */
  project(f: Bdd, variables: readonly Variable[]): Bdd {
    return this.confine(f, variables).exists(this.manager.variableSet(this.digitsOfAll(variables)));
  }

  /** The values that `solution` gives to `variables`, with false for each bit that it leaves open. */
  decode(solution: Literals, variables: readonly Variable[], time: Time = 'current'): Valuation {
    const values: Value[] = [];
    for (const variable of variables) {
      const digits = this.digitsOf(variable, variable.role === 'state' ? time : 'current');
      const code = digits.reduceRight((higher, digit) => 2n * higher + (solution.get(digit) ? 1n : 0n), 0n);
      values[variable.index] = valueOfCode(variable.domain, code);
    }
    return values;
  }

  private spell(variable: Variable, value: Value, time: Time, literals: Map<number, boolean>): boolean {
    const code = codeOf(variable.domain, value);
    if (code === undefined) return false;
    this.digitsOf(variable, time).forEach((digit, i) => literals.set(digit, ((code >> BigInt(i)) & 1n) === 1n));
    return true;
  }
}
