import type { ExpressionBuilder } from '../../../logic/builder.js';
import type { Variable } from '../../../logic/expression.js';
import { bitsOfDomain, BOOLEAN, type Domain } from '../../../logic/types.js';
import { LIMITS } from '../../../protocol/limits.js';
import type { Span } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { errorAt, Refusal } from '../../shared/problem-list.js';
import { nameOf, type VariableEntity } from '../names/entity.js';
import { wordType } from '../syntax/literals.js';
import { PLACES } from '../syntax/placement.js';
import type { DeclaredType } from '../syntax/statement.js';
import type { Term } from '../syntax/term.js';
import { refuse, tooManyVariables } from '../wording.js';
import { scalar, sortOfDomain, type Meaning } from './meaning.js';
import { rangeOf } from './operators.js';
import type { TermLowering } from './term-lowering.js';

/** A declared type with its constants worked out. */
type Shape = Domain | { readonly sort: 'array'; readonly min: bigint; readonly max: bigint; readonly element: Shape };

/** The scalar variables of a model. An array is one for each element. */
export class Variables {
  readonly all: Variable[] = [];
  readonly byName = new Map<string, Variable>();
  /** Has no value for an entity whose type has an error. */
  private readonly meanings = new Map<VariableEntity, Meaning | undefined>();
  private bits = 0n;

  constructor(private readonly builder: ExpressionBuilder) {}

  /** Throws a `Refusal` past the limit. */
  declare(entity: VariableEntity, lowering: TermLowering): void {
    const { problems, names } = lowering;
    const shape = problems.attempt(() => shapeOf(entity.type, entity, lowering));
    if (shape) this.bits += bitsOf(shape);
    if (this.bits > LIMITS.booleanVariables) tooManyVariables(entity.span);
    const expand = (shape: Shape, name: string): Meaning => {
      if (shape.sort !== 'array')
        return this.add({ index: this.all.length, name, domain: shape, role: entity.role, span: entity.span });
      const elements = Array.from({ length: Number(shape.max - shape.min) + 1 }, (_, i) => {
        const element = `${name}[${shape.min + BigInt(i)}]`;
        const rival = names.entities.get(`.${element}`);
        if (rival)
          problems.add(errorAt(rival.span, 'duplicate-name', `${quoted(element)} is already an element of an array.`));
        return expand(shape.element, element);
      });
      return { kind: 'array', first: shape.min, elements };
    };
    this.meanings.set(entity, shape && expand(shape, nameOf(entity)));
  }

  /** `use` is where it is named. */
  meaningOf(entity: VariableEntity, use: Span): Meaning {
    const meaning = this.meanings.get(entity);
    if (meaning) return meaning;
    if (this.meanings.has(entity)) throw new Refusal();
    return refuse(use, 'not-constant', `${quoted(nameOf(entity))} is a variable, but a type needs constants.`);
  }

  private add(variable: Variable): Meaning {
    this.all.push(variable);
    this.byName.set(variable.name, variable);
    return scalar(this.builder.current(variable), sortOfDomain(variable.domain));
  }
}

function shapeOf(type: DeclaredType, entity: VariableEntity, lowering: TermLowering): Shape {
  const { typing } = lowering;
  const site = { scope: entity.scope, place: PLACES.type };
  const range = ({ operands }: Term): { min: bigint; max: bigint } =>
    rangeOf(typing, lowering.operands(operands, site));
  switch (type.kind) {
    case 'boolean':
      return BOOLEAN;
    case 'enumeration':
      return { sort: 'enumeration', values: type.values };
    case 'range':
      return { sort: 'integer', ...range(type.range) };
    case 'word':
      return wordType(typing.constant(lowering.operand(type.width, site), 'a width'), type.signed, type.width.span);
    case 'array':
      return { sort: 'array', ...range(type.range), element: shapeOf(type.element, entity, lowering) };
  }
}

/** A variable with one value counts as one bit, so that no array is without limit. */
function bitsOf(shape: Shape): bigint {
  if (shape.sort === 'array') return (shape.max - shape.min + 1n) * bitsOf(shape.element);
  return BigInt(Math.max(1, bitsOfDomain(shape)));
}
