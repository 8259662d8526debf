import type { Expression, Variable } from '../../logic/expression.js';
import type { TransitionSystem } from '../../logic/model.js';
import { bitsOf, type Bit } from '../encoding/encoding.js';
import { interleave, wordFamilies } from './interleaving.js';

/** An order to start from: inputs that pick a process first, then as declared, with words that meet interleaved. */
export function modelOrder(system: TransitionSystem, conditions: readonly Expression[]): Bit[] {
  const { variables, scheduler } = system;
  const declared: Variable[] = scheduler ? [scheduler, ...variables.filter((v) => v !== scheduler)] : [...variables];
  const familyOf = wordFamilies(conditions);
  const families = new Set(declared.map((variable) => familyOf.get(variable) ?? [variable]));
  return [...families].flatMap((family) => (family.length > 1 ? interleave(family) : bitsOf(family[0])));
}
