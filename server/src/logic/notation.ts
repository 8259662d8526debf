import type { Assignment } from '../protocol/result.js';
import { listed } from '../protocol/wording.js';
import type { Valuation, Variable } from './expression.js';
import { domainHas, type Domain, type Type, type Value } from './types.js';

/** NuSMV writes truth values in capitals. */
export type Notation = 'plain' | 'nusmv';

const NUMBER = /^(-?)(?:0[us]d\d+_)?(\d+|0x[\da-f]+|0b[01]+)$/i;

/** A value as the user would type it. */
export function spellValue(value: Value, type: Domain | Type, notation: Notation): string {
  if (typeof value === 'boolean') return notation === 'nusmv' ? String(value).toUpperCase() : String(value);
  if (typeof value === 'string' || type.sort !== 'word') return String(value);
  const prefix = `0${type.signed ? 's' : 'u'}d${type.width}_`;
  return value < 0n ? `-${prefix}${-value}` : `${prefix}${value}`;
}

/** The value of `domain` that `text` spells, as a trace does or as a plain number. */
export function readValue(text: string, domain: Domain): Value | undefined {
  const number = NUMBER.exec(text);
  let value: Value = text;
  if (number) value = number[1] ? -BigInt(number[2]) : BigInt(number[2]);
  else if (domain.sort === 'boolean' && /^(true|false)$/i.test(text)) value = text.toLowerCase() === 'true';
  return domainHas(domain, value) ? value : undefined;
}

/** Those of `variables` that have a value. */
export function spellAssignment(variables: readonly Variable[], values: Valuation, notation: Notation): Assignment {
  return variables.flatMap(({ index, name, domain }) => {
    const value = values[index];
    return value === undefined ? [] : [[name, spellValue(value, domain, notation)] as const];
  });
}

/** The reverse of `spellAssignment`. A variable is left open unless it is given a value of its domain. */
export function assignmentReader(variables: readonly Variable[]): (assignment: Assignment) => Valuation {
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  return (assignment) => {
    const values: (Value | undefined)[] = [];
    for (const [name, text] of assignment) {
      const variable = byName.get(name);
      if (variable) values[variable.index] = readValue(text, variable.domain);
    }
    return values;
  };
}

/** "a = true, b = false", cut short if it is long. */
export function describeAssignment(assignment: Assignment, most?: number): string {
  return listed(
    assignment.map(([name, value]) => `${name} = ${value}`),
    most,
  );
}
