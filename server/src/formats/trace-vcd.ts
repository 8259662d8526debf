import { harmless } from '../protocol/harmless.js';
import { OPEN_VALUE, type Trace, type TraceVariable } from '../protocol/result.js';
import type { TraceHeading } from './trace-nusmv.js';
import { closeLoop } from './trace-steps.js';

interface Signal {
  readonly variable: TraceVariable;
  readonly scopes: readonly string[];
  readonly name: string;
  readonly code: string;
  /** Nothing where the run gives no value: the inputs of its last state. */
  readonly valueAt: (step: number) => string | undefined;
}

/** A value change dump (IEEE 1364), one step a nanosecond. In a lasso, `lasso.in_loop` is high from where it repeats. */
export function writeTraceVcd(trace: Trace, { description }: TraceHeading): string {
  const closed = closeLoop(trace);
  const signals = signalsOf(closed);
  const lines = [`$comment ${harmless(description).replaceAll('$end', '$ end')} $end`, '$timescale 1 ns $end'];
  declare(signals, lines);
  lines.push('$enddefinitions $end');
  closed.states.forEach((_, step) => {
    lines.push(`#${step}`);
    if (step === 0) lines.push('$dumpvars');
    for (const signal of signals) {
      const value = signal.valueAt(step);
      if (step === 0 || value !== signal.valueAt(step - 1)) lines.push(valueChange(signal, value));
    }
    if (step === 0) lines.push('$end');
  });
  // Without a closing time, viewers give the last state no width.
  lines.push(`#${closed.states.length}`);
  return `${lines.join('\n')}\n`;
}

function signalsOf({ stateVariables, inputVariables, states, inputs, loop }: Trace): Signal[] {
  const signals: Signal[] = [];
  const add = (top: string, variable: TraceVariable, valueAt: Signal['valueAt']): void => {
    const path = variable.name.split('.').map(asToken);
    const scopes = [top, ...path.slice(0, -1)];
    signals.push({ variable, scopes, name: path[path.length - 1], code: codeOf(signals.length), valueAt });
  };
  stateVariables.forEach((variable, column) => add('main', variable, (step) => states[step][column]));
  inputVariables.forEach((variable, column) => add('main', variable, (step) => inputs.at(step)?.[column]));
  if (loop !== undefined) add('lasso', { name: 'in_loop', sort: 'boolean' }, (step) => String(step >= loop));
  return signals;
}

/** Each scope is opened once, with all that is in it. */
function declare(signals: readonly Signal[], lines: string[], depth = 0): void {
  const inner = new Map<string, Signal[]>();
  for (const signal of signals) {
    const scope = signal.scopes.at(depth);
    if (scope === undefined) lines.push(declaration(signal));
    else if (inner.has(scope)) inner.get(scope)?.push(signal);
    else inner.set(scope, [signal]);
  }
  for (const [scope, members] of inner) {
    lines.push(`$scope module ${scope} $end`);
    declare(members, lines, depth + 1);
    lines.push('$upscope $end');
  }
}

function declaration({ variable: { sort, width = 1 }, code, name }: Signal): string {
  // The standard has no enumerations; `string` is the extension that GTKWave and Surfer read.
  if (sort === 'symbolic') return `$var string 1 ${code} ${name} $end`;
  if (sort === 'boolean') return `$var wire 1 ${code} ${name} $end`;
  return `$var wire ${width} ${code} ${name} [${width - 1}:0] $end`;
}

function valueChange({ variable: { sort, width = 1 }, code }: Signal, value = OPEN_VALUE): string {
  if (sort === 'symbolic') return `s${asToken(value)} ${code}`;
  if (sort === 'boolean') return `${value === OPEN_VALUE ? 'x' : Number(/^(true|1)$/i.test(value))}${code}`;
  if (value === OPEN_VALUE) return `bx ${code}`;
  const number = BigInt(value.replace(/0[su]d\d+_/, ''));
  return `b${BigInt.asUintN(width, number).toString(2)} ${code}`;
}

function codeOf(index: number): string {
  return `v${index.toString(36)}`;
}

/** A token may have no space in it, nor look like a keyword. */
function asToken(name: string): string {
  return harmless(name.replace(/^\$|\$(?=end)|^$|[\s\p{Cc}]/gu, '_'));
}
