import type { Variable } from '../../../logic/expression.js';
import type { Place, Span } from '../../../protocol/problem.js';
import type { Name, Term } from './term.js';

/** A file as the later passes see it. It keeps nothing of Langium's trees, which are far larger. */
export interface Outline {
  /** A `KRIPKE` is the module `main`. */
  readonly modules: readonly Module[];
  readonly traces: readonly TraceBlock[];
}

export interface Identifier {
  readonly text: string;
  readonly span: Span;
}

export interface Module {
  readonly name: Identifier;
  /** Of its heading. */
  readonly span: Span;
  readonly parameters: readonly Identifier[];
  readonly statements: Statement[];
  readonly kripke?: Kripke;
  /** Of an imported circuit: where its file defines each name. */
  readonly origins?: ReadonlyMap<string, Place>;
  /** The same circuit with its inputs as parameters, for an instance that has arguments. */
  readonly connected?: Module;
}

export interface Kripke {
  readonly initial: readonly Identifier[];
  readonly states: readonly { name: Identifier; labels: readonly Identifier[]; successors: readonly Identifier[] }[];
  readonly span: Span;
}

export type Statement =
  | VariableStatement
  | InstanceStatement
  | AssignStatement
  | PropertyStatement
  | { readonly kind: 'definition'; readonly name: Name; readonly value: Term }
  | { readonly kind: 'constants'; readonly names: readonly Identifier[] }
  | { readonly kind: 'isa'; readonly module: Identifier }
  | { readonly kind: 'INIT' | 'INVAR' | 'TRANS' | 'fairness'; readonly condition: Term; readonly span: Span }
  | { readonly kind: 'compassion'; readonly request: Term; readonly response: Term };

export interface VariableStatement {
  readonly kind: 'variable';
  readonly role: Variable['role'];
  readonly name: Name;
  readonly type: DeclaredType;
}

export type DeclaredType =
  | { readonly kind: 'boolean' }
  | { readonly kind: 'word'; readonly signed: boolean; readonly width: Term }
  | { readonly kind: 'range'; readonly range: Term }
  | {
      readonly kind: 'enumeration';
      readonly values: readonly (bigint | string)[];
      readonly symbols: readonly Identifier[];
    }
  | { readonly kind: 'array'; readonly range: Term; readonly element: DeclaredType };

export interface InstanceStatement {
  readonly kind: 'instance';
  readonly name: Name;
  readonly module: Identifier;
  readonly actuals: readonly Term[];
  readonly process: boolean;
}

export interface AssignStatement {
  readonly kind: 'assignment';
  readonly moment: 'init' | 'next' | 'always';
  readonly target: Term;
  readonly value: Term;
  readonly span: Span;
}

export interface PropertyStatement {
  readonly kind: 'property';
  readonly asks: 'ctl' | 'ltl' | 'invariant' | 'psl' | 'min' | 'max';
  readonly name?: Name;
  /** The instance after `IN`. */
  readonly context?: Name;
  /** Two for `COMPUTE`, none for PSL, else one. */
  readonly terms: readonly Term[];
  readonly text: string;
  readonly span: Span;
}

export interface TraceBlock {
  readonly name: Identifier;
  readonly forbidden: boolean;
  readonly lines: readonly TraceLine[];
  readonly span: Span;
}

export interface TraceLine {
  readonly keyword: 'STATE' | 'INPUT' | 'LOOP';
  readonly entries: readonly { variable: Name; value: Term }[];
  readonly span: Span;
}

/** The names that `statement` declares and the terms that it uses. */
export function termsOf(statement: Statement): readonly Term[] {
  switch (statement.kind) {
    case 'variable':
      return [statement.name, ...termsInType(statement.type)];
    case 'instance':
      return statement.actuals;
    case 'definition':
      return [statement.name, statement.value];
    case 'assignment':
      return [statement.target, statement.value];
    case 'property':
      return statement.terms;
    case 'compassion':
      return [statement.request, statement.response];
    case 'constants':
    case 'isa':
      return [];
    default:
      return [statement.condition];
  }
}

export function termsInType(type: DeclaredType): Term[] {
  if (type.kind === 'array') return [type.range, ...termsInType(type.element)];
  return type.kind === 'range' ? [type.range] : type.kind === 'word' ? [type.width] : [];
}
