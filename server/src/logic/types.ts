/** Integers and words are `bigint`; symbolic constants are their names. Equal values are `===`. */
export type Value = boolean | bigint | string;

export interface BooleanType {
  readonly sort: 'boolean';
}

/** Arithmetic on integers is exact. The bounds hold wherever the expression is defined. */
export interface IntegerType {
  readonly sort: 'integer';
  readonly min: bigint;
  readonly max: bigint;
}

/** Arithmetic on words wraps around. */
export interface WordType {
  readonly sort: 'word';
  readonly width: number;
  readonly signed: boolean;
}

/** Symbolic constants, perhaps mixed with integers. They can only be compared for equality. */
export interface SymbolicType {
  readonly sort: 'symbolic';
}

export type NumericType = IntegerType | WordType;
export type Type = BooleanType | NumericType | SymbolicType;

export interface Enumeration {
  readonly sort: 'enumeration';
  /** Distinct, and at least one. */
  readonly values: readonly (bigint | string)[];
}

/** The values that a variable can take. */
export type Domain = BooleanType | NumericType | Enumeration;

export const BOOLEAN: BooleanType = { sort: 'boolean' };
export const SYMBOLIC: SymbolicType = { sort: 'symbolic' };

export function isNumeric(type: Type): type is NumericType {
  return type.sort === 'integer' || type.sort === 'word';
}

/** The smallest integer type that holds all of `values`, of which there is at least one. */
export function spanning(values: readonly bigint[]): IntegerType {
  const min = values.reduce((least, value) => (value < least ? value : least));
  const max = values.reduce((most, value) => (value > most ? value : most));
  return { sort: 'integer', min, max };
}

export function boundsOf(type: NumericType): IntegerType {
  if (type.sort === 'integer') return type;
  const size = 1n << BigInt(type.width);
  const min = type.signed ? -size / 2n : 0n;
  return { sort: 'integer', min, max: min + size - 1n };
}

/** The bits that hold every value of `type`: in two's complement if any is negative, else in plain binary. */
export function widthOf(type: NumericType): number {
  if (type.sort === 'word') return type.width;
  const magnitude = Math.max(bitLength(type.min), bitLength(type.max));
  return type.min < 0n ? magnitude + 1 : Math.max(magnitude, 1);
}

function bitLength(value: bigint): number {
  const magnitude = value < 0n ? ~value : value;
  return magnitude === 0n ? 0 : magnitude.toString(2).length;
}

export function wrap(value: bigint, type: WordType): bigint {
  return type.signed ? BigInt.asIntN(type.width, value) : BigInt.asUintN(type.width, value);
}

interface EnumerationSummary {
  readonly type: Type;
  readonly members: ReadonlySet<Value>;
  readonly hasIntegers: boolean;
}

const summaries = new WeakMap<Enumeration, EnumerationSummary>();

/** Worked out once, since a variable with many values is mentioned about as many times. */
export function summaryOf(domain: Enumeration): EnumerationSummary {
  let summary = summaries.get(domain);
  if (!summary) {
    const integers = domain.values.filter((value) => typeof value === 'bigint');
    const type = integers.length === domain.values.length ? spanning(integers) : SYMBOLIC;
    summaries.set(domain, (summary = { type, members: new Set(domain.values), hasIntegers: integers.length > 0 }));
  }
  return summary;
}

export function typeOfDomain(domain: Domain): Type {
  return domain.sort === 'enumeration' ? summaryOf(domain).type : domain;
}

export function sizeOfDomain(domain: Domain): bigint {
  if (domain.sort === 'boolean') return 2n;
  if (domain.sort === 'enumeration') return BigInt(domain.values.length);
  const { min, max } = boundsOf(domain);
  return max - min + 1n;
}

export function firstValueOf(domain: Domain): Value {
  if (domain.sort === 'boolean') return false;
  return domain.sort === 'enumeration' ? domain.values[0] : boundsOf(domain).min;
}

/** The Boolean variables that it takes to tell the values of `domain` apart. */
export function bitsOfDomain(domain: Domain): number {
  return domain.sort === 'word' ? domain.width : bitLength(sizeOfDomain(domain) - 1n);
}

export function domainHas(domain: Domain, value: Value): boolean {
  if (typeof value === 'boolean') return domain.sort === 'boolean';
  if (domain.sort === 'enumeration') return summaryOf(domain).members.has(value);
  if (domain.sort === 'boolean' || typeof value === 'string') return false;
  const { min, max } = boundsOf(domain);
  return min <= value && value <= max;
}

/** Whether they have the same values in the same order. */
export function sameDomain(a: Domain, b: Domain): boolean {
  if (a.sort === 'enumeration' && b.sort === 'enumeration') {
    return a.values.length === b.values.length && a.values.every((value, i) => value === b.values[i]);
  }
  if (a.sort === 'integer' && b.sort === 'integer') return a.min === b.min && a.max === b.max;
  if (a.sort === 'word' && b.sort === 'word') return a.width === b.width && a.signed === b.signed;
  return a.sort === b.sort;
}
