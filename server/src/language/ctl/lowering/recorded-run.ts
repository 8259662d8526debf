import type { Valuation, Variable } from '../../../logic/expression.js';
import type { Property } from '../../../logic/model.js';
import { wrap, type Value } from '../../../logic/types.js';
import { quoted } from '../../../protocol/wording.js';
import type { TraceBlock, TraceLine } from '../syntax/statement.js';
import { literalInteger, textOf, type Name, type Term } from '../syntax/term.js';
import { refuse } from '../wording.js';
import { describeSort, joinSorts, sortOfDomain, sortOfWord, type Sort } from './meaning.js';
import type { TermLowering } from './term-lowering.js';

export function lowerTrace(lowering: TermLowering, block: TraceBlock): Property {
  const { name, forbidden, span } = block;
  checkOrder(block);
  const changes = lowering.each(block.lines, (line) => changesOf(lowering, line));
  const states: Valuation[] = [];
  const inputs: Valuation[] = [];
  let loop: number | undefined;
  block.lines.forEach(({ keyword }, i) => {
    if (keyword === 'LOOP') loop = states.length;
    if (keyword === 'INPUT') inputs.push(changed(inputs.pop(), changes[i]));
    if (keyword !== 'STATE') return;
    states.push(changed(states.at(-1), changes[i]));
    inputs.push(inputs.at(-1) ?? []);
  });
  if (loop === undefined) inputs.pop();
  const spans = block.lines.filter(({ keyword }) => keyword === 'STATE').map((line) => line.span);
  const run = { states, inputs, ...(loop !== undefined && { loop }), spans, forbidden };
  return {
    kind: 'trace',
    run,
    instance: 'main',
    name: name.text,
    text: name.text + (forbidden ? ' FORBIDDEN' : ''),
    span,
  };
}

function checkOrder({ name, lines }: TraceBlock): void {
  if (lines.length === 0) refuse(name.span, 'invalid-trace', 'A trace needs at least one `STATE`.');
  const loops = lines.filter(({ keyword }) => keyword === 'LOOP');
  lines.forEach(({ keyword, span }, i) => {
    const invalid = (message: string): never => refuse(span, 'invalid-trace', message);
    if (keyword === 'LOOP' && lines[i] !== loops[0]) invalid('A trace has only one `LOOP`.');
    if (keyword === 'LOOP' && lines.at(i + 1)?.keyword !== 'STATE') invalid('`LOOP` stands just before a `STATE`.');
    if (keyword !== 'INPUT') return;
    if (i === 0 || lines[i - 1].keyword !== 'STATE') invalid('`INPUT` stands just after the `STATE` that it leaves.');
    if (i === lines.length - 1 && loops.length === 0)
      invalid('No step leaves the last state, since the trace has no `LOOP`.');
  });
}

function changed(earlier: Valuation | undefined, changes: ReadonlyMap<Variable, Value>): Valuation {
  const values = earlier?.slice() ?? [];
  for (const [{ index }, value] of changes) values[index] = value;
  return values;
}

function changesOf(lowering: TermLowering, { keyword, entries }: TraceLine): Map<Variable, Value> {
  const changes = new Map<Variable, Value>();
  lowering.each(entries, ({ variable: name, value }) => {
    const variable = variableNamed(lowering, name);
    const invalid = (reason: string): never =>
      refuse(name.span, 'invalid-trace', `${quoted(variable.name)} ${reason}.`);
    if (variable.role === 'input' && keyword === 'STATE') invalid('is an input, so it belongs after `INPUT`');
    if (variable.role !== 'input' && keyword === 'INPUT') invalid('is not an input, so it belongs after `STATE`');
    if (changes.has(variable)) invalid('is given twice on this line');
    return changes.set(variable, valueFor(lowering, variable, value));
  });
  return changes;
}

function variableNamed({ variables, names }: TermLowering, name: Name): Variable {
  const text = textOf(name);
  const variable = variables.byName.get(text);
  if (variable) return variable;
  const { hint, fixes } = names.suggest(text, name.span, () => variables.byName.keys());
  return refuse(name.span, 'unknown-name', `The model has no variable ${quoted(text)}.${hint}`, fixes);
}

function valueFor({ typing }: TermLowering, { name, domain }: Variable, term: Term): Value {
  const { value, sort } = writtenValue(term);
  const wanted = sortOfDomain(domain);
  if (joinSorts(wanted, sort) === wanted) return value;
  if (wanted === 'boolean' && sort === 'integer' && (value === 0n || value === 1n)) {
    typing.oldBooleans.add({ span: term.span, truth: value === 1n });
    return value === 1n;
  }
  const message = `${typing.quote(term.span)} is ${describeSort(sort)}, but ${quoted(name)} is ${describeSort(wanted)}.`;
  return refuse(term.span, 'wrong-type', message);
}

/** A name is a symbol, whether the model knows it or not. */
function writtenValue(term: Term): { value: Value; sort: Sort } {
  if (term.kind === 'name') return { value: textOf(term), sort: 'symbolic' };
  const integer = literalInteger(term);
  if (integer !== undefined) return { value: integer, sort: 'integer' };
  if (term.kind === 'literal') return { value: term.value, sort: term.word ? sortOfWord(term.word) : 'boolean' };
  const negated = term.kind === 'prefix' && term.operator.symbol === '-' ? term.operands[0] : undefined;
  if (negated?.kind === 'literal' && negated.word) {
    return { value: wrap(-BigInt(negated.value), negated.word), sort: sortOfWord(negated.word) };
  }
  return refuse(term.span, 'invalid-trace', 'A trace holds plain values, such as `TRUE`, `-3`, `idle` and `0ud8_5`.');
}
