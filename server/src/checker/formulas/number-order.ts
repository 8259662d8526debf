import { isConstant, type Expression, type Variable } from '../../logic/expression.js';
import { bitsOf, type Bit } from '../encoding/encoding.js';
import { wideVariableAt, wordFamilies } from '../ordering/interleaving.js';

/** The bits of numbers that meet in `goals`, in runs that should stand together: equal weights side by side. */
export function interleavedRuns(goals: readonly Expression[]): Bit[][] {
  const placeInWord = new Map<Variable, number>();
  const families = wordFamilies(goals, (node) => {
    const digit = digitOfWord(node);
    if (digit && !placeInWord.has(digit.variable)) placeInWord.set(digit.variable, digit.position);
    return digit ? [digit.variable] : wideVariableAt(node);
  });
  const weightOf = ({ variable, position }: Bit): number => placeInWord.get(variable) ?? position;
  return [...new Set(families.values())].flatMap((family) => {
    const run = family.flatMap(bitsOf).sort((a, b) => weightOf(b) - weightOf(a) || a.variable.index - b.variable.index);
    const width = new Set(run.map(weightOf)).size;
    // Interleaved, a diagram may be exponential in how many numbers there are, and otherwise in how wide they are.
    return width < run.length && run.length < width * width ? [run] : [];
  });
}

/** `order`, with each run in the place of the first of its variables. */
export function withRuns(order: readonly Variable[], runs: readonly (readonly Bit[])[]): Bit[] {
  const runOf = new Map(runs.flatMap((run) => run.map(({ variable }) => [variable, run] as const)));
  return [...new Set(order.map((variable) => runOf.get(variable) ?? bitsOf(variable)))].flat();
}

/** `word` is a sum of terms `if bit then 2^position else 0`. */
function digitOfWord({ op, operands: [bit, weight, otherwise] }: Expression): Bit | undefined {
  if (op !== 'ite' || bit.op !== 'current' || weight.op !== 'constant' || !isConstant(otherwise, 0n)) return undefined;
  const digits = (weight.value as bigint).toString(2);
  return /^10*$/.test(digits) ? { variable: bit.variable, position: digits.length - 1 } : undefined;
}
