import { ExpressionBuilder } from '../../../logic/builder.js';
import type { Expression, Variable } from '../../../logic/expression.js';
import { decimal } from '../../shared/large-numbers.js';
import { spanOf, type Source } from '../../shared/source.js';
import type { Computation } from '../../shared/trampoline.js';
import type * as ast from '../generated/ast.js';
import { Imports } from '../imports/imports.js';
import { paidFor } from '../imports/members.js';
import type { Scopes } from '../scopes.js';
import { nameOf, termOf, type Term } from '../terms.js';
import { lowerAggregate, lowerQuantifier } from './binders.js';
import { lowerConditional } from './conditionals.js';
import { Definitions } from './definitions.js';
import { TermBudget, type Frame } from './frames.js';
import { repeat } from './generators.js';
import { Operations } from './operations.js';
import { lowerReference, lowerSuffix } from './references.js';
import type { Unit } from './unit.js';
import { Conversions, isOf, isSlice, refuse, type Meaning, type Origin, type Slice } from './values.js';
import { VariableTable } from './variables.js';

/** One expansion of a piece of text. */
export interface Instance {
  readonly meaning: Meaning;
  readonly frame: Frame;
}

/** A term, a definition, or an operand's atom, which stands for the operand without its prefixes. */
export type Expanded = Term | ast.Definition | ast.Operand['atom'];

/** Gives meanings to the formulas of a valid file. What does not fit throws a `Refusal`. */
export class FormulaLowering {
  readonly builder: ExpressionBuilder;
  readonly as: Conversions;
  readonly operations: Operations;
  readonly table: VariableTable;
  readonly arrays = new Map<ast.VariableDeclaration, Slice>();
  readonly budget: TermBudget;
  readonly clauseSets: Set<Expression>;
  readonly imports = new Imports(this);
  readonly definitions = new Definitions((definition, frame) => this.definition(definition, frame));
  localReads = 0;
  /** The first instance of each piece of text. */
  instances = new Map<Expanded, Instance>();

  constructor(
    readonly scopes: Scopes,
    readonly source: Source,
    readonly unit: Unit,
  ) {
    const { importer } = unit;
    this.builder = importer?.lowering.builder ?? new ExpressionBuilder({ keepMentions: true });
    this.budget = importer?.lowering.budget ?? new TermBudget();
    this.clauseSets = importer?.lowering.clauseSets ?? new Set();
    this.table = new VariableTable(importer && { table: importer.lowering.table, alias: importer.alias });
    this.as = new Conversions(this.builder, source);
    this.operations = new Operations(this.builder, this.as);
  }

  formula(formula: ast.Formula, frame: Frame): Computation<Meaning> {
    return this.term(termOf(formula), frame);
  }

  *truth(formula: ast.Formula, frame: Frame): Computation<Expression> {
    return this.as.formula(yield* this.formula(formula, frame), formula);
  }

  *definition(definition: ast.Definition, frame: Frame): Computation<Meaning> {
    const meaning = yield* this.formula(definition.body, frame);
    const isConstant = typeof meaning === 'bigint' || meaning.op === 'range' || meaning.op === 'constant';
    if (definition.keyword === 'const' && !isConstant) {
      this.as.notConstant(definition.body, 'Write `let` in the place of `const`.');
    }
    return this.record(definition, meaning, frame);
  }

  *term(term: Term, frame: Frame): Computation<Meaning> {
    if (term.$type === 'Chain') {
      const operands: Meaning[] = [];
      for (const operand of term.operands) operands.push(yield* this.term(operand, frame));
      return this.record(term, this.operations.chain(term, operands), frame);
    }
    this.budget.spend(1, term);
    const { prefixes, atom, suffixes } = term;
    let [meaning, used] =
      atom.$type === 'Identifier'
        ? yield* lowerReference(this, atom, suffixes, frame)
        : [yield* this.atom(atom, frame), 0];
    for (; used < suffixes.length; used++) meaning = yield* lowerSuffix(this, meaning, suffixes[used], frame);
    if (prefixes.length > 0) this.record(atom, meaning, frame);
    const blamed = suffixes.length > 0 || prefixes.length > 1 ? term : atom;
    meaning = prefixes.reduceRight((operand, prefix) => this.operations.prefix(prefix, operand, blamed), meaning);
    return this.record(term, meaning, frame);
  }

  /** Expands a list, and each whole array in it. */
  *list<Item>(
    { items, repetition }: Pick<ast.List, 'items' | 'repetition'>,
    frame: Frame,
    take: (meaning: Meaning, origin: Origin) => Item,
  ): Computation<Item[]> {
    const taken: Item[] = [];
    const keep = (member: Meaning, origin: Origin): void => void taken.push(take(member, origin));
    yield* repeat(this, repetition, frame, (inner) => this.visitMembers(items, inner, keep));
    return taken;
  }

  private *visitMembers(
    items: readonly ast.Formula[],
    frame: Frame,
    visit: (member: Meaning, origin: Origin) => void,
  ): Computation<void> {
    for (const item of items) {
      for (const member of this.membersOf(yield* this.formula(item, frame), item)) visit(member, item);
    }
  }

  /** Each variable once. */
  *variables(list: ast.List, frame: Frame): Computation<Variable[]> {
    return [...new Set(yield* this.list(list, frame, (meaning, origin) => this.as.variable(meaning, origin)))];
  }

  membersOf(meaning: Meaning, origin: Origin): Meaning[] {
    if (isOf('bus', meaning)) {
      this.budget.spend(meaning.indices.length, origin);
      const members = meaning.indices.flatMap((index) => paidFor(this, origin, () => meaning.at(index)) ?? []);
      return members.flatMap((member) => this.membersOf(member, origin));
    }
    if (!isSlice(meaning)) return [meaning];
    this.budget.spend(meaning.size, origin);
    return this.table.membersOf(meaning).map((variable) => this.builder.current(variable));
  }

  symbol(name: ast.Identifier): Expression {
    return this.builder.constant(this.table.prefix + nameOf(name));
  }

  /** A slice that has all its indices is a variable. */
  select(slice: Slice): Meaning {
    return slice.dimensions.length > 0 ? slice : this.builder.current(this.table.variables[slice.start]);
  }

  private *atom(atom: Exclude<ast.Operand['atom'], ast.Identifier>, frame: Frame): Computation<Meaning> {
    switch (atom.$type) {
      case 'Numeral':
        if (atom.text.includes('.'))
          refuse(
            atom,
            'wrong-type',
            'Only whole numbers are allowed here. Decimals are for probabilities and costs, after `with`.',
          );
        return decimal(atom.text, spanOf(atom));
      case 'TruthValue':
        return this.builder.constant(atom.text === 'true' || atom.text === '⊤');
      case 'Group':
        return yield* this.formula(atom.formula, frame);
      case 'Conditional':
        return yield* lowerConditional(this, atom, frame);
      case 'Quantifier':
        return yield* lowerQuantifier(this, atom, frame);
      case 'Aggregate':
        return yield* lowerAggregate(this, atom, frame);
    }
  }

  private record(text: Expanded, meaning: Meaning, frame: Frame): Meaning {
    if (!this.instances.has(text)) this.instances.set(text, { meaning, frame });
    return meaning;
  }
}
