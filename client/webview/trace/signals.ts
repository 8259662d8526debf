import type { Trace } from '../../../server/src/protocol/result.js';

/** One variable along a trace. */
export interface Signal {
  readonly name: string;
  readonly isInput: boolean;
  /** One for each step. An input has none at a step that nothing leaves. */
  readonly values: readonly (string | undefined)[];
}

/** State variables first, then inputs. */
export function signalsOf(trace: Trace): Signal[] {
  const along = (rows: Trace['states'], isInput: boolean) => {
    return ({ name }: { name: string }, column: number): Signal => ({
      name,
      isInput,
      values: trace.states.map((_, step) => rows.at(step)?.[column]),
    });
  };
  return [
    ...trace.stateVariables.map(along(trace.states, false)),
    ...trace.inputVariables.map(along(trace.inputs, true)),
  ];
}

export function changesAt({ values }: Signal, step: number): boolean {
  return step > 0 && values[step] !== undefined && values[step] !== values[step - 1];
}

export function isConstant(signal: Signal): boolean {
  return !signal.values.some((_, step) => changesAt(signal, step));
}

export interface SignalFilter {
  /** Part of a name, in any letter case. */
  readonly name: string;
  readonly onlyChanging: boolean;
}

export function filtered(signals: readonly Signal[], { name, onlyChanging }: SignalFilter): Signal[] {
  const part = name.trim().toLowerCase();
  return signals.filter((signal) => signal.name.toLowerCase().includes(part) && !(onlyChanging && isConstant(signal)));
}
