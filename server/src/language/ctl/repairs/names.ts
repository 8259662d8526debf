import type { Fix, Problem, Span, TextEdit } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { insertion } from '../../shared/edits.js';
import type { Clues } from '../../shared/repairs/clues.js';
import { Layout } from '../../shared/repairs/layout.js';
import { dependenceOn, respellings, spellsTruthValue, type Proposal } from '../../shared/repairs/proposal.js';
import type { Elaboration } from '../compile.js';
import type { Instance, VariableEntity } from '../names/entity.js';
import { findMiss } from '../names/unknown-name.js';
import { termsOf, type Kripke, type Module } from '../syntax/statement.js';
import { forEachTerm, type Name } from '../syntax/term.js';
import { passagesOf, writtenModules } from './passages.js';
import { Evidence, Uses } from './uses.js';

/** The ways to mend an `unknown-name`: another spelling, a further value of a variable, or a declaration. */
export function nameProposals(elaboration: Elaboration, error: Problem): Proposal[] {
  const { lowering, hierarchy, source } = elaboration;
  const layout = new Layout(source);
  const word = source.text.slice(error.span.start, error.span.end);
  const passages = passagesOf(hierarchy);
  const spellings = respellings(error, dependenceOn([word], passages));
  const proposal = (variants: Fix[], names: Iterable<string>): Proposal => ({
    variants,
    answersFor: dependenceOn([word, ...names], passages),
    mayCauseFaults: true,
  });

  const scopes = writtenModules(hierarchy);
  const { kripke } = scopes[0].module;
  const use = scopes.flatMap((scope) => namesAt(error.span, scope).map((name) => ({ name, scope }))).at(0);
  if (kripke) return use ? spellings : [...spellings, proposal([asState(word, kripke, layout)], [])];
  const miss = use && findMiss(lowering.names, use.name, use.scope);
  if (!use || miss?.owner.kind !== 'instance' || miss.owner.module.origins || word === 'running') return spellings;
  if (spellsTruthValue(word)) return spellings;

  const { module } = miss.owner;
  const evidence = new Evidence();
  for (const scope of scopes) new Uses(lowering, scope, { module, word }, evidence).gather();
  const { clues, partners, valuesOfStrangers } = evidence;
  const values = use.name.parts.length > 1 ? [] : [...partners].map((partner) => asValue(word, partner, source.text));
  return [
    ...spellings,
    ...values.flatMap((value) => (value ? [proposal([value.fix], [value.owner])] : [])),
    ...(valuesOfStrangers.has(use.name) ? [] : [proposal(asVariable(word, clues, module, layout), clues.strangers)]),
  ];
}

function namesAt({ start }: Span, { statements }: Instance): Name[] {
  const found: Name[] = [];
  for (const root of statements.flatMap(termsOf)) {
    if (start < root.span.start || root.span.end < start) continue;
    forEachTerm(
      root,
      (term) => term.kind === 'name' && term.parts.some(({ span }) => span.start === start) && found.push(term),
    );
  }
  return found;
}

function asValue(word: string, variable: VariableEntity, text: string): { fix: Fix; owner: string } | undefined {
  let { type } = variable;
  while (type.kind === 'array') type = type.element;
  const last = type.kind === 'enumeration' && !variable.scope.module.origins ? type.symbols.at(-1) : undefined;
  if (!last) return undefined;
  const owner = text.slice(variable.span.start, variable.span.end);
  const title = `Add ${quoted(word)} to the values of ${quoted(owner)}`;
  return { fix: { title, edits: [insertion(last.span.end, `, ${word}`)] }, owner };
}

function asVariable(word: string, clues: Clues, module: Module, layout: Layout): Fix[] {
  const arrays = clues.dimensions.map((range) => `array ${range} of `).join('');
  return clues.guesses.map((type = 'boolean') => {
    const declaration = `${word} : ${arrays}${type}`;
    return { title: `Declare ${quoted(declaration)}`, edits: [declare(`${declaration};`, module, layout)] };
  });
}

/** After the last state variable or instance, in the same style, or else in a new section. */
function declare(declaration: string, { statements, span }: Module, layout: Layout): TextEdit {
  const last = statements.findLast(
    (statement) => statement.kind === 'instance' || (statement.kind === 'variable' && statement.role === 'state'),
  );
  if (!last || !('name' in last) || !last.name)
    return layout.after(span.end, layout.indentationAt(span.start), [`VAR ${declaration}`]);
  const { start, end } = last.name.span;
  const keyword = /^\s*VAR\s/.test(layout.before(start)) ? 'VAR ' : '';
  return layout.after(layout.find(/;/, end) + 1, layout.indentationAt(start), [keyword + declaration]);
}

/** It steps to itself, since a state without a successor would be a deadlock. */
function asState(word: string, { states }: Kripke, layout: Layout): Fix {
  const { start, end } = states[states.length - 1].name.span;
  const line = `${word} {} -> ${word};`;
  return {
    title: `Add the state ${quoted(word)}`,
    edits: [layout.after(layout.find(/;/, end) + 1, layout.indentationAt(start), [line])],
  };
}
