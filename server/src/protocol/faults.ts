import type { Answer, StuckAtFault } from './result.js';

/** "n3 stuck at 0", "n3 at input 1 of n7 stuck at 1". */
export function describeFault({ signal, gate, pin = 0, output, stuckAt }: StuckAtFault): string {
  const branch = gate === undefined ? (output ? ' at the output' : '') : ` at input ${pin} of ${gate}`;
  return `${signal}${branch} stuck at ${stuckAt}`;
}

/** Each fault with its test, as one digit for each input. */
export function faultRows({ faults = [], tests = [] }: Answer): [fault: string, test: string][] {
  const vectors = tests.map((test) => test.map(([, value]) => (value === 'true' ? 1 : 0)).join(''));
  return faults.map((fault) => [describeFault(fault), fault.test === undefined ? 'redundant' : vectors[fault.test]]);
}
