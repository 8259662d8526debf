import { listed } from '../protocol/wording.js';
import type { Assignment } from '../protocol/result.js';
import type { Valuation, Variable } from './expression.js';
import type { Domain, Type, Value } from './types.js';

/** NuSMV writes truth values in capitals. */
export type Notation = 'plain' | 'nusmv';

/** A value as the user would type it. */
export function spellValue(value: Value, type: Domain | Type, notation: Notation): string {
  if (typeof value === 'boolean') return notation === 'nusmv' ? String(value).toUpperCase() : String(value);
  if (typeof value === 'string' || type.sort !== 'word') return String(value);
  const prefix = `0${type.signed ? 's' : 'u'}d${type.width}_`;
  return value < 0n ? `-${prefix}${-value}` : `${prefix}${value}`;
}

/** Those of `variables` that have a value. */
export function spellAssignment(variables: readonly Variable[], values: Valuation, notation: Notation): Assignment {
  return variables.flatMap(({ index, name, domain }) => {
    const value = values[index];
    return value === undefined ? [] : [[name, spellValue(value, domain, notation)] as const];
  });
}

/** "a = true, b = false", cut short if it is long. */
export function describeAssignment(assignment: Assignment): string {
  return listed(assignment.map(([name, value]) => `${name} = ${value}`));
}
