/** Makes a source of 32 random bits a call, by xorshift. The same seed gives the same answer on each run. */
export function randomBits(seed = 0): () => number {
  let state = 0x2545f491 ^ Math.imul(seed, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    // Without the product, sums of words would cancel wherever a circuit is linear.
    return Math.imul(state, 0x9e3779b1) ^ (state >>> 16);
  };
}

/** From 0 up to, but not including, `bound`, each equally likely. */
export function randomBelow(bound: bigint, random: () => number): bigint {
  const width = (bound - 1n).toString(2).length;
  for (;;) {
    let bits = 0n;
    for (let drawn = 0; drawn < width; drawn += 32) bits = (bits << 32n) | BigInt(random() >>> 0);
    const candidate = BigInt.asUintN(width, bits);
    if (candidate < bound) return candidate;
  }
}
