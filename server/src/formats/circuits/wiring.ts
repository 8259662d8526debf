import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Expression } from '../../logic/expression.js';
import type { GateFunction, Schematic } from '../../logic/schematic.js';
import { listed } from '../../protocol/wording.js';
import { Malformed, quoted, type Piece, type Warn } from './scanning.js';

interface Gate {
  readonly name: Piece;
  readonly fanins: readonly Piece[];
  readonly compute: GateFunction;
  /** While the gate is being lowered, how many of its fan-ins have been entered. */
  entered?: number;
  value?: Expression;
  isObserved?: boolean;
  /** In place of a value: a use of an undefined signal that feeds the gate. */
  missing?: Piece;
}

/** Gates that refer to each other by name, in any order. It lowers them to expressions once all are known. */
export class Wiring {
  private readonly gates = new Map<string, Gate>();
  /** Those that have a value, each after its fan-ins. */
  private readonly lowered: Gate[] = [];

  constructor(private readonly builder: ExpressionBuilder) {}

  has(name: string): boolean {
    return this.gates.has(name);
  }

  define(name: Piece, fanins: readonly Piece[], compute: GateFunction): void {
    if (this.has(name.text)) {
      const message = `${quoted(name.text)} is defined twice. A signal has one driver: an input, a latch or a gate.`;
      throw new Malformed('duplicate-signal', message, name);
    }
    this.gates.set(name.text, { name, fanins, compute });
  }

  /** The function of a signal that an output, a latch or a property reads. */
  valueOf(use: Piece): Expression {
    const gate = this.gates.get(use.text);
    if (gate) this.lower(gate);
    if (gate?.value) {
      gate.isObserved = true;
      return gate.value;
    }
    const culprit = gate?.missing ?? use;
    const effect = gate ? `, and ${quoted(use.text)} depends on it` : '';
    throw new Malformed(
      'undefined-signal',
      `No input, latch or gate defines ${quoted(culprit.text)}${effect}.`,
      culprit,
    );
  }

  /** Lowers what is left after `valueOf`, which is dead logic, and lists every signal that has a value. */
  finish(warn: Warn): { name: Piece; value: Expression }[] {
    const reported = new Set<string>();
    for (const gate of this.gates.values()) {
      this.lower(gate);
      for (const use of gate.value ? [] : gate.fanins) {
        if (this.has(use.text) || reported.has(use.text)) continue;
        reported.add(use.text);
        const message = `No input, latch or gate defines ${quoted(use.text)}. It reaches no output or latch, so it changes nothing.`;
        warn('undefined-signal', message, use);
      }
    }
    return [...this.gates.values()].flatMap(({ name, value }) => (value ? [{ name, value }] : []));
  }

  /** After `finish`. */
  schematic(): Schematic {
    const positions = new Map(this.lowered.map(({ name }, position) => [name.text, position]));
    return this.lowered.map(({ name, fanins, compute, value, isObserved = false }) => {
      const variable = fanins.length === 0 && value?.op === 'current' ? value.variable : undefined;
      const sources = fanins.map(({ text }) => positions.get(text) as number);
      return { name: variable?.name ?? name.text, fanins: sources, compute, variable, isObserved };
    });
  }

  private lower(root: Gate): void {
    const path = isLowered(root) ? [] : [root];
    for (let gate = path.at(-1); gate; gate = path.at(-1)) {
      gate.entered ??= 0;
      if (gate.entered === gate.fanins.length) {
        this.combine(gate);
        path.pop();
        continue;
      }
      const fanin = this.gates.get(gate.fanins[gate.entered++].text);
      if (!fanin || isLowered(fanin)) continue;
      if (fanin.entered !== undefined) throw loopThrough(path.slice(path.indexOf(fanin)));
      path.push(fanin);
    }
  }

  private combine(gate: Gate): void {
    const operands: Expression[] = [];
    for (const use of gate.fanins) {
      const fanin = this.gates.get(use.text);
      if (fanin?.value) operands.push(fanin.value);
      else gate.missing ??= fanin?.missing ?? use;
    }
    if (gate.missing) return;
    gate.value = gate.compute(this.builder, operands);
    this.lowered.push(gate);
  }
}

function isLowered(gate: Gate): boolean {
  return gate.value !== undefined || gate.missing !== undefined;
}

function loopThrough([first, ...others]: readonly Gate[]): Malformed {
  const through = others.length > 0 ? ` through ${listed(others.map(({ name }) => quoted(name.text)))}` : '';
  const message = `${quoted(first.name.text)} depends on itself${through}, with no latch on the way.`;
  return new Malformed('combinational-loop', message, first.name);
}
