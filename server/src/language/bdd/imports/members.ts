import { counted } from '../../../protocol/wording.js';
import { Refusal, errorAt } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import { didYouMean } from '../../shared/suggestions.js';
import type { Computation } from '../../shared/trampoline.js';
import type { Call, Member, Subscript } from '../generated/ast.js';
import type { FormulaLowering } from '../lowering/formulas.js';
import type { Frame } from '../lowering/frames.js';
import { lowerArguments } from '../lowering/generators.js';
import { isOf, refuse, type Bus, type Meaning, type Origin } from '../lowering/values.js';
import { nameOf, unquoted } from '../terms.js';
import { MOST_SUGGESTIONS } from '../validation/names.js';

export const NO_DOTS = 'A name cannot have a dot in it, unless it comes from an `import`. For “and”, write `&`.';

export function lowerMember(lowering: FormulaLowering, target: Meaning, node: Member): Meaning {
  if (!isOf('module', target)) refuse(node, 'syntax', NO_DOTS);
  const { name: written } = node;
  const isQuoted = written.$type === 'Quoted';
  const name = isQuoted ? unquoted(written).normalize() : nameOf(written);
  const found = paidFor(lowering, node, () => target.member(name, isQuoted));
  if (found === undefined) {
    const span = spanOf(written);
    const text = isQuoted ? `"${unquoted(written)}"` : written.text;
    const candidates = lowering.unit.problems.errorCount < MOST_SUGGESTIONS ? target.spellings() : [];
    const { hint, fixes } = didYouMean(text, span, candidates);
    throw new Refusal(errorAt(span, 'unknown-name', `\`${target.name}\` has no \`${text}\`.${hint}`, fixes));
  }
  return found;
}

export function selectFromBus(lowering: FormulaLowering, bus: Bus, index: bigint, node: Subscript): Meaning {
  const found = paidFor(lowering, node, () => bus.at(index));
  if (found === undefined) {
    const { name, indices } = bus;
    const [first, last] = [indices[0], indices[indices.length - 1]];
    const hasGaps = indices.length > 0 && last - first >= indices.length;
    const range = `the index must be in ${String(first)}..${String(last)}${hasGaps ? ', which has gaps' : ''}`;
    const reason = indices.length > 0 ? range : 'the list is empty';
    refuse(node.entries[0], 'index-out-of-range', `There is no \`${name}[${String(index)}]\`: ${reason}.`);
  }
  return found;
}

/** To name a signal copies the gates behind it, and they count as terms of the file. */
export function paidFor<Found>({ builder, budget }: FormulaLowering, origin: Origin, find: () => Found): Found {
  const before = builder.size;
  const found = find();
  budget.spend(builder.size - before, origin);
  return found;
}

/** Calls an imported definition, or connects the inputs of an imported network. */
export function* lowerImportedCall(
  lowering: FormulaLowering,
  target: Meaning,
  call: Call,
  frame: Frame,
): Computation<Meaning> {
  if (isOf('function', target)) {
    const { name, arity } = target;
    const values = yield* lowerArguments(lowering, call, frame);
    if (values.length === arity) return target.call(values, call.$container);
    refuse(call, 'wrong-arguments', `\`${name}\` takes ${counted(arity, 'argument')}, but has ${values.length} here.`);
  }
  if (!isOf('module', target)) refuse(call, 'syntax', 'An operator is missing before this bracket.');
  if (!target.withInputs) {
    const message = `\`${target.name}\` is a \`.bdd\` file, which has no inputs to connect. Substitute for its variables instead.`;
    refuse(call, 'wrong-arguments', message);
  }
  const inputs = yield* lowering.list(call.arguments, frame, (meaning, origin) => lowering.as.formula(meaning, origin));
  return target.withInputs(inputs, call);
}
