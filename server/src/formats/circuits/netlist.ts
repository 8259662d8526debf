import { ExpressionBuilder } from '../../logic/builder.js';
import { NO_PROPERTIES, type Circuit } from '../../logic/circuit.js';
import type { Variable } from '../../logic/expression.js';
import type { GateFunction } from '../../logic/schematic.js';
import { BOOLEAN } from '../../logic/types.js';
import { limitTerms, limitVariables, spanOf, type Piece, type Warn } from './scanning.js';
import { Wiring } from './wiring.js';

export const BUFFER: GateFunction = (_, [operand]) => operand;

/** Gathers the statements of a netlist whose signals have names, and lowers them to a circuit. */
export class Netlist {
  private readonly builder = new ExpressionBuilder();
  private readonly wiring = new Wiring(this.builder);
  private readonly inputs: Piece[] = [];
  private readonly latches: { name: Piece; next: Piece; initial?: boolean }[] = [];
  private readonly outputs: Piece[] = [];
  /** Filled last, because inputs are numbered before latches wherever they stand. */
  private readonly variables = new Map<Piece, Variable>();
  private connections = 0;

  input(name: Piece): void {
    this.inputs.push(name);
    this.source(name);
  }

  latch(name: Piece, next: Piece, initial: boolean | undefined): void {
    this.latches.push({ name, next, initial });
    this.source(name);
  }

  output(name: Piece): void {
    this.outputs.push(name);
  }

  gate(name: Piece, fanins: readonly Piece[], compute: GateFunction): void {
    limitTerms((this.connections += fanins.length), 'connections', name);
    this.wiring.define(name, fanins, compute);
  }

  lower(warn: Warn): Circuit {
    const { builder, wiring } = this;
    const inputs = this.inputs.map((name) => this.declare(name, 'input'));
    const state = this.latches.map(({ name }) => this.declare(name, 'state'));
    const outputs = this.outputs.map((use) => ({ name: use.text, value: wiring.valueOf(use), span: spanOf(use) }));
    const latches = this.latches.map(({ next, initial }, i) => ({
      variable: state[i],
      next: wiring.valueOf(next),
      initial,
    }));
    const signals = wiring.finish(warn).map(({ name, value }) => ({ name: name.text, value, span: spanOf(name) }));
    return {
      kind: 'circuit',
      builder,
      inputs,
      latches,
      outputs,
      signals,
      schematic: () => wiring.schematic(),
      ...NO_PROPERTIES,
    };
  }

  private source(name: Piece): void {
    limitVariables(this.inputs.length + this.latches.length, name);
    this.wiring.define(name, [], (builder) => builder.current(this.variables.get(name) as Variable));
  }

  private declare(name: Piece, role: Variable['role']): Variable {
    const variable = { index: this.variables.size, name: name.text, domain: BOOLEAN, role, span: spanOf(name) };
    this.variables.set(name, variable);
    return variable;
  }
}
