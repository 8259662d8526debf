import type { Variable } from '../../../logic/expression.js';
import type { Span } from '../../../protocol/problem.js';
import type { DeclaredType, Module, Statement } from '../syntax/statement.js';
import type { Term } from '../syntax/term.js';

/** What a name can stand for, apart from a symbolic constant. Each instance of a module has entities of its own. */
export type Entity = Instance | VariableEntity | Definition | Test | Broken;

interface Declared {
  /** The full name with a dot in front, as in `.p.x[1]`; empty for `main`. */
  readonly key: string;
  /** Of its name where it is declared. */
  readonly span: Span;
}

export interface Instance extends Declared {
  readonly kind: 'instance';
  readonly module: Module;
  /** The name of the process that makes its assignments. */
  readonly process: string;
  /** Those of its module, with each `ISA` expanded. */
  readonly statements: Statement[];
}

/** A variable, or an array of them. */
export interface VariableEntity extends Declared {
  readonly kind: 'variable';
  readonly role: Variable['role'];
  readonly type: DeclaredType;
  /** Where the names in its type are looked up. */
  readonly scope: Instance;
}

/** A parameter is defined by its argument, in the instance that passes it. */
export interface Definition extends Declared {
  readonly kind: 'definition' | 'parameter';
  readonly value: Term;
  readonly scope: Instance;
}

/** True when `variable` has one of `values`: `running`, or a proposition of a `KRIPKE`. */
export interface Test extends Declared {
  readonly kind: 'test';
  readonly variable: VariableEntity;
  readonly values: readonly string[];
}

/** Its declaration has an error, so its uses are passed over. */
export interface Broken extends Declared {
  readonly kind: 'broken';
}

export function nameOf({ key }: Declared): string {
  return key.slice(1) || 'main';
}

export function isDefinition(entity: Entity): entity is Definition {
  return entity.kind === 'definition' || entity.kind === 'parameter';
}

export const NOUNS: Record<Entity['kind'], string> = {
  instance: 'a module instance',
  variable: 'a variable',
  definition: 'a definition',
  parameter: 'a parameter',
  test: 'a built-in proposition',
  broken: 'a module instance',
};
