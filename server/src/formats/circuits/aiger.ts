import { ExpressionBuilder } from '../../logic/builder.js';
import type { Circuit, Signal } from '../../logic/circuit.js';
import type { Expression, Variable } from '../../logic/expression.js';
import { BOOLEAN } from '../../logic/types.js';
import { parseAiger, type Literal } from './aiger-syntax.js';
import { distinctNamer, spanOf, type Piece, type Warn } from './scanning.js';
import { Wiring } from './wiring.js';

/** AIGER 1.9. Whatever has no symbol is named by its letter and position: `i0`, `l1`, `o2`, `b0`. */
export function readAiger(text: string, warn: Warn): Circuit {
  const file = parseAiger(text);
  const builder = new ExpressionBuilder();
  const wiring = new Wiring(builder);
  const signed = ({ code }: Literal, value: Expression, maker = builder): Expression =>
    code % 2 === 1 ? maker.not(value) : value;
  const valueOf = (literal: Literal): Expression => signed(literal, wiring.valueOf(wireOf(literal)));
  const nameOf = (letter: string, position: number): string =>
    file.symbols.get(`${letter}${position}`) ?? `${letter}${position}`;
  const named = (letter: string, literals: readonly Literal[]): Signal[] =>
    literals.map((literal, n) => ({ name: nameOf(letter, n), value: valueOf(literal), span: spanOf(literal) }));

  const distinct = distinctNamer();
  const sources: Signal[] = [];
  const declare = (literal: Literal, symbol: string, role: Variable['role']): Variable => {
    const variable = { index: sources.length, name: distinct(symbol), domain: BOOLEAN, role, span: spanOf(literal) };
    const value = builder.current(variable);
    sources.push({ name: variable.name, value, span: variable.span });
    wiring.define(wireOf(literal), [], () => value);
    return variable;
  };
  wiring.define({ text: '0', start: 0, end: 0 }, [], (maker) => maker.false);
  const inputs = file.inputs.map((literal, n) => declare(literal, nameOf('i', n), 'input'));
  const state = file.latches.map(({ output }, n) => declare(output, nameOf('l', n), 'state'));
  for (const { output, fanins } of file.gates) {
    wiring.define(wireOf(output), fanins.map(wireOf), (maker, operands) =>
      maker.and(fanins.map((fanin, i) => signed(fanin, operands[i], maker))),
    );
  }

  const outputs = named('o', file.outputs);
  // Before version 1.9 there were no properties, and model checkers took each output for a bad state.
  const hasProperties = file.bad.length + file.justice.length > 0;
  const bad = hasProperties ? named('b', file.bad) : outputs;
  const constraints = named('c', file.constraints);
  const fairness = named('f', file.fairness);
  const justice = file.justice.map(({ literals, span }, n) => {
    const name = nameOf('j', n);
    return { name, conditions: named(`${name}.`, literals), span: spanOf(span) };
  });
  const latches = file.latches.map(({ next, initial }, n) => ({ variable: state[n], next: valueOf(next), initial }));
  wiring.finish(warn);
  const signals = [...new Set([sources, outputs, bad, constraints, fairness].flat())];
  return {
    kind: 'circuit',
    builder,
    inputs,
    latches,
    outputs,
    signals,
    bad,
    constraints,
    justice,
    fairness,
    schematic: () => wiring.schematic(),
  };
}

/** A variable goes by its positive literal. */
function wireOf({ code, start, end }: Literal): Piece {
  return { text: String(code - (code % 2)), start, end };
}
