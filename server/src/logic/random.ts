/** Makes a source of 32 random bits a call, by xorshift. The seed is fixed, so that each run gives the same answer. */
export function randomBits(): () => number {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    // Without the product, sums of words would cancel wherever a circuit is linear.
    return Math.imul(state, 0x9e3779b1) ^ (state >>> 16);
  };
}
