import { LIMITS } from '../../../protocol/limits.js';
import type { Span } from '../../../protocol/problem.js';
import { counted, quoted } from '../../../protocol/wording.js';
import { errorAt, warningAt, type ProblemList } from '../../shared/problem-list.js';
import { TYPES } from '../syntax/declarations.js';
import type { DeclaredType, Identifier, InstanceStatement, Module, Statement } from '../syntax/statement.js';
import { textOf, type Name, type Term } from '../syntax/term.js';
import { refuse, tooManyVariables } from '../wording.js';
import { nameOf, NOUNS, type Entity, type Instance, type VariableEntity } from './entity.js';
import { declareKripke } from './kripke.js';
import { mainModule, modulesByName, type Modules } from './modules.js';
import { NameTable } from './name-table.js';

/** The instances that `main` leads to, and all that they declare. No type or value has been worked out yet. */
export class Hierarchy {
  readonly names = new NameTable();
  /** Each before those within it; `main` first. */
  readonly instances: Instance[] = [];
  /** In declaration order, with instances expanded in place. */
  readonly variables: VariableEntity[] = [];
  /** `_process_selector_`, where there are processes. */
  readonly scheduler?: VariableEntity;
  private readonly processes: Instance[] = [];
  private readonly modules: Modules;

  /** Throws a `Refusal` if `main` cannot be expanded. */
  constructor(
    modules: readonly Module[],
    private readonly problems: ProblemList,
  ) {
    this.modules = modulesByName(modules, problems);
    const module = mainModule(this.modules);
    const main: Instance = { kind: 'instance', key: '', span: module.span, module, process: 'main', statements: [] };
    this.declare(main);
    this.instances.push(main);
    if (module.kripke) this.variables.push(declareKripke(module.kripke, main, this.names, problems));
    this.expand(module, main);
    if (this.processes.length > 0) this.scheduler = this.declareScheduler(main);
    // A definition may lie in another instance, so definitions wait until every parameter is known.
    for (const instance of this.instances) {
      for (const statement of instance.statements) {
        if (statement.kind === 'definition') this.define(statement.name, statement.value, instance);
      }
    }
    this.checkLaterConstants(main);
  }

  /** NuSMV lets a later constant have the name of an instance, which is no value, or of a variable that nothing uses. */
  private checkLaterConstants(main: Instance): void {
    for (const name of this.names.membersOf(main).filter((member) => this.names.constants.has(member))) {
      const entity = this.names.entities.get(`.${name}`);
      if (entity?.kind === 'variable') {
        const message = `${quoted(name)} is both a variable and a symbolic constant, so neither can be used. Rename one.`;
        this.problems.add(warningAt(entity.span, 'duplicate-name', message));
      } else if (entity?.kind !== 'instance') this.checkNotConstant(entity, name);
    }
  }

  private expand(module: Module, instance: Instance): void {
    for (const [name, place] of module.origins ?? []) this.names.origins.set(`${instance.key}.${name}`, place);
    for (const statement of module.statements) {
      if (statement.kind === 'isa') this.include(statement.module, instance);
      else instance.statements.push(statement);
      this.declareIn(statement, instance);
    }
  }

  private declareIn(statement: Statement, scope: Instance): void {
    if (statement.kind === 'constants') this.declareConstants(statement.names);
    if (statement.kind === 'instance') this.instantiate(statement, scope);
    if (statement.kind !== 'variable') return;
    const { name, role, type } = statement;
    const variable = { kind: 'variable', ...this.place(name, scope), role, type, scope } as const;
    this.checkNotConstant(variable, textOf(name));
    this.declareConstants(symbolsIn(type));
    if (this.declare(variable) && this.variables.push(variable) > LIMITS.booleanVariables) tooManyVariables(name.span);
  }

  private include(name: Identifier, instance: Instance): void {
    const module = this.moduleNamed(name, '');
    if (module.parameters.length > 0) {
      refuse(name.span, 'wrong-arguments', `${quoted(name.text)} has parameters, which \`ISA\` cannot supply.`);
    }
    this.expand(module, instance);
  }

  private instantiate(statement: InstanceStatement, parent: Instance): void {
    const place = this.place(statement.name, parent);
    const module = this.problems.attempt(() => this.moduleFor(statement));
    if (!module) return void this.declare({ kind: 'broken', ...place });
    const process = statement.process ? nameOf(place) : parent.process;
    const instance: Instance = { kind: 'instance', ...place, module, process, statements: [] };
    this.checkNotConstant(instance, textOf(statement.name));
    if (!this.declare(instance)) return;
    this.instances.push(instance);
    if (statement.process) this.processes.push(instance);
    module.parameters.forEach(({ text, span }, i) => {
      this.declare({
        kind: 'parameter',
        key: `${place.key}.${text}`,
        span,
        value: statement.actuals[i],
        scope: parent,
      });
    });
    this.expand(module, instance);
  }

  private moduleFor({ module: name, actuals }: InstanceStatement): Module {
    const module = this.moduleNamed(name, actuals.length === 0 ? TYPES : '');
    if (module.parameters.length === actuals.length) return module;
    if (module.connected?.parameters.length === actuals.length) return module.connected;
    const takes = module.connected
      ? `either no arguments or one for each of its ${counted(module.connected.parameters.length, 'input')}`
      : counted(module.parameters.length, 'argument');
    return refuse(name.span, 'wrong-arguments', `${quoted(name.text)} takes ${takes}, but gets ${actuals.length}.`);
  }

  /** `types` is given where a type could stand in the module's place. */
  private moduleNamed({ text, span }: Identifier, types: string): Module {
    const module = this.modules.get(text);
    if (module) return module;
    const { hint, fixes } = this.names.suggest(text, span, () => [
      ...this.modules.keys(),
      ...(types ? ['boolean'] : []),
    ]);
    const message = `There is no ${types ? 'type or ' : ''}module ${quoted(text)}.${hint || ` ${types}`}`;
    return refuse(span, 'unknown-module', message.trim(), fixes);
  }

  private define(name: Name, value: Term, scope: Instance): void {
    const definition = { kind: 'definition', ...this.place(name, scope), value, scope } as const;
    this.checkNotConstant(definition, textOf(name));
    if (!this.declare(definition)) return;
    // The elements of an array are definitions too, so that one can use another.
    const defineElements = (key: string, array: Term): void => {
      if (array.kind !== 'array') return;
      array.operands.forEach((element, i) => {
        this.declare({ ...definition, key: `${key}[${i}]`, value: element });
        defineElements(`${key}[${i}]`, element);
      });
    };
    defineElements(definition.key, value);
  }

  private declareScheduler(main: Instance): VariableEntity {
    const processes = [main, ...this.processes];
    const { span } = this.processes[0];
    const type = { kind: 'enumeration', values: processes.map(nameOf), symbols: [] } as const;
    const variable = { kind: 'variable', key: '._process_selector_', span, role: 'input', type, scope: main } as const;
    this.variables.unshift(variable);
    this.declareBuiltIn(variable);
    this.declareConstants([{ text: 'main', span }]);
    for (const process of processes) {
      this.declareBuiltIn({ kind: 'test', key: `${process.key}.running`, span, variable, values: [nameOf(process)] });
    }
    return variable;
  }

  private declareBuiltIn(entity: Entity): void {
    const earlier = this.names.declare(entity);
    if (earlier) this.reportClash(earlier.span, entity, 'is built in where there are processes');
  }

  private declare(entity: Entity): boolean {
    const earlier = this.names.declare(entity);
    if (earlier) this.reportClash(entity.span, entity, `is already declared as ${NOUNS[earlier.kind]}`);
    return !earlier;
  }

  private declareConstants(symbols: readonly Identifier[]): void {
    for (const { text, span } of symbols) if (!this.names.constants.has(text)) this.names.constants.set(text, span);
  }

  private checkNotConstant(entity: Entity | undefined, name: string): void {
    const constant = this.names.constants.get(name);
    if (!entity || !constant || this.names.origins.has(entity.key) || (name === 'main' && this.scheduler)) return;
    const span = entity.kind === 'test' ? constant : entity.span;
    this.reportClash(span, entity, `is both ${NOUNS[entity.kind]} and a symbolic constant`);
  }

  private reportClash(span: Span, { key }: Entity, clash: string): void {
    const name = key.slice(key.lastIndexOf('.') + 1);
    this.problems.add(errorAt(span, 'duplicate-name', `${quoted(name)} ${clash}. Choose another name.`));
  }

  private place(name: Name, scope: Instance): { key: string; span: Span } {
    return { key: this.names.keyOf(name, scope), span: name.span };
  }
}

function symbolsIn(type: DeclaredType): readonly Identifier[] {
  return type.kind === 'array' ? symbolsIn(type.element) : type.kind === 'enumeration' ? type.symbols : [];
}
