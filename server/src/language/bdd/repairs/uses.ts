import { Clues } from '../../shared/repairs/clues.js';
import { spanOf, type Source } from '../../shared/source.js';
import type { Identifier, Operand, VariableDeclaration } from '../generated/ast.js';
import type { Scopes } from '../scopes.js';
import type { SyntaxNode } from '../syntax-tree.js';
import { chainsOf, nameOf, termOf, type Term } from '../terms.js';

const ARITHMETIC: readonly string[] = ['sum', 'product'];

/** Reads the type of an undeclared name from its `references`. No formula has a meaning yet, so it goes by the text. */
export class Uses {
  readonly clues = new Clues();
  /** The variables with named values that it is compared with. */
  readonly enumerations: VariableDeclaration[] = [];
  private readonly operands: ReadonlySet<Term>;
  private readonly besideStrangers = new Set<Term>();

  constructor(
    nodes: readonly SyntaxNode[],
    private readonly scopes: Scopes,
    private readonly source: Source,
    references: readonly Identifier[],
  ) {
    const operands = references.map(({ $container }) => $container as Operand);
    this.operands = new Set(operands);
    operands.forEach((operand) => this.readIndices(operand));
    for (const node of nodes) {
      if (node.$type === 'Setting' && node.value) this.compare([node.variable, termOf(node.value)], '=');
      if (node.$type === 'CheckStatement' && node.left && node.relation === '==')
        this.compare([node.left.items[0], node.right].map(termOf), '=');
      if (node.$type !== 'Formula') continue;
      for (const { level, operands, operators } of chainsOf(termOf(node))) {
        if (level === 'comparison') this.compare(operands, operators[0]);
        else if (ARITHMETIC.includes(level) && this.isAmong(operands.flatMap(valuesIn))) this.clues.isNumber = true;
      }
    }
  }

  /** As `red` is in `light = red`, if neither is declared. */
  isValueOfStranger(reference: Identifier): boolean {
    return this.besideStrangers.has(reference.$container as Operand);
  }

  private compare(sides: readonly Term[], relation: string): void {
    const [left, right] = sides.map(valuesIn);
    if (!this.isAmong([...left, ...right])) return;
    const isOnRight = !this.isAmong(left);
    const isEquation = ['=', '!=', '≠'].includes(relation);
    this.clues.isNumber ||= !isEquation;
    for (const other of isOnRight ? left : right) {
      if (this.operands.has(other)) continue;
      const { atom, suffixes } = other;
      if (atom.$type !== 'Identifier' || this.scopes.bindingOf(atom)) this.note(this.clues, other, relation, isOnRight);
      else if (!isOnRight && suffixes.length === 0) this.clues.strangers.add(nameOf(atom));
      else if (isOnRight && isEquation) right.forEach((value) => this.besideStrangers.add(value));
    }
  }

  private readIndices({ suffixes }: Operand): void {
    const entries = suffixes.flatMap((suffix) => (suffix.$type === 'Subscript' ? suffix.entries : []));
    entries
      .filter(({ value }) => !value)
      .forEach(({ key }, i) => {
        const clues = this.clues.index(i);
        for (const operand of valuesIn(termOf(key))) this.note(clues, operand, '=', false);
      });
  }

  private note(clues: Clues, { prefixes, atom }: Operand, relation: string, isOnRight: boolean): void {
    if (atom.$type === 'Numeral') {
      const sign = prefixes.length % 2 === 0 ? 1n : -1n;
      clues.addBound(sign * BigInt(atom.text.split('.')[0]), relation, isOnRight);
    }
    const binding = atom.$type === 'Identifier' ? this.scopes.bindingOf(atom) : undefined;
    if (binding?.kind === 'symbol') {
      // Its variable is the best guide, since that has the other values too.
      const declaration = this.scopes.globals
        .flatMap((global) => (global.kind === 'variable' ? [global.declaration] : []))
        .find(({ domain }) => domain?.values.some((value) => this.textOf(value) === binding.name.text));
      if (declaration?.domain) clues.types.add(this.textOf(declaration.domain));
      clues.symbols.add(binding.name.text);
    } else if (binding?.kind === 'variable' && binding.declaration.domain) {
      const { declaration } = binding;
      clues.types.add(this.textOf(binding.declaration.domain));
      if (binding.declaration.domain.values.length > 0 && !this.enumerations.includes(declaration))
        this.enumerations.push(declaration);
    } else if (binding?.kind === 'local' && binding.name.$container.$type === 'Loop') {
      clues.types.add(this.textOf(binding.name.$container.range));
    } else if (binding?.kind === 'definition' && binding.definition.keyword === 'const') {
      for (const operand of valuesIn(termOf(binding.definition.body))) {
        if (operand.atom.$type === 'Numeral') this.note(clues, operand, relation, isOnRight);
      }
    }
  }

  private isAmong(operands: readonly Operand[]): boolean {
    return operands.some((operand) => this.operands.has(operand));
  }

  private textOf(node: SyntaxNode): string {
    return this.source.oneLine(spanOf(node));
  }
}

/** The operands that have the type of `term`. */
function valuesIn(term: Term): Operand[] {
  if (term.$type === 'Chain') return ARITHMETIC.includes(term.level) ? term.operands.flatMap(valuesIn) : [];
  const { atom } = term;
  if (atom.$type === 'Group') return valuesIn(termOf(atom.formula));
  return atom.$type === 'Conditional' ? [...atom.arms, atom.otherwise].map(termOf).flatMap(valuesIn) : [term];
}
