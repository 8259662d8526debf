import { ExpressionBuilder } from '../../../logic/builder.js';
import { Evaluator } from '../../../logic/evaluator.js';
import type { Expression, Valuation, Variable } from '../../../logic/expression.js';
import type { Gate, Schematic } from '../../../logic/schematic.js';
import { BOOLEAN } from '../../../logic/types.js';

/** An input of a gate, which is known by its position. */
interface Pin {
  readonly gate: number;
  readonly pin: number;
}

export interface Fault {
  /** The position of the gate that drives the line. */
  readonly signal: number;
  /** Absent if the whole signal is stuck. */
  readonly branch?: Pin | 'output';
  readonly value: boolean;
}

/** A netlist into which one stuck-at fault at a time is put. */
export class FaultyCircuit {
  private readonly readers: Pin[][];
  private readonly evaluators: Evaluator[];
  private readonly builder = new ExpressionBuilder();
  /** By signal, its function without a fault. */
  private readonly functions: Expression[] = [];

  constructor(private readonly gates: Schematic) {
    const { builder, functions } = this;
    this.readers = gates.map(() => []);
    gates.forEach(({ fanins, variable, compute }, gate) => {
      fanins.forEach((fanin, pin) => this.readers[fanin].push({ gate, pin }));
      functions.push(
        variable
          ? builder.current(variable)
          : compute(
              builder,
              fanins.map((fanin) => functions[fanin]),
            ),
      );
    });
    this.evaluators = evaluatorsOf(gates);
  }

  /** Both faults on every signal, and on every branch of one that forks. A constant that nothing reads is no line. */
  faults(): Fault[] {
    return this.gates.flatMap(({ isObserved, fanins, variable }, signal) => {
      const uses = [...this.readers[signal], ...(isObserved ? (['output'] as const) : [])];
      if (uses.length === 0 && fanins.length === 0 && !variable) return [];
      const lines = [undefined, ...(uses.length > 1 ? uses : [])];
      return lines.flatMap((branch) => [false, true].map((value) => ({ signal, branch, value })));
    });
  }

  /** The value of each signal without a fault. */
  simulate(inputs: Valuation): boolean[] {
    const values: boolean[] = [];
    for (const [gate, { variable, fanins }] of this.gates.entries()) {
      values.push(
        variable
          ? inputs[variable.index] === true
          : this.evaluate(
              gate,
              fanins.map((fanin) => values[fanin]),
            ),
      );
    }
    return values;
  }

  /** Whether the fault changes an observed signal, by plain evaluation. `good` comes from `simulate`. */
  isShownBy(fault: Fault, good: readonly boolean[]): boolean {
    if (good[fault.signal] === fault.value) return false;
    if (fault.branch === 'output') return true;
    for (const [gate] of this.changes(fault, fault.value, good, this.evaluate.bind(this))) {
      if (this.gates[gate].isObserved) return true;
    }
    return false;
  }

  /**
   * True on exactly the tests of the fault. It asks for a path of changed signals up to an observed one, and not just
   * for a changed output, so that a search soon gives up on a fault that dies out nearby.
   */
  testsOf(fault: Fault): Expression {
    const { builder, functions, gates } = this;
    const stuck = builder.constant(fault.value);
    const isExcited = builder.xor([functions[fault.signal], stuck]);
    if (fault.branch === 'output') return isExcited;
    const changed = [
      ...this.changes(fault, stuck, functions, (gate, operands) => gates[gate].compute(builder, operands)),
    ];
    const paths = new Map<number, Expression>();
    for (const [gate, faulty] of changed.toReversed()) {
      const onward = this.readers[gate].flatMap((reader) => paths.get(reader.gate) ?? []);
      const goesOn = gates[gate].isObserved ? builder.true : builder.or(onward);
      paths.set(gate, builder.and([builder.xor([functions[gate], faulty]), goesOn]));
    }
    return builder.and([isExcited, paths.get(fault.branch?.gate ?? fault.signal) ?? builder.false]);
  }

  /** The signals that the fault changes, in order, each with its faulty value. */
  private *changes<Signal>(
    { signal, branch }: Fault,
    stuck: Signal,
    good: readonly Signal[],
    compute: (gate: number, operands: Signal[]) => Signal,
  ): Generator<[gate: number, faulty: Signal], void> {
    const faulty = new Map<number, Signal>();
    const operandsOf = (gate: number): Signal[] =>
      this.gates[gate].fanins.map((fanin) => faulty.get(fanin) ?? good[fanin]);
    const due = new MinQueue();
    const start = typeof branch === 'object' ? branch.gate : signal;
    const first = typeof branch === 'object' ? compute(start, operandsOf(start).with(branch.pin, stuck)) : stuck;
    for (let gate: number | undefined = start; gate !== undefined; gate = due.pop()) {
      const value = gate === start ? first : compute(gate, operandsOf(gate));
      if (value === good[gate]) continue;
      faulty.set(gate, value);
      yield [gate, value];
      for (const reader of this.readers[gate]) due.add(reader.gate);
    }
  }

  private evaluate(gate: number, current: boolean[]): boolean {
    return this.evaluators[gate].evaluate({ current })[0] === true;
  }
}

/** The gates that wait to be evaluated. It is short, since most changes die out. */
class MinQueue {
  private readonly descending: number[] = [];

  add(gate: number): void {
    const place = this.descending.findLastIndex((other) => other >= gate);
    if (this.descending[place] !== gate) this.descending.splice(place + 1, 0, gate);
  }

  pop(): number | undefined {
    return this.descending.pop();
  }
}

/** Each takes the values at the pins of its gate. Gates of one kind share theirs. */
function evaluatorsOf(gates: readonly Gate[]): Evaluator[] {
  const builder = new ExpressionBuilder();
  const known = new Map<Expression, Evaluator>();
  const pinAt = (index: number): Variable => ({
    index,
    name: `pin ${index}`,
    domain: BOOLEAN,
    role: 'input',
    span: { start: 0, end: 0 },
  });
  return gates.map(({ fanins, compute, variable }) => {
    const template = variable
      ? builder.false
      : compute(
          builder,
          fanins.map((_, pin) => builder.current(pinAt(pin))),
        );
    const evaluator = known.get(template) ?? new Evaluator([template]);
    known.set(template, evaluator);
    return evaluator;
  });
}
