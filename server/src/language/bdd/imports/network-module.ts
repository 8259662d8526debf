import type { ExpressionBuilder } from '../../../logic/builder.js';
import { observedSignals, variablesOf, type Circuit, type Signal } from '../../../logic/circuit.js';
import { FORMULA_NAME, asCircuit, type Network } from '../../../logic/clause-set.js';
import type { Expression, Variable } from '../../../logic/expression.js';
import { referenceRewriter } from '../../../logic/rewrite.js';
import type { Schematic } from '../../../logic/schematic.js';
import { freeVariables } from '../../../logic/traversal.js';
import { counted } from '../../../protocol/wording.js';
import type { Identifier } from '../generated/ast.js';
import type { FormulaLowering } from '../lowering/formulas.js';
import { refuse, type Bus, type Meaning, type Module, type Origin } from '../lowering/values.js';
import { LIST_NAMES, isPlain, spelled, splitIndex } from './spelling.js';

/** Gives each input and latch of `network` a variable of the importing file. */
export function importNetwork(network: Network, alias: Identifier, lowering: FormulaLowering): Module {
  const { table, builder } = lowering;
  const directory = new Directory(network);
  const variables = variablesOf(network).map((own) => table.add(`${alias.text}.${directory.spellingOf(own)}`, alias));
  const ranks = new Map(directory.circuit.order?.map((name, rank) => [name, rank]));
  const rankOf = ({ name }: Variable): number => ranks.get(name) ?? ranks.size;
  const ordered = variablesOf(network).toSorted((a, b) => rankOf(a) - rankOf(b));
  table.append(ordered.map(({ index }) => variables[index]));
  const values = variables.map((variable) => builder.current(variable));
  return new NetworkModule(alias.text, directory, values, lowering);
}

/** The signals of a network, by name and by position. */
export class Directory {
  readonly circuit: Circuit;
  readonly named = new Map<string, Signal>();
  /** `in` and the other lists, and the signals whose names differ only in an index. */
  readonly buses = new Map<string, Map<bigint, Signal>>();

  constructor(readonly network: Network) {
    const circuit = (this.circuit = asCircuit(network));
    const signalOf = (variable: Variable): Signal => ({ ...variable, value: circuit.builder.current(variable) });
    const inputs = circuit.inputs.map(signalOf);
    const latches = circuit.latches.map(({ variable }) => signalOf(variable));
    const observed = observedSignals(circuit);
    const outputs = [...circuit.outputs, ...observed.slice(new Set(circuit.outputs).size)];
    const definitions = new Map(circuit.signals.map((signal) => [signal.name, signal]));
    // An output is listed in one place and defined in another, which is the one to go to.
    const defined = outputs.map((output) => {
      const definition = definitions.get(output.name);
      return definition?.value === output.value ? definition : output;
    });
    for (const signal of [inputs, latches, defined, circuit.signals].flat()) this.add(signal);

    const list = (name: string, signals: readonly Signal[], first = 0): void =>
      void this.buses.set(name, new Map(signals.map((signal, i) => [BigInt(first + i), signal])));
    list('in', inputs);
    list('out', defined);
    if (network.kind === 'clauses') list('var', inputs, 1);
    else {
      list('latch', latches);
      list(
        'next',
        circuit.latches.map(({ next }, i) => ({ ...latches[i], value: next })),
      );
    }
  }

  /** The signal or the list that `name` stands for after the dot. */
  member(name: string, isQuoted: boolean): Signal | Map<bigint, Signal> | undefined {
    if (isQuoted) return this.named.get(name);
    if (this.network.kind === 'clauses' && name === FORMULA_NAME) return this.circuit.outputs[0];
    return (LIST_NAMES.has(name) ? undefined : this.named.get(name)) ?? this.buses.get(name);
  }

  /** What to write after the dot. A variable that its name does not single out goes by its position. */
  spellingOf(variable: Variable): string {
    const { name, index } = variable;
    const { inputs, builder } = this.circuit;
    if (this.named.get(name.normalize())?.value !== builder.current(variable) || /"|\s\s|[^\S ]/.test(name)) {
      return index < inputs.length ? `in[${index}]` : `latch[${index - inputs.length}]`;
    }
    const stem = splitIndex(name)?.[0];
    return stem !== undefined && isPlain(stem) && !this.named.has(stem.normalize()) ? name : spelled(name);
  }

  private add(signal: Signal): void {
    const name = signal.name.normalize();
    if (this.named.has(name)) return;
    this.named.set(name, signal);
    const [stem, index] = splitIndex(name) ?? [];
    if (stem === undefined || index === undefined || !isPlain(stem)) return;
    this.buses.set(stem, (this.buses.get(stem) ?? new Map<bigint, Signal>()).set(index, signal));
  }
}

/** A network whose inputs and latches stand for `values`. Its gates are copied as they are asked for. */
class NetworkModule implements Module {
  readonly op = 'module';
  readonly advice: string;
  private readonly copy: (expression: Expression) => Expression;
  private readonly buses = new Map<string, Bus>();
  private readonly applications = new Map<string, Module>();
  private wholeFormula?: Expression;

  constructor(
    readonly name: string,
    private readonly directory: Directory,
    private readonly values: readonly Expression[],
    private readonly lowering: FormulaLowering,
  ) {
    this.copy = referenceRewriter(lowering.builder, ({ variable }) => values[variable.index]);
    const isClauses = directory.network.kind === 'clauses';
    this.advice = isClauses ? `Its clauses are \`${name}.formula\`.` : `Its first output is \`${name}.out[0]\`.`;
  }

  member(name: string, isQuoted: boolean): Meaning | undefined {
    const found = this.directory.member(name, isQuoted);
    if (!(found instanceof Map)) return found && this.exported(found);
    const bus = this.buses.get(name) ?? this.busOf(name, found);
    this.buses.set(name, bus);
    return bus;
  }

  spellings(): string[] {
    return [...[...this.directory.named.keys()].map(spelled), ...this.directory.buses.keys()];
  }

  schematic(): Schematic | undefined {
    const variables = this.values.flatMap((value) => (value.op === 'current' ? [value.variable] : []));
    if (new Set(variables).size < this.values.length) return undefined;
    const gates = this.directory.circuit.schematic?.();
    return gates?.map((gate) => ({ ...gate, variable: gate.variable && variables[gate.variable.index] }));
  }

  withInputs(inputs: readonly Expression[], origin: Origin): Module {
    const { name, directory, values, lowering } = this;
    const wanted = directory.circuit.inputs.length;
    if (inputs.length !== wanted) {
      refuse(origin, 'wrong-arguments', `\`${name}\` has ${counted(wanted, 'input')}, but is given ${inputs.length}.`);
    }
    const key = inputs.map(({ id }) => id).join();
    const module =
      this.applications.get(key) ?? new NetworkModule(name, directory, [...inputs, ...values.slice(wanted)], lowering);
    this.applications.set(key, module);
    return module;
  }

  private busOf(name: string, signals: ReadonlyMap<bigint, Signal>): Bus {
    const hasNamesake = this.directory.named.has(name);
    return {
      op: 'bus',
      name: `${this.name}.${name}`,
      indices: [...signals.keys()].sort((a, b) => Number(a - b)),
      advice: hasNamesake ? `The signal of that name is \`${this.name}."${name}"\`.` : '',
      at: (index) => {
        const signal = signals.get(index);
        return signal && this.exported(signal);
      },
    };
  }

  private exported(signal: Signal): Expression {
    const { network, circuit } = this.directory;
    const isWhole = network.kind === 'clauses' && signal === circuit.outputs[0];
    return isWhole ? (this.wholeFormula ??= this.formulaOf(signal)) : this.copy(signal.value);
  }

  private formulaOf({ value }: Signal): Expression {
    const { builder, clauseSets } = this.lowering;
    const mentioned = new Set(freeVariables([value]).map(({ index }) => index));
    const idle = this.values.filter((_, index) => !mentioned.has(index));
    const formula = mentioning(builder, this.copy(value), idle);
    clauseSets.add(formula);
    return formula;
  }
}

/** A count is over the variables that a formula mentions, and that of a clause set over all that it declares. */
function mentioning(builder: ExpressionBuilder, formula: Expression, idle: readonly Expression[]): Expression {
  return builder.and([formula, ...idle.map((value) => builder.or([value, builder.not(value)]))]);
}
