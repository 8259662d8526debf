import { NETWORK_EXTENSIONS } from '../../../formats/circuits/network-format.js';
import { observedSignals, type Circuit } from '../../../logic/circuit.js';
import { asCircuit } from '../../../logic/clause-set.js';
import type { Expression, Variable } from '../../../logic/expression.js';
import { postOrder } from '../../../logic/traversal.js';
import type { Place, Span } from '../../../protocol/problem.js';
import type { ImportedFile } from '../../shared/library.js';
import type { ProblemList } from '../../shared/problem-list.js';
import type { Identifier, Module, Statement } from './statement.js';
import { NO_TERMS, simpleName, type Name, type Term } from './term.js';

/** What may follow a dot as it is: `G17`, `22`, `data[3]`. */
const PLAIN = /^(?!self\b)([A-Za-z_][\w$#-]*|0|[1-9]\d*)(\[(0|[1-9]\d*)\])*$/;
const CONNECTIVES = { and: ['and', '&'], or: ['or', '|'], xor: ['or', 'xor'] } as const;

/** The name that a signal has in a model: its own, in quotes if it needs them. */
export function spelled(name: string): string {
  return PLAIN.test(name) ? name : `"${name.replaceAll('"', "'")}"`;
}

/**
 * A circuit as the module that one would write for it, so that it follows every rule of the language: a variable for
 * each latch and a definition for each gate. Its inputs are free variables, and parameters in its `connected` form.
 */
export function circuitModule(name: Identifier, file: ImportedFile, problems: ProblemList): Module {
  const network =
    file.network(problems) ??
    file.refuse(
      'unknown-file-type',
      `\`IMPORT\` reads ${NETWORK_EXTENSIONS.join(', ')} files, and this is none of them.`,
    );
  const circuit = asCircuit(network);
  const writer = new CircuitWriter(circuit, file, name.span);
  const inputs = circuit.inputs.map((input) => writer.nameOf(input));
  const statements = writer.statements();
  const common = { name, span: name.span, origins: writer.origins };
  const connected = { ...common, parameters: inputs.map(({ parts }) => parts[0]), statements };
  return { ...common, parameters: [], statements: [...inputs.map(declaration), ...statements], connected };
}

function declaration(name: Name): Statement {
  return { kind: 'variable', role: 'state', name, type: { kind: 'boolean' } };
}

class CircuitWriter {
  readonly origins = new Map<string, Place>();
  /** Every variable and gate has a name, so that no term is deep. */
  private readonly names = new Map<Expression, Name>();
  private readonly definitions: Statement[] = [];
  private readonly repeats = new Map<string, number>();

  /** All that it writes stands at `span`, the name of the import. */
  constructor(
    private readonly circuit: Circuit,
    private readonly file: ImportedFile,
    private readonly span: Span,
  ) {
    const { builder, inputs, latches, signals } = circuit;
    for (const variable of [...inputs, ...latches.map(({ variable }) => variable)]) {
      this.names.set(builder.current(variable), this.claim(variable.name, variable.span));
    }
    const values = new Map([...this.names].map(([value, { parts }]) => [parts[0].text, value]));
    const named: { name: Name; value: Expression }[] = [];
    for (const { name: text, value, span } of [...signals, ...observedSignals(circuit)]) {
      if (values.get(spelled(text)) === value) continue;
      const name = this.claim(text, span);
      values.set(name.parts[0].text, value);
      named.push({ name, value });
      if (!this.names.has(value)) this.names.set(value, name);
    }
    for (const node of postOrder([...named.map(({ value }) => value), ...latches.map(({ next }) => next)])) {
      if (node.op === 'current') continue;
      const name = this.names.get(node) ?? simpleName(`#${node.id}`, span);
      this.names.set(node, name);
      this.define(name, this.gate(node));
    }
    for (const { name, value } of named) if (this.termOf(value) !== name) this.define(name, this.termOf(value));
  }

  nameOf(variable: Variable): Name {
    return this.termOf(this.circuit.builder.current(variable));
  }

  statements(): Statement[] {
    const { span, circuit } = this;
    const latches = circuit.latches.flatMap(({ variable, next, initial }): Statement[] => {
      const target = this.nameOf(variable);
      const assignment = { kind: 'assignment', target, span } as const;
      return [
        declaration(target),
        ...(initial === undefined ? [] : [{ ...assignment, moment: 'init', value: this.truth(initial) } as const]),
        { ...assignment, moment: 'next', value: this.termOf(next) },
      ];
    });
    const constraints = (kind: 'INVAR' | 'fairness', signals: Circuit['constraints']): Statement[] =>
      signals.map(({ value }) => ({ kind, condition: this.termOf(value), span }));
    return [
      ...latches,
      ...this.definitions,
      ...constraints('INVAR', circuit.constraints),
      ...constraints('fairness', circuit.fairness),
    ];
  }

  /** A name that is taken gets a number: `x#2`. */
  private claim(wanted: string, origin: Span): Name {
    let text = spelled(wanted);
    if (this.origins.has(text)) {
      const isTaken = (number: number): boolean => this.origins.has(spelled(`${wanted}#${number}`));
      let number = this.repeats.get(wanted) ?? 2;
      while (isTaken(number)) number++;
      this.repeats.set(wanted, number);
      text = spelled(`${wanted}#${number}`);
    }
    this.origins.set(text, this.file.placeOf(origin));
    return simpleName(text, this.span);
  }

  private define(name: Name, value: Term): void {
    this.definitions.push({ kind: 'definition', name, value });
  }

  private termOf(node: Expression): Name {
    return this.names.get(node) as Name;
  }

  private truth(value: boolean): Term {
    return { kind: 'literal', value, span: this.span, operands: NO_TERMS, temporal: false };
  }

  private gate(node: Expression): Term {
    const { span } = this;
    const common = { span, operands: node.operands.map((operand) => this.termOf(operand)), temporal: false };
    switch (node.op) {
      case 'constant':
        return this.truth(node.value === true);
      case 'not':
        return { ...common, kind: 'prefix', operator: { symbol: '!', span } };
      case 'ite':
        return { ...common, kind: 'case' };
      case 'and':
      case 'or':
      case 'xor': {
        const [level, symbol] = CONNECTIVES[node.op];
        return { ...common, kind: 'run', level, operators: node.operands.slice(1).map(() => ({ symbol, span })) };
      }
      default:
        throw new TypeError(`A circuit has no ${node.op} gate`);
    }
  }
}
