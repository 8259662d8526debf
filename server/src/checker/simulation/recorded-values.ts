import type { Valuation, Variable } from '../../logic/expression.js';
import type { Run } from '../../logic/model.js';
import { domainHas, type Domain, type Value } from '../../logic/types.js';
import { OPEN_VALUE, type Trace, type TraceVariable } from '../../protocol/result.js';

const NUMBER = /^(-?)(?:0[us]d\d+_)?(\d+|0x[\da-f]+|0b[01]+)$/i;

/** The value of `domain` that `text` spells, as a trace does or as a plain number. */
export function readValue(text: string, domain: Domain): Value | undefined {
  const number = NUMBER.exec(text);
  let value: Value = text;
  if (number) value = number[1] ? -BigInt(number[2]) : BigInt(number[2]);
  else if (domain.sort === 'boolean' && /^(true|false)$/i.test(text)) value = text.toLowerCase() === 'true';
  return domainHas(domain, value) ? value : undefined;
}

/**
 * `trace` without its loop, up to the first value that its variable cannot have. Variables that it does not name are
 * left open, and columns that name no variable are ignored.
 */
export function readRecord(variables: readonly Variable[], trace: Trace): Run {
  const read = (columns: readonly TraceVariable[], rows: Trace['states'], areInputs: boolean): Valuation[] => {
    const byName = new Map(variables.filter(({ role }) => areInputs === (role === 'input')).map((it) => [it.name, it]));
    const valuations: Valuation[] = [];
    for (const row of rows) {
      const values: (Value | undefined)[] = [];
      for (const [column, { name }] of columns.entries()) {
        const [variable, text] = [byName.get(name), row.at(column) ?? OPEN_VALUE];
        if (!variable || text === OPEN_VALUE) continue;
        if ((values[variable.index] = readValue(text, variable.domain)) === undefined) return valuations;
      }
      valuations.push(values);
    }
    return valuations;
  };
  const inputs = read(trace.inputVariables, trace.inputs, true);
  const states = read(trace.stateVariables, trace.states, false).slice(0, inputs.length + 1);
  return { states, inputs: inputs.slice(0, Math.max(0, states.length - 1)) };
}
