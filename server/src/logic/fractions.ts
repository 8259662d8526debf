/** An exact rational number, in lowest terms and with a positive denominator. */
export class Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;

  /** `divisor` is their greatest common one. */
  constructor(numerator: bigint, denominator = 1n, divisor = gcd(numerator, denominator)) {
    const common = denominator < 0n ? -divisor : divisor;
    this.numerator = numerator / common;
    this.denominator = denominator / common;
  }

  /** Cancels one small factor at a time, since Euclid's algorithm is slow on two vast numbers. */
  static overProduct(numerator: bigint, factors: readonly bigint[]): Fraction {
    let denominator = 1n;
    for (const factor of factors) {
      const common = gcd(numerator, factor);
      if (common > 1n) numerator /= common;
      denominator *= factor / common;
    }
    return new Fraction(numerator, denominator, 1n);
  }

  plus({ numerator, denominator }: Fraction): Fraction {
    return new Fraction(this.numerator * denominator + numerator * this.denominator, this.denominator * denominator);
  }

  minus({ numerator, denominator }: Fraction): Fraction {
    return this.plus(new Fraction(-numerator, denominator));
  }

  times({ numerator, denominator }: Fraction): Fraction {
    return new Fraction(this.numerator * numerator, this.denominator * denominator);
  }

  over({ numerator, denominator }: Fraction): Fraction {
    return new Fraction(this.numerator * denominator, this.denominator * numerator);
  }

  /** The numerator over a multiple of the denominator. */
  scaledTo(denominator: bigint): bigint {
    return this.numerator * (denominator / this.denominator);
  }

  toString(): string {
    return this.denominator === 1n ? String(this.numerator) : `${String(this.numerator)}/${String(this.denominator)}`;
  }
}

export const ZERO = new Fraction(0n);
export const ONE = new Fraction(1n);

export function commonDenominator(fractions: readonly Fraction[]): bigint {
  return fractions.reduce((common, { denominator }) => (common / gcd(common, denominator)) * denominator, 1n);
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}
