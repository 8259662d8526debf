import { addIfNew } from '../../logic/collections.js';
import type {
  Definition,
  File,
  Identifier,
  ImportStatement,
  List,
  Operand,
  Quantifier,
  VariableDeclaration,
} from './generated/ast.js';
import { pathFrom, type SyntaxNode } from './syntax-tree.js';
import { headOf, nameOf, termOf } from './terms.js';

const COUNTING = ['exactly', 'atmost', 'atleast'] as const;
export const BUILT_INS = [...COUNTING, 'word', 'difference', 'compose', 'closure'] as const;
export type BuiltIn = (typeof BUILT_INS)[number];

/** What a name stands for. `name` is where it is declared. */
export type Binding =
  | { readonly kind: 'variable'; readonly name: Identifier; readonly declaration: VariableDeclaration }
  | { readonly kind: 'definition'; readonly name: Identifier; readonly definition: Definition }
  | { readonly kind: 'import'; readonly name: Identifier; readonly statement: ImportStatement }
  /** A value of an enumeration. Several may list it. */
  | { readonly kind: 'symbol'; readonly name: Identifier }
  /** A parameter, or the counter of a generator. */
  | { readonly kind: 'local'; readonly name: Identifier }
  /** A variable with no declaration. All those of one name are the same. */
  | { readonly kind: 'implicit' }
  | { readonly kind: 'built-in'; readonly builtIn: BuiltIn };

type GlobalBinding = Extract<Binding, { kind: 'variable' | 'definition' | 'import' | 'symbol' }>;

const IMPLICIT: Binding = { kind: 'implicit' };

/** Resolves the names of a file. It judges nothing: a name that means nothing just has no binding. */
export class Scopes {
  /** In the order of the text but with the symbols last, and with any duplicates. */
  readonly globals: readonly GlobalBinding[];
  /** A file with a `var` must declare every variable that no quantifier introduces. */
  readonly declaresVariables: boolean;
  readonly hasImports: boolean;
  private readonly globalByName: ReadonlyMap<string, GlobalBinding>;
  private readonly resolved = new Map<Identifier, Binding | undefined>();
  private readonly quantified = new Map<Quantifier, ReadonlySet<string>>();
  private readonly parameters = new Map<Definition, ReadonlyMap<string, Identifier>>();

  constructor(file: File) {
    const declared = file.statements.flatMap(globalsOf);
    this.globals = [...declared, ...symbolsAmong(declared)];
    this.globalByName = new Map(this.globals.toReversed().map((binding) => [nameOf(binding.name), binding]));
    this.declaresVariables = this.globals.some(({ kind }) => kind === 'variable');
    this.hasImports = this.globals.some(({ kind }) => kind === 'import');
  }

  /** `reference` is the atom of an operand. */
  bindingOf(reference: Identifier): Binding | undefined {
    if (!this.resolved.has(reference)) this.resolved.set(reference, this.resolve(reference));
    return this.resolved.get(reference);
  }

  global(name: string): GlobalBinding | undefined {
    return this.globalByName.get(name);
  }

  /** The declared names that can be used at `node`, innermost first. */
  *visibleAt(node: SyntaxNode): Iterable<string> {
    yield* this.localsAt(node).map(nameOf);
    yield* this.globalByName.keys();
  }

  /** The innermost quantifier around `reference` that lists its name. */
  quantifierOf(reference: Identifier): Quantifier | undefined {
    const name = nameOf(reference);
    return pathFrom(reference).find(
      (node): node is Quantifier => node.$type === 'Quantifier' && this.namesListedBy(node).has(name),
    );
  }

  private resolve(reference: Identifier): Binding | undefined {
    const name = nameOf(reference);
    const local = this.localNamed(name, reference);
    if (local) return { kind: 'local', name: local };
    const global = this.globalByName.get(name);
    if ((reference.$container as Operand).suffixes.at(0)?.$type === 'Call') {
      const builtIn = BUILT_INS.find((candidate) => candidate === name);
      // A variable or a symbol cannot be called, so it does not hide a function.
      return builtIn && (!global || global.kind === 'variable' || global.kind === 'symbol')
        ? { kind: 'built-in', builtIn }
        : global;
    }
    if ((reference.$container as Operand).suffixes.at(0)?.$type === 'Member' && this.hasImports) return global;
    return global ?? (!this.declaresVariables || this.quantifierOf(reference) ? IMPLICIT : undefined);
  }

  private localNamed(name: string, reference: Identifier): Identifier | undefined {
    for (let child: SyntaxNode = reference; child.$container; child = child.$container as SyntaxNode) {
      const parent = child.$container as SyntaxNode;
      const local =
        parent.$type === 'Definition'
          ? this.parametersOf(parent).get(name)
          : this.localsFor(child, parent).findLast((candidate) => nameOf(candidate) === name);
      if (local) return local;
    }
    return undefined;
  }

  private parametersOf(definition: Definition): ReadonlyMap<string, Identifier> {
    const byName =
      this.parameters.get(definition) ?? new Map(definition.parameters.map((name) => [nameOf(name), name]));
    this.parameters.set(definition, byName);
    return byName;
  }

  /** Innermost first. */
  private localsAt(node: SyntaxNode): Identifier[] {
    const path = pathFrom(node);
    return path.flatMap((parent, i) => (i > 0 ? this.localsFor(path[i - 1], parent).toReversed() : []));
  }

  /** The names that `parent` adds for its `child`. */
  private localsFor(child: SyntaxNode, parent: SyntaxNode): readonly Identifier[] {
    switch (parent.$type) {
      case 'Definition':
        return parent.parameters;
      case 'Aggregate':
      case 'Repetition': {
        const earlier = child.$type === 'Loop' ? parent.loops.slice(0, child.$containerIndex) : parent.loops;
        return earlier.map((loop) => loop.name);
      }
      case 'List':
      case 'Settings':
      case 'Subscript': {
        if (!parent.repetition || child === parent.repetition) return [];
        const isBound = parent.$type === 'List' && child === parent.items[0] && this.startsWithBound(parent);
        return isBound ? [] : parent.repetition.loops.map((loop) => loop.name);
      }
      default:
        return [];
    }
  }

  /** The generator of `exactly(k, … for …)` does not repeat `k`. */
  private startsWithBound({ $container: call }: List): boolean {
    if (call.$type !== 'Call' || call.$container.atom.$type !== 'Identifier') return false;
    const callee = this.bindingOf(call.$container.atom);
    return callee?.kind === 'built-in' && COUNTING.some((name) => name === callee.builtIn);
  }

  private namesListedBy(quantifier: Quantifier): ReadonlySet<string> {
    const names = this.quantified.get(quantifier) ?? new Set(listedBy(quantifier).map(nameOf));
    this.quantified.set(quantifier, names);
    return names;
  }
}

export function listedBy({ variables }: Quantifier): Identifier[] {
  return variables.items.flatMap((item) => headOf(termOf(item)) ?? []);
}

export function isReference(node: SyntaxNode): node is Identifier {
  return node.$type === 'Identifier' && node.$containerProperty === 'atom';
}

/** Each plain name between the braces of a domain, once, unless it is that of a definition. */
function symbolsAmong(declared: readonly GlobalBinding[]): GlobalBinding[] {
  const taken = new Set(declared.flatMap(({ kind, name }) => (kind === 'definition' ? [nameOf(name)] : [])));
  return declared
    .flatMap((binding) => (binding.kind === 'variable' ? (binding.declaration.domain?.values ?? []) : []))
    .flatMap((value) => (value.operands[0].suffixes.length === 0 ? (headOf(termOf(value)) ?? []) : []))
    .filter((name) => addIfNew(taken, nameOf(name)))
    .map((name) => ({ kind: 'symbol', name }));
}

function globalsOf(statement: File['statements'][number]): GlobalBinding[] {
  if (statement.$type === 'Definition') return [{ kind: 'definition', name: statement.name, definition: statement }];
  if (statement.$type === 'ImportStatement') return [{ kind: 'import', name: statement.name, statement }];
  if (statement.$type !== 'VarStatement') return [];
  return statement.declarations.map((declaration) => ({ kind: 'variable', name: declaration.name, declaration }));
}
