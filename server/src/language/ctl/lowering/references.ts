import type { Span } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { errorAt, Refusal } from '../../shared/problem-list.js';
import { nameOf, NOUNS, type Definition, type Entity, type VariableEntity } from '../names/entity.js';
import { explainMiss, findMiss } from '../names/unknown-name.js';
import type { Name } from '../syntax/term.js';
import { refuse } from '../wording.js';
import { elementOf } from './arrays.js';
import { scalar, type Meaning, type Scalar } from './meaning.js';
import type { Site, TermLowering, Uses } from './term-lowering.js';

export function lowerName(lowering: TermLowering, name: Name, site: Site): Meaning {
  const { names, typing } = lowering;
  const { builder } = typing;
  const resolution = names.resolve(name, site.scope);
  const last = name.parts[name.parts.length - 1];
  const symbol = name.parts.length > 1 ? last.text.slice(1) : last.text;
  const isConstant = names.constants.has(symbol);
  if (!resolution) {
    return isConstant && name.parts.length === 1 ? scalar(builder.constant(symbol)) : unknown(lowering, name, site);
  }
  const { entity, indices } = resolution;
  if (isConstant && entity.kind === 'instance' && name.parts.length === 1) return scalar(builder.constant(symbol));
  if (isConstant && !names.origins.has(entity.key)) {
    const message = `${quoted(symbol)} is both ${NOUNS[entity.kind]} and a symbolic constant. Rename one of them.`;
    refuse(last.span, 'ambiguous-name', message);
  }
  let meaning = meaningOf(lowering, entity, name.span, site);
  for (const { index = 0n, span } of indices) {
    const array = { meaning, span: { start: name.span.start, end: span.start - 1 } };
    meaning = elementOf(typing, array, { meaning: scalar(builder.constant(index)), span });
  }
  return meaning;
}

function unknown({ names, definitions }: TermLowering, name: Name, { scope }: Site): never {
  const miss = findMiss(names, name, scope);
  if (miss.owner.kind === 'broken') throw new Refusal();
  // An argument that is itself unknown is the better thing to report.
  if (miss.owner.kind === 'parameter') definitions.valueOf(miss.owner);
  throw new Refusal(explainMiss(names, miss, scope));
}

function meaningOf(lowering: TermLowering, entity: Entity, span: Span, site: Site): Meaning {
  const { names, typing, definitions } = lowering;
  const { builder } = typing;
  const target = names.target(entity);
  if (target.kind === 'broken') throw new Refusal();
  if (target.kind === 'instance') {
    // The name of a process is a value of `_process_selector_`, and an argument may name a constant as well.
    const name = nameOf(target);
    if (target.key && (target.process === name || names.constants.has(name))) return scalar(builder.constant(name));
    const message = `${typing.quote(span)} is a module instance, not a value. Name one of its parts after a dot.`;
    refuse(span, 'wrong-type', message);
  }
  if (entity.kind === 'variable') return read(lowering, entity, span, site);
  if (entity.kind === 'test') {
    const { expression } = read(lowering, entity.variable, span, site) as Scalar;
    const test =
      lowering.tests.get(entity) ??
      scalar(builder.or(entity.values.map((value) => builder.equal(expression, builder.constant(value)))));
    lowering.tests.set(entity, test);
    return test;
  }
  const { meaning, uses } = definitions.valueOf(entity as Definition);
  noteUses(lowering, uses, span, site);
  return meaning;
}

function read(lowering: TermLowering, variable: VariableEntity, span: Span, site: Site): Meaning {
  if (variable.role === 'input') noteUses(lowering, { input: nameOf(variable) }, span, site);
  return lowering.variables.meaningOf(variable, span);
}

/** Passes on what the name at `span` uses, and reports whatever its place does not allow. */
function noteUses({ typing, problems }: TermLowering, { next, input }: Uses, span: Span, { place, uses }: Site): void {
  if (uses) {
    uses.next ??= next;
    uses.input ??= input;
  }
  const report = (code: string, what: string): void =>
    problems.add(errorAt(span, code, `${typing.quote(span)} ${what}, so it cannot be used in ${place.name}.`));
  if (next && !place.next) report('misplaced-next', 'contains `next`');
  if (input === undefined || place.inputs) return;
  const isInput = typing.quote(span) === quoted(input);
  report(
    'misplaced-input',
    isInput ? 'is an input, which belongs to a step and not to a state' : `depends on the input ${quoted(input)}`,
  );
}
