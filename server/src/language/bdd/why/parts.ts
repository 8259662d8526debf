import type { Expression } from '../../../logic/expression.js';
import { phrasesOf, type FormulaStatement } from '../../../logic/formula-file.js';
import { operandsFor, type Part } from '../../../logic/why/part.js';
import { ProblemList } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import { run, type Computation } from '../../shared/trampoline.js';
import type * as ast from '../generated/ast.js';
import { frameOf } from '../lowering/definitions.js';
import { isAsking } from '../lowering/file.js';
import type { FormulaLowering } from '../lowering/formulas.js';
import { conditionally, localsOf, TOP, type Frame } from '../lowering/frames.js';
import { repeat } from '../lowering/generators.js';
import { isExpression, type Meaning } from '../lowering/values.js';
import { termOf, unbracketed, type Term } from '../terms.js';

/** Where a term is read: the values of the parameters and counters, and the text of the arguments. */
interface Setting {
  readonly frame: Frame;
  readonly passed?: ReadonlyMap<ast.Identifier, Located>;
}

interface Located extends Setting {
  readonly term: Term;
  /** An arm that a constant condition rules out may have none. */
  readonly meaning?: Meaning;
  readonly label?: string;
}

type Shape = Pick<Part, 'op' | 'operands'>;

const LEAF: Shape = { op: 'other', operands: () => [] };
const TAKE_FORMULAS = ['exactly', 'atmost', 'atleast', 'word'];

/** Takes the formulas of a valid file apart, through definitions and generators. Quantifiers and imports stay whole. */
export class FormulaParts {
  /** By arguments, so that a definition that is used many times is walked once. */
  private readonly bodies = new Map<ast.Definition, Map<string, Located>>();
  private readonly shapes = new Map<Located, Shape>();

  constructor(
    private readonly lowering: FormulaLowering,
    private readonly file: ast.File,
  ) {}

  /** One for each of its phrases. */
  of(statement: FormulaStatement): Part[] {
    const node = this.file.statements.filter(isAsking).find((asking) => spanOf(asking).start === statement.span.start);
    const { left, right } = node?.$type === 'CheckStatement' ? node : { left: undefined, right: node?.formula };
    const top = { frame: TOP };
    const written = (formula: ast.Formula): Part => this.partOf(this.locate(termOf(formula), top));
    const firsts = left?.repetition
      ? [this.conjunction(left.items, left.repetition, top)]
      : (left?.items ?? []).map(written);
    const shapes = [...firsts, ...(right ? [written(right)] : [])];
    const [first, last] = statement.kind === 'equivalence' ? ['left', 'right'] : ['premise', 'conclusion'];
    return phrasesOf(statement).map((phrase, i) => ({
      ...shapes[i],
      ...phrase,
      label: left && (i < firsts.length ? first : last),
    }));
  }

  private partOf(located: Located): Part {
    const { term, label } = located;
    const [text, expression] = [this.textOf(term), this.expressionOf(located)];
    if (!expression?.operands.length) return { text, label, expression, ...LEAF };
    let body = located;
    for (let inner = this.bodyOf(body); inner; inner = this.bodyOf(inner)) body = inner;
    const shape = this.shapes.get(body) ?? this.shapeOf(body);
    this.shapes.set(body, shape);
    return { text, label, definition: body === located ? undefined : this.textOf(body.term), expression, ...shape };
  }

  /** What a name or a call stands for. */
  private bodyOf(located: Located): Located | undefined {
    const { term, meaning, passed } = located;
    if (term.$type === 'Chain' || term.prefixes.length > 0 || term.atom.$type !== 'Identifier') return undefined;
    const binding = this.lowering.scopes.bindingOf(term.atom);
    if (binding?.kind === 'local' && term.suffixes.length === 0) return passed?.get(binding.name);
    if (binding?.kind !== 'definition') return undefined;
    const { definition } = binding;
    const { parameters } = definition;
    if (term.suffixes.length !== Math.min(1, parameters.length)) return undefined;
    const given = parameters.length > 0 ? this.argumentsOf(term, located) : [];
    const values = given.flatMap((argument) => argument.meaning ?? []);
    const known = this.bodies.get(definition) ?? new Map<string, Located>();
    const key = this.lowering.definitions.keyOfAll(values);
    const body = known.get(key) ?? {
      term: unbracketed(termOf(definition.body)),
      meaning,
      frame: frameOf(definition, values),
      passed: new Map(parameters.map((name, i) => [name, given[i]])),
    };
    this.bodies.set(definition, known.set(key, body));
    return body;
  }

  private shapeOf(located: Located): Shape {
    const { term } = located;
    const over = (op: Part['op'], terms: readonly Term[]): Shape =>
      this.shape(op, () => terms.map((operand) => this.locate(operand, located)));
    if (term.$type === 'Chain') {
      const { level, operands } = term;
      const isPlain = level === 'comparison' || level === 'range' || level === 'sum' || level === 'product';
      return over(isPlain ? 'other' : level, operands);
    }
    const { prefixes, atom } = term;
    const negates = prefixes.length % 2 === 1 && !prefixes.includes('-');
    if (prefixes.length > 0) return over(negates ? 'not' : 'other', [{ ...term, prefixes: [] }]);
    if (atom.$type === 'Conditional') {
      const arms = [...atom.conditions.flatMap((condition, i) => [condition, atom.arms[i]]), atom.otherwise];
      return over('choice', arms.map(termOf));
    }
    if (atom.$type === 'Aggregate')
      return this.shape(atom.keyword === 'all' ? 'and' : 'or', () => this.expand([atom.body], atom, located));
    const binding = atom.$type === 'Identifier' ? this.lowering.scopes.bindingOf(atom) : undefined;
    const counts =
      binding?.kind === 'built-in' && TAKE_FORMULAS.includes(binding.builtIn) && term.suffixes.length === 1;
    return counts ? this.shape('other', () => this.argumentsOf(term, located)) : LEAF;
  }

  /** An item that is a whole array has no part of its own, and then the conjunction stays whole. */
  private conjunction(items: readonly ast.Formula[], generator: ast.Repetition, setting: Setting): Shape {
    const operands = this.expand(items, generator, setting);
    return operands.every((operand) => this.expressionOf(operand)) ? this.shape('and', () => operands) : LEAF;
  }

  private shape(op: Part['op'], find: () => readonly Located[]): Shape {
    return { op, operands: operandsFor(op, () => find().map((operand) => this.partOf(operand))) };
  }

  private argumentsOf({ suffixes: [call] }: ast.Operand, setting: Setting): Located[] {
    const { items, repetition } = (call as ast.Call).arguments;
    return this.expand(items, repetition, setting);
  }

  /** Each of `items` for each value of the counters, which label it. */
  private expand(
    items: readonly ast.Formula[],
    generator: Parameters<typeof repeat>[1],
    { frame: outer, passed }: Setting,
  ): Located[] {
    const { lowering } = this;
    const found: Located[] = [];
    const gather = function* (frame: Frame): Computation<void> {
      const counters = localsOf(frame).slice(localsOf(outer).length);
      const label =
        counters
          .flatMap(({ name, meaning }) => (typeof meaning === 'bigint' ? `${name.text} = ${meaning}` : []))
          .join(', ') || undefined;
      for (const item of items)
        found.push({
          frame,
          passed,
          label,
          term: unbracketed(termOf(item)),
          meaning: yield* lowering.formula(item, frame),
        });
    };
    this.lowerAgain(repeat(lowering, generator, conditionally(outer), gather));
    return found;
  }

  private locate(written: Term, { frame, passed }: Setting): Located {
    const term = unbracketed(written);
    return {
      frame,
      passed,
      term,
      meaning: new ProblemList().attempt(() => this.lowerAgain(this.lowering.term(term, conditionally(frame)))),
    };
  }

  /** It has been paid for once. */
  private lowerAgain<Result>(computation: Computation<Result>): Result {
    this.lowering.budget.refill();
    return run(computation);
  }

  private expressionOf({ meaning }: Located): Expression | undefined {
    if (typeof meaning === 'bigint') return this.lowering.builder.constant(meaning);
    return meaning && isExpression(meaning) ? meaning : undefined;
  }

  private textOf(term: Term): string {
    if (term.$type === 'Chain') return this.lowering.source.oneLine(term.span);
    // An operand that has been stripped of its prefixes starts at its atom.
    return this.lowering.source.oneLine({
      ...spanOf(term),
      start: spanOf(term.prefixes.length > 0 ? term : term.atom).start,
    });
  }
}
