/** The low terms of x³² + x⁷ + x³ + x² + 1, which is irreducible. */
const MODULUS = 0x8d;
const FIELD_SIZE = 2 ** 32;

/** A function has this many signatures: the values of its multilinear polynomial at as many random points. */
export const SIGNATURES = 3;

/** The product in GF(2³²). The sum is exclusive or. */
export function fieldProduct(a: number, b: number): number {
  let product = 0;
  for (; b !== 0; b >>>= 1) {
    product ^= a & -(b & 1);
    a = (a << 1) ^ ((a >> 31) & MODULUS);
  }
  return product;
}

/**
 * Bounds the chance that any two of so many different functions have the same signatures. Two polynomials of degree
 * at most `variables` agree at a random point with a chance of at most `variables` in the size of the field.
 */
export function collisionBound(functions: number, variables: number): number {
  return Math.min(1, (functions ** 2 / 2) * (variables / FIELD_SIZE) ** SIGNATURES);
}
