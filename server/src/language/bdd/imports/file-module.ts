import type { Variable } from '../../../logic/expression.js';
import type { ImportedFile } from '../../shared/library.js';
import { Refusal } from '../../shared/problem-list.js';
import { run } from '../../shared/trampoline.js';
import type { Definition } from '../generated/ast.js';
import type { FormulaLowering } from '../lowering/formulas.js';
import { isFormula, spanOfOrigin, type Bus, type Meaning, type Module } from '../lowering/values.js';

/** An imported `.bdd` file, once it has been lowered without error. */
export class FileModule implements Module {
  readonly op = 'module';
  readonly advice: string;
  private readonly members = new Map<string, Meaning | undefined>();

  constructor(
    readonly name: string,
    private readonly file: ImportedFile,
    private readonly lowering: FormulaLowering,
    /** Its own variables, in its order. */
    private readonly variables: readonly Variable[],
  ) {
    this.advice = `Name one of its definitions after a dot, as in \`${name}.f\`.`;
  }

  member(name: string): Meaning | undefined {
    if (!this.members.has(name))
      this.members.set(name, this.declared(name) ?? this.undeclared(name) ?? this.list(name));
    return this.members.get(name);
  }

  spellings(): string[] {
    const { scopes, table } = this.lowering;
    return [...scopes.globals.map(({ name }) => name.text), ...table.implicit.keys()];
  }

  private declared(name: string): Meaning | undefined {
    const { lowering } = this;
    const binding = lowering.scopes.global(name);
    if (!binding) return undefined;
    if (binding.kind === 'import') return lowering.imports.moduleOf(binding.statement);
    if (binding.kind === 'symbol') return lowering.symbol(binding.name);
    if (binding.kind === 'definition') return this.definition(binding.definition);
    const slice = lowering.arrays.get(binding.declaration);
    return slice && lowering.select(slice);
  }

  private definition(definition: Definition): Meaning {
    const apply = (values: readonly Meaning[]): Meaning => run(this.lowering.definitions.apply(definition, values));
    if (definition.parameters.length === 0) return apply([]);
    return {
      op: 'function',
      name: `${this.name}.${definition.name.text}`,
      arity: definition.parameters.length,
      call: (values, origin) => {
        try {
          return apply(values);
        } catch (error) {
          if (!(error instanceof Refusal) || !error.problem) throw error;
          throw new Refusal(this.file.seenFrom(spanOfOrigin(origin), error.problem));
        }
      },
    };
  }

  /** A variable that the file uses without `var`, or those that differ from each other only in their indices. */
  private undeclared(name: string): Meaning | undefined {
    const { implicit } = this.lowering.table;
    const variable = implicit.get(name);
    if (variable) return this.lowering.builder.current(variable);
    const indexed = [...implicit].filter(([full]) => full.startsWith(`${name}[`));
    if (indexed.length === 0) return undefined;
    const indexIn = (full: string): bigint => BigInt(full.slice(name.length + 1, full.indexOf(']', name.length)));
    const indices = [...new Set(indexed.map(([full]) => indexIn(full)))].sort((a, b) => Number(a - b));
    return this.busOf(name, indices, (index) => this.member(`${name}[${String(index)}]`));
  }

  /** As with a netlist, `in` and `out` go by position: the variables, and the definitions that are formulas. */
  private list(name: string): Meaning | undefined {
    if (name !== 'in' && name !== 'out') return undefined;
    const items =
      name === 'in'
        ? this.variables.map((variable) => this.lowering.builder.current(variable))
        : this.lowering.scopes.globals
            .flatMap((binding) => (binding.kind === 'definition' ? (this.declared(binding.name.text) ?? []) : []))
            .filter(isFormula);
    const indices = items.map((_, i) => BigInt(i));
    return this.busOf(name, indices, (index) => (index < 0n ? undefined : items.at(Number(index))));
  }

  private busOf(name: string, indices: readonly bigint[], at: Bus['at']): Bus {
    return { op: 'bus', name: `${this.name}.${name}`, indices, at, advice: '' };
  }
}
