import { nameOfBit, type Bit } from '../encoding/encoding.js';

/** `bits` with those that `names` lists first, in that order. A variable's name stands for all of its bits. */
export function withNamedFirst(bits: readonly Bit[], names: readonly string[]): Bit[] {
  const places = new Map(names.map((name, place) => [name, place] as const).reverse());
  const placeOf = (bit: Bit): number => places.get(nameOfBit(bit)) ?? places.get(bit.variable.name) ?? names.length;
  return bits.toSorted((a, b) => placeOf(a) - placeOf(b));
}
