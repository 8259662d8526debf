/**
 * An unsigned array multiplier in `.bench` form: rows of carry-save adders, then one ripple-carry row.
 * Its inputs are x0…, then y0…, and its outputs are the product. All go from the lowest bit up.
 */
export function arrayMultiplier(bits) {
  const gates = [];
  const gate = (kind, ...inputs) => `g${gates.push(`g${gates.length + 1} = ${kind}(${inputs.join(', ')})`)}`;
  /** The sum and the carry of the wires that are there. */
  const add = (...wires) => {
    const [a, b, c] = wires.filter(Boolean);
    if (!b) return [a];
    const [sum, carry] = [gate('XOR', a, b), gate('AND', a, b)];
    return c ? [gate('XOR', sum, c), gate('OR', carry, gate('AND', sum, c))] : [sum, carry];
  };

  const places = [...Array(bits).keys()];
  const product = [];
  let row = [];
  for (const j of places) {
    row = places.map((i) => add(gate('AND', `x${i}`, `y${j}`), row[i + 1]?.[0], row[i]?.[1]));
    product.push(row[0][0]);
  }
  let carry;
  for (const i of places) {
    const [sum, next] = add(row[i + 1]?.[0], row[i][1], carry);
    product.push(sum);
    carry = next;
  }
  const inputs = ['x', 'y'].flatMap((word) => places.map((i) => `INPUT(${word}${i})`));
  return [...inputs, ...product.map((wire) => `OUTPUT(${wire})`), ...gates, ''].join('\n');
}

/** A `.bdd` file that says that the netlist in `path` multiplies. */
export function multiplierClaim(bits, path) {
  return `import "${path}" as m
const n = ${bits}
let X = word(m.in[i] for i in 0..n - 1)
let Y = word(m.in[n + i] for i in 0..n - 1)
check word(m.out[i] for i in 0..2 * n - 1) == X * Y
`;
}
