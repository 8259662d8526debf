import type { Bdd } from '../../bdd/bdd.js';
import type { Variable } from '../../logic/expression.js';
import { sizeOfDomain } from '../../logic/types.js';
import type { Assignment } from '../../protocol/result.js';
import { BitVectors } from '../encoding/bit-vectors.js';
import { valueOfCode } from '../encoding/codes.js';
import type { Encoding } from '../encoding/encoding.js';
import type { Solutions } from './sweep.js';

/** What is left of a diagram for some values of one variable. They have no spelling if they are all its values. */
interface Branch {
  readonly spelling?: string;
  readonly rest: Bdd;
}

/** The first `limit` of some disjoint cubes that make up the solutions. */
export function cubesOf({ diagram, variables, encoding }: Solutions, limit: number): Assignment[] {
  const { manager } = encoding;
  const cubes: Assignment[] = [];
  const path: { variable: Variable; branches: Iterator<Branch, void>; spelling?: string }[] = [];
  const enter = (rest: Bdd): void => {
    if (rest.isTrue) {
      const spellings = new Map(path.map(({ variable, spelling }) => [variable, spelling]));
      cubes.push(
        variables.flatMap((variable) => {
          const spelling = spellings.get(variable);
          return spelling === undefined ? [] : [[variable.name, spelling] as const];
        }),
      );
    } else if (!rest.isFalse) {
      const { variable } = encoding.bitOf(manager.order[manager.topLevel(rest)]);
      path.push({ variable, branches: branchesOf(rest, variable, encoding) });
    }
  };
  enter(diagram);
  for (let fork = path.at(-1); fork && cubes.length < limit; fork = path.at(-1)) {
    const branch = fork.branches.next();
    if (branch.done) path.pop();
    else {
      fork.spelling = branch.value.spelling;
      enter(branch.value.rest);
    }
  }
  return cubes;
}

/** Neighbouring numbers that leave the same rest are one branch. */
function* branchesOf(diagram: Bdd, variable: Variable, encoding: Encoding): Generator<Branch, void> {
  const { manager } = encoding;
  const { domain } = variable;
  const restAt = (code: bigint): Bdd => diagram.restrict(encoding.hasValue(variable, valueOfCode(domain, code)));
  const spell = (code: bigint): string => String(valueOfCode(domain, code));
  if (domain.sort === 'boolean') {
    for (const code of [0n, 1n]) yield { spelling: spell(code), rest: restAt(code) };
    return;
  }

  const vectors = new BitVectors(manager);
  const digits = encoding.digitsOf(variable).map((digit) => manager.variable(digit));
  const size = sizeOfDomain(domain);
  for (let first = 0n; first < size;) {
    const rest = restAt(first);
    const later = vectors.less(vectors.constant(first), [...digits, manager.false]);
    const end = leastCodeIn(encoding.confine(diagram.xor(rest), [variable]).and(later), digits) ?? size;
    if (end - first === size) yield { rest };
    else if (domain.sort === 'integer' && end - first > 1n)
      yield { spelling: `${spell(first)}..${spell(end - 1n)}`, rest };
    else if (!rest.isFalse) for (let code = first; code < end; code++) yield { spelling: spell(code), rest };
    first = end;
  }
}

/** `digits` are lowest first. */
function leastCodeIn(set: Bdd, digits: readonly Bdd[]): bigint | undefined {
  if (set.isFalse) return undefined;
  return digits.reduceRight((higher, digit) => {
    const isSet = set.entails(digit);
    if (!isSet) set = set.without(digit);
    return 2n * higher + BigInt(isSet);
  }, 0n);
}
