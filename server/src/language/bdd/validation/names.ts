import { addIfNew } from '../../../logic/collections.js';
import type { Problem } from '../../../protocol/problem.js';
import { counted } from '../../../protocol/wording.js';
import { errorAt, warningAt, type ProblemList } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import { didYouMean, replacement } from '../../shared/suggestions.js';
import type { Identifier, Operand, Quantifier } from '../generated/ast.js';
import { TRUTH_WORDS } from '../keywords.js';
import { BUILT_INS, isReference, listedBy, type Binding, type Scopes } from '../scopes.js';
import type { SyntaxNode } from '../syntax-tree.js';
import { nameOf } from '../terms.js';

/** Each suggestion reads every name, so there is a bound on how many are made. */
export const MOST_SUGGESTIONS = 50;

export function checkNames(nodes: readonly SyntaxNode[], scopes: Scopes, problems: ProblemList): void {
  const globals = scopes.globals.map(({ name }) => name);
  const parameterLists = nodes.flatMap((node) => (node.$type === 'Definition' ? [node.parameters] : []));
  for (const name of [globals, ...parameterLists].flatMap(duplicatesAmong)) {
    problems.add(errorAt(spanOf(name), 'duplicate-name', `\`${name.text}\` is declared twice.`));
  }

  const references = nodes.filter(isReference);
  const idle = new Set(idleQuantified(references, scopes));
  for (const reference of references) {
    const binding = idle.has(reference) ? undefined : scopes.bindingOf(reference);
    const problem = binding
      ? misuse(reference, binding)
      : unknownName(reference, problems.errorCount < MOST_SUGGESTIONS ? scopes.visibleAt(reference) : []);
    if (problem) problems.add(problem);
  }
}

function duplicatesAmong(names: readonly Identifier[]): Identifier[] {
  const seen = new Set<string>();
  return names.filter((name) => !addIfNew(seen, nameOf(name)));
}

/** A quantifier may introduce an undeclared variable, but one that its body never names is a typo. */
function idleQuantified(references: readonly Identifier[], scopes: Scopes): Identifier[] {
  if (!scopes.declaresVariables) return [];
  const usesOf = new Map<Quantifier, { listed: ReadonlySet<Identifier>; named: Set<string> }>();
  const undeclared = references.filter((reference) => scopes.bindingOf(reference)?.kind === 'implicit');
  return undeclared
    .map((reference) => {
      const quantifier = scopes.quantifierOf(reference) as Quantifier;
      const uses = usesOf.get(quantifier) ?? { listed: new Set(listedBy(quantifier)), named: new Set() };
      usesOf.set(quantifier, uses);
      if (!uses.listed.has(reference)) uses.named.add(nameOf(reference));
      return { reference, uses };
    })
    .flatMap(({ reference, uses }) => (uses.named.has(nameOf(reference)) ? [] : [reference]));
}

function unknownName(reference: Identifier, visible: Iterable<string>): Problem {
  const [span, suffix] = [spanOf(reference), (reference.$container as Operand).suffixes.at(0)];
  const isCall = suffix?.$type === 'Call';
  const { hint, fixes } = didYouMean(nameOf(reference), span, [...visible, ...(isCall ? BUILT_INS : TRUTH_WORDS)]);
  const advice = hint || (isCall ? ' Is an operator missing before the bracket?' : '');
  const message = `\`${reference.text}\` is not ${isCall ? 'defined' : 'declared'}.${advice}`;
  return errorAt(span, 'unknown-name', message, fixes);
}

function misuse(reference: Identifier, binding: Binding): Problem | undefined {
  const { text } = reference;
  const suffix = (reference.$container as Operand).suffixes.at(0);
  const given = suffix?.$type === 'Call' ? suffix.arguments : undefined;
  if (binding.kind === 'implicit' && TRUTH_WORDS.has(text.toLowerCase())) {
    const message = `\`${text}\` is a variable here. The constant is written \`${text.toLowerCase()}\`.`;
    const span = spanOf(reference);
    return warningAt(span, 'constant-as-name', message, [replacement(span, text.toLowerCase())]);
  }
  if (binding.kind === 'built-in' || binding.kind === 'import') return undefined;
  const wanted = binding.kind === 'definition' ? binding.definition.parameters.length : 0;
  // What a generator yields is counted when it is expanded.
  if (wanted === (given?.items.length ?? 0) || (wanted > 0 && given?.repetition)) return undefined;
  return wrongArguments(reference, wanted, given?.items.length ?? 0);
}

export function wrongArguments(callee: Identifier, wanted: number, given: number): Problem {
  const message =
    wanted === 0
      ? `\`${callee.text}\` takes no arguments. Is an operator missing before the bracket?`
      : `\`${callee.text}\` takes ${counted(wanted, 'argument')}, but has ${given || 'none'} here.`;
  return errorAt(spanOf(callee), 'wrong-arguments', message);
}
