import type { Ways } from '../../bdd/drawing.js';
import type { Literals } from '../../bdd/solutions.js';
import { groupBy } from '../../logic/collections.js';
import { BOOLEAN, bitsOfDomain, sizeOfDomain, type Domain } from '../../logic/types.js';
import type { FigureVariable } from '../../protocol/figure.js';
import { nameOfBit, type Bit } from '../encoding/encoding.js';

/** What moves and is fixed as one: a variable, or one of its bits. */
export interface Row {
  readonly name: string;
  readonly domain: Domain;
  /** Its BDD variables, highest first, which is also top first. */
  readonly digits: readonly number[];
}

/** The place of a bit in `bits` is its BDD variable. A word, and a variable whose bits stand apart, has a row for each. */
export function rowsOf(bits: readonly Bit[]): Row[] {
  const rows = groupBy(bits.keys(), (digit) => bits[digit].variable).flatMap((digits): Row[] => {
    const { name, domain } = bits[digits[0]].variable;
    const isWhole = digits.every(
      (digit, i) => digit === digits[0] + i && bits[digit].position === digits.length - 1 - i,
    );
    if (isWhole && domain.sort !== 'word') return [{ name, domain, digits }];
    return digits.map((digit) => ({ name: nameOfBit(bits[digit]), domain: BOOLEAN, digits: [digit] }));
  });
  return rows.sort((a, b) => a.digits[0] - b.digits[0]);
}

export function describeRow({ name, domain }: Row): FigureVariable {
  if (domain.sort === 'enumeration') return { name, domain: domain.values.map(String) };
  return domain.sort === 'integer' ? { name, domain: { min: String(domain.min), max: String(domain.max) } } : { name };
}

export function literalsOf({ digits }: Row, code: bigint): Literals {
  return new Map(digits.map((digit, i) => [digit, ((code >> BigInt(digits.length - 1 - i)) & 1n) === 1n]));
}

/** Whether some patterns of its bits spell no value. */
export function hasGaps({ domain }: { readonly domain: Domain }): boolean {
  return sizeOfDomain(domain) < 1n << BigInt(bitsOfDomain(domain));
}

export function assignmentsTo(rows: readonly Row[]): bigint {
  return rows.reduce((product, { domain }) => product * sizeOfDomain(domain), 1n);
}

/**
 * The assignments to those of the `free` rows that an edge passes by, from one level to just above another. A
 * function reads the bits of a row only where it is false on the gaps, so in a part of a row each pattern counts.
 */
export function waysPast(free: readonly Row[], levelOf: (digit: number) => number): Ways {
  const extents = free.map((row) => ({
    row,
    top: levelOf(row.digits[0]),
    end: levelOf(row.digits[0]) + row.digits.length,
  }));
  const known = new Map<string, bigint>();
  const count = (from: number, to: number): bigint =>
    extents.reduce((ways, { row, top, end }) => {
      const passed = Math.min(end, to) - Math.max(top, from);
      if (passed <= 0) return ways;
      return passed === row.digits.length ? ways * sizeOfDomain(row.domain) : ways << BigInt(passed);
    }, 1n);
  return (from, to) => {
    if (from === to) return 1n;
    const key = `${from} ${to}`;
    const ways = known.get(key) ?? count(from, to);
    known.set(key, ways);
    return ways;
  };
}
