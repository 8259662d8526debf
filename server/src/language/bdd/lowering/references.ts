import type { Expression, Variable } from '../../../logic/expression.js';
import { Refusal } from '../../shared/problem-list.js';
import type { Computation } from '../../shared/trampoline.js';
import type { Call, Definition, Identifier, Subscript, Suffix } from '../generated/ast.js';
import { lowerImportedCall, lowerMember, selectFromBus } from '../imports/members.js';
import type { Binding, BuiltIn } from '../scopes.js';
import { wrongArguments } from '../validation/names.js';
import { lowerReplacement } from './domains.js';
import type { FormulaLowering } from './formulas.js';
import { lookUp, type Frame } from './frames.js';
import { lowerArguments, repeat } from './generators.js';
import { lowerDifference, lowerRelation } from './relations.js';
import { isOf, isSlice, refuse, type Meaning } from './values.js';
import { sliceAt } from './variables.js';

/** The meaning of a name with those of its suffixes that it cannot do without, and how many those are. */
export function* lowerReference(
  lowering: FormulaLowering,
  name: Identifier,
  suffixes: readonly Suffix[],
  frame: Frame,
): Computation<[meaning: Meaning, suffixesUsed: number]> {
  // Validation has seen to it that every name is bound, and is called if and only if it has parameters.
  const binding = lowering.scopes.bindingOf(name) as Binding;
  switch (binding.kind) {
    case 'local':
      lowering.localReads++;
      return [lookUp(frame, binding.name), 0];
    case 'variable': {
      const slice = lowering.arrays.get(binding.declaration);
      if (!slice) refuse(name, 'not-constant', `A declaration cannot depend on the variable \`${name.text}\`.`);
      return [lowering.select(slice), 0];
    }
    case 'implicit': {
      const indices: bigint[] = [];
      for (const suffix of suffixes) {
        if (suffix.$type !== 'Subscript' || isSubstitution(suffix)) break;
        indices.push(yield* lowerIndex(lowering, suffix, frame));
      }
      return [lowering.builder.current(lowering.table.mention(name, indices)), indices.length];
    }
    case 'definition':
      if (binding.definition.parameters.length === 0)
        return [yield* lowering.definitions.apply(binding.definition, []), 0];
      return [yield* lowerCall(lowering, name, binding.definition, suffixes[0] as Call, frame), 1];
    case 'import':
      return [lowering.imports.moduleOf(binding.statement), 0];
    case 'symbol':
      return [lowering.symbol(binding.name), 0];
    case 'built-in':
      return [yield* lowerBuiltIn(lowering, binding.builtIn, suffixes[0] as Call, frame), 1];
  }
}

export function* lowerSuffix(
  lowering: FormulaLowering,
  target: Meaning,
  suffix: Suffix,
  frame: Frame,
): Computation<Meaning> {
  if (suffix.$type === 'Member') return lowerMember(lowering, target, suffix);
  if (suffix.$type === 'Call') return yield* lowerImportedCall(lowering, target, suffix, frame);
  if (isSubstitution(suffix)) {
    return yield* lowerSubstitution(lowering, lowering.as.formula(target, suffix.$container.atom), suffix, frame);
  }
  if (isOf('bus', target)) return selectFromBus(lowering, target, yield* lowerIndex(lowering, suffix, frame), suffix);
  if (!isSlice(target)) {
    const message = 'There is nothing here to index. To give a variable a value, write `f[a := true]`.';
    refuse(suffix, 'wrong-indices', suffix.$containerIndex === 0 ? message : 'This is one index too many.');
  }
  return lowering.select(sliceAt(target, yield* lowerIndex(lowering, suffix, frame), suffix.entries[0]));
}

function isSubstitution({ entries }: Subscript): boolean {
  return entries.some(({ value }) => value);
}

function* lowerIndex(lowering: FormulaLowering, subscript: Subscript, frame: Frame): Computation<bigint> {
  const { entries, repetition } = subscript;
  if (entries.length > 1 || repetition)
    refuse(subscript, 'wrong-indices', 'Each index has its own brackets: `q[i][j]`.');
  return lowering.as.constantInteger(yield* lowering.formula(entries[0].key, frame), entries[0].key);
}

function* lowerSubstitution(
  lowering: FormulaLowering,
  body: Expression,
  node: Subscript,
  frame: Frame,
): Computation<Meaning> {
  const replacements = new Map<Variable, Expression>();
  yield* repeat(lowering, node.repetition, frame, function* (inner) {
    for (const { key, value } of node.entries) {
      if (!value) refuse(key, 'syntax', 'Each part of a substitution needs a value: `f[a := true, b := g]`.');
      const variable = lowering.as.variable(yield* lowering.formula(key, inner), key);
      if (replacements.has(variable)) refuse(key, 'duplicate-value', `\`${variable.name}\` is given a value twice.`);
      replacements.set(variable, yield* lowerReplacement(lowering, variable, value, inner));
    }
  });
  return lowering.builder.substitute(body, [...replacements.keys()], [...replacements.values()]);
}

function* lowerCall(
  lowering: FormulaLowering,
  name: Identifier,
  definition: Definition,
  call: Call,
  frame: Frame,
): Computation<Meaning> {
  const values = yield* lowerArguments(lowering, call, frame);
  const wanted = definition.parameters.length;
  if (values.length !== wanted) throw new Refusal(wrongArguments(name, wanted, values.length));
  return yield* lowering.definitions.apply(definition, values);
}

function lowerBuiltIn(lowering: FormulaLowering, builtIn: BuiltIn, call: Call, frame: Frame): Computation<Meaning> {
  if (builtIn === 'word') return lowerWord(lowering, call, frame);
  if (builtIn === 'difference') return lowerDifference(lowering, call, frame);
  if (builtIn === 'compose' || builtIn === 'closure') return lowerRelation(lowering, builtIn, call, frame);
  return lowerCounting(lowering, builtIn, call, frame);
}

function* lowerWord(lowering: FormulaLowering, call: Call, frame: Frame): Computation<Meaning> {
  const bits = yield* lowering.list(call.arguments, frame, (meaning, origin) => lowering.as.formula(meaning, origin));
  return lowering.operations.word(bits, call);
}

function* lowerCounting(lowering: FormulaLowering, builtIn: BuiltIn, call: Call, frame: Frame): Computation<Meaning> {
  const { as } = lowering;
  const [first, ...items] = call.arguments.items;
  if (items.length === 0) {
    refuse(call, 'wrong-arguments', `\`${builtIn}\` takes a number and then formulas: \`${builtIn}(1, a, b, c)\`.`);
  }
  const bound = as.constantInteger(yield* lowering.formula(first, frame), first);
  const { repetition } = call.arguments;
  const operands = yield* lowering.list({ items, repetition }, frame, (meaning, origin) => as.formula(meaning, origin));
  return lowering.operations.counting(builtIn, bound, operands);
}
