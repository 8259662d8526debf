import type { ExpressionBuilder } from '../../logic/builder.js';
import type { WrittenConnectives } from '../../logic/connectives.js';
import { undefinedWhen } from '../../logic/definedness.js';
import type { Expression, Variable } from '../../logic/expression.js';
import type { FormulaSubject, VariableOrder } from '../../logic/formula-file.js';
import type { Span } from '../../protocol/problem.js';
import { ProblemList } from '../shared/problem-list.js';
import { spanOf, touches } from '../shared/source.js';
import { run } from '../shared/trampoline.js';
import type { Definition, Statement } from './generated/ast.js';
import { frameOf } from './lowering/definitions.js';
import type { Expanded, FormulaLowering, Instance } from './lowering/formulas.js';
import { localsOf } from './lowering/frames.js';
import { isExpression, isFormula } from './lowering/values.js';
import { nodesOf } from './syntax-tree.js';
import { chainsOf, termOf } from './terms.js';
import { writtenConnectives } from './written-connectives.js';

/** What the parts of a statement mean. In a generic reading, variables stand for the parameters. */
interface Reading {
  readonly instances: ReadonlyMap<Expanded, Instance>;
  readonly parameters: readonly Variable[];
}

/** Finds the formula under the cursor. */
export class Subjects {
  private readonly asUsed: Reading;
  private readonly readings = new Map<Definition, Reading>();

  constructor(
    private readonly lowering: FormulaLowering,
    private readonly orderAt: ReadonlyMap<Statement, VariableOrder>,
  ) {
    this.asUsed = { instances: lowering.instances, parameters: [] };
  }

  at(offset: number): FormulaSubject | undefined {
    const { statement, order, reading } = this.statementAt(offset);
    if (!statement) return undefined;
    const candidates = partsOf(statement).flatMap((part) => {
      const { meaning, frame } = reading.instances.get(part) ?? {};
      if (!frame || meaning === undefined || !isExpression(meaning)) return [];
      const span = spanOfPart(part);
      return touches(span, offset) ? [{ part, span, expression: meaning, frame }] : [];
    });
    // The character under the cursor counts before the one behind it.
    const cost = ({ span }: { span: Span }): number => (span.end === offset ? 2 ** 32 : 0) + span.end - span.start;
    const smallest = candidates.sort((a, b) => cost(a) - cost(b)).at(0);
    if (!smallest) return undefined;
    const { part, span, expression: whole, frame } = smallest;
    const { builder } = this.lowering;
    const gaps = whole.partial ? undefinedWhen(builder, [whole])[0] : undefined;
    const expression = gaps ? filledIn(whole, gaps, builder) : whole;
    const text = part.$type === 'Definition' ? headerOf(part) : this.lowering.source.oneLine(span);
    const aboutGaps = gaps && whole.type.sort === 'integer' && 'Wherever it is undefined, it counts as 0.';
    const note = [aboutGaps, noteOn(frame, reading)].filter(Boolean).join(' ');
    return {
      span,
      text,
      expression,
      gaps,
      order: { leading: reading.parameters, earlier: order },
      ...(note && { note }),
    };
  }

  /** Where one formula is written in several ways, the way within `span` counts, and then that in its statement. */
  connectivesAround(span: Span): WrittenConnectives {
    const { statement, reading } = this.statementAt(span.start);
    const near = statement ? partsOf(statement) : [];
    const within = near.filter((part) => touches(span, spanOfPart(part).start) && touches(span, spanOfPart(part).end));
    return writtenConnectives(
      [...this.asUsed.instances.keys(), ...near, ...within],
      (part) => reading.instances.get(part) ?? this.asUsed.instances.get(part),
      this.lowering.source,
    );
  }

  private statementAt(offset: number): { statement?: Statement; order?: VariableOrder; reading: Reading } {
    const [statement, order] = [...this.orderAt].findLast(([node]) => touches(spanOf(node), offset)) ?? [];
    return { statement, order, reading: statement?.$type === 'Definition' ? this.readingOf(statement) : this.asUsed };
  }

  /** Generic, unless that fails or the first call passes something other than formulas. */
  private readingOf(definition: Definition): Reading {
    const firstCall = this.asUsed.instances.get(definition);
    const takesFormulas = !firstCall || localsOf(firstCall.frame).every(({ meaning }) => isFormula(meaning));
    if (definition.parameters.length === 0 || !takesFormulas) return this.asUsed;
    const reading = this.readings.get(definition) ?? new ProblemList().attempt(() => this.readGenerically(definition));
    this.readings.set(definition, reading ?? this.asUsed);
    return reading ?? this.asUsed;
  }

  private readGenerically(definition: Definition): Reading {
    const { lowering } = this;
    const instances = (lowering.instances = new Map());
    const parameters = definition.parameters.map((name) => lowering.table.add(name.text, name));
    const values = parameters.map((variable) => lowering.builder.current(variable));
    run(lowering.definition(definition, frameOf(definition, values)));
    return { instances, parameters };
  }
}

/** `whole` with false or 0 in its `gaps`. A symbol has no such value, and no diagram that would need one. */
function filledIn(whole: Expression, gaps: Expression, builder: ExpressionBuilder): Expression {
  if (whole.type.sort === 'boolean') return builder.and([whole, builder.not(gaps)]);
  return whole.type.sort === 'integer' ? builder.ite(gaps, builder.constant(0n), whole) : whole;
}

function partsOf(statement: Statement): Expanded[] {
  return nodesOf(statement).flatMap((node): Expanded[] => {
    if (node.$type === 'Formula') return chainsOf(termOf(node));
    return node.$type === 'Operand' ? [node, node.atom] : node.$type === 'Definition' ? [node] : [];
  });
}

function spanOfPart(part: Expanded): Span {
  if (part.$type === 'Chain') return part.span;
  if (part.$type === 'Operand' || part.$type === 'Definition') return spanOf(part);
  return { start: spanOf(part).start, end: spanOf(part.$container).end };
}

function headerOf({ name, parameters }: Definition): string {
  return parameters.length > 0 ? `${name.text}(${parameters.map(({ text }) => text).join(', ')})` : name.text;
}

function noteOn(frame: Instance['frame'], { parameters }: Reading): string {
  const locals = localsOf(frame).slice(parameters.length);
  const numbers = locals.flatMap(({ name, meaning }) =>
    typeof meaning === 'bigint' ? [`${name.text} = ${String(meaning)}`] : [],
  );
  const sentences = [
    parameters.length > 0 && 'The parameters are taken as variables.',
    numbers.length < locals.length && 'The parameters are those of the first call.',
    numbers.length > 0 && `Shown for ${numbers.join(', ')}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
