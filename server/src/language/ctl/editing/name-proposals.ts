import type { Proposal } from '../../../protocol/editing.js';
import type { Span } from '../../../protocol/problem.js';
import { touches } from '../../shared/source.js';
import { nameOf, type Entity, type Instance } from '../names/entity.js';
import type { DeclaredType } from '../syntax/statement.js';
import { textOf, type Name } from '../syntax/term.js';
import type { ModelNames } from './model-names.js';

/** The names that may be written at a word. What only that word declares is left out. */
export class NameProposals {
  constructor(
    private readonly names: ModelNames,
    private readonly scopes: readonly Instance[],
    private readonly word: Span,
  ) {}

  visible(): Proposal[] {
    return this.membersAt(this.scopes.map(({ key }) => key));
  }

  /** For a parameter, those of every instance that is passed for it. */
  membersOf(owner: Name): Proposal[] {
    const { table } = this.names;
    const keys = this.scopes.map((scope) => table.keyOf(owner, scope));
    return this.membersAt(
      keys.map((key) => (table.entities.has(key) ? table.target(table.entities.get(key) as Entity).key : key)),
    );
  }

  valuesOf(subject: Name): Proposal[] {
    const { main, hierarchy } = this.names;
    const isState = main.module.kripke && textOf(subject) === 'state';
    return (isState ? hierarchy.variables : this.names.targetsOf(subject, this.scopes))
      .flatMap((target) => (target.kind === 'variable' ? wordsOf(target.type) : []))
      .map((label) => ({ label, kind: 'value', detail: `a value of ${textOf(subject)}`, preferred: true }));
  }

  constants(): Proposal[] {
    return [...this.names.table.constants].flatMap(([label, span]) =>
      this.isElsewhere(span) ? [{ label, kind: 'value' }] : [],
    );
  }

  /** All but `main`, and the module at hand. */
  modules(): Proposal[] {
    const own = new Set(['', 'main', ...this.scopes.map(({ module }) => module.name.text)]);
    return [...this.names.modules].flatMap(([label, { parameters }]) => {
      const detail = parameters.length > 0 ? `(${parameters.map(({ text }) => text).join(', ')})` : undefined;
      return own.has(label) ? [] : [{ label, kind: 'module', detail }];
    });
  }

  /** By their full names, as a trace needs them. */
  variables({ inputs }: { inputs: boolean }): Proposal[] {
    return this.names.hierarchy.variables
      .filter(({ role, key }) => (role === 'input') === inputs && !key.startsWith('.#'))
      .map((variable) => this.proposal(nameOf(variable), variable));
  }

  private membersAt(keys: readonly string[]): Proposal[] {
    const members = new Map<string, Entity>();
    for (const key of new Set(keys)) {
      for (const entity of this.names.within(key)) {
        const label = entity.key.slice(key.length + 1);
        const isWritable = entity.key[key.length] === '.' && !label.startsWith('#');
        if (isWritable && !members.has(label) && this.isElsewhere(entity.span)) members.set(label, entity);
      }
    }
    return [...members].map(([label, entity]) => this.proposal(label, entity));
  }

  private proposal(label: string, entity: Entity): Proposal {
    const { names } = this;
    const { scan, details } = names.sketch;
    const kind = names.kindOf(entity);
    if (names.isBuiltIn(entity)) return { label, kind, detail: 'built in' };
    if (names.isImported(entity)) return { label, kind, detail: 'boolean' };
    const declared = details.get(names.table.target(entity).span.start);
    const text = declared && scan.excerpt(declared);
    return { label, kind, detail: kind === 'parameter' && text ? `parameter: ${text}` : (text ?? kind) };
  }

  private isElsewhere(declaration: Span): boolean {
    return !touches(declaration, this.word.start);
  }
}

function wordsOf(type: DeclaredType): string[] {
  return type.kind === 'enumeration' ? type.values.map(String) : ['TRUE', 'FALSE'];
}
