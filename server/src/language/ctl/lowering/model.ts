import { conditionsOfProperty, type Model, type Property } from '../../../logic/model.js';
import type { Span } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { errorAt } from '../../shared/problem-list.js';
import { isDefinition } from '../names/entity.js';
import type { Hierarchy } from '../names/hierarchy.js';
import { PLACES } from '../syntax/placement.js';
import type { TraceBlock } from '../syntax/statement.js';
import { textOf } from '../syntax/term.js';
import { certainFaultReporter } from './certain-faults.js';
import { lowerProperty } from './properties.js';
import { lowerTrace } from './recorded-run.js';
import type { TermLowering } from './term-lowering.js';
import { lowerSystem } from './transition-system.js';

/** The model is whole only if no error is added to the problems. */
export function lowerModel(lowering: TermLowering, hierarchy: Hierarchy, traces: readonly TraceBlock[]): Model {
  const { typing, variables, problems } = lowering;
  for (const entity of hierarchy.variables) variables.declare(entity, lowering);
  checkConnections(lowering);
  checkDefinitions(lowering);
  const system = lowerSystem(lowering, hierarchy);
  const properties = lowerProperties(lowering, hierarchy, traces);
  const warning = typing.oldBooleans.warning();
  if (warning) problems.add(warning);
  const { span, kripke } = hierarchy.instances[0].module;
  return {
    builder: typing.builder,
    notation: 'nusmv',
    system,
    properties,
    span,
    ...(kripke && {
      kripkeState: variables.all[0],
      kripkeLabels: new Map(kripke.states.map(({ name, labels }) => [name.text, labels.map(({ text }) => text)])),
    }),
  };
}

/** Stops at an argument that cannot drive the input of a circuit, since every gate behind it would complain too. */
function checkConnections(lowering: TermLowering): void {
  const { names, typing } = lowering;
  const inputs = [...names.origins.keys()].flatMap((key) => names.entities.get(key) ?? []).filter(isDefinition);
  lowering.each(
    inputs.filter(({ kind }) => kind === 'parameter'),
    ({ value, scope }) =>
      typing.boolean(lowering.operand(value, { scope, place: PLACES.definition }), 'the input of a circuit'),
  );
}

/** As in NuSMV, a definition must make sense even if nothing uses it, and an argument need not. */
function checkDefinitions({ names, definitions, problems }: TermLowering): void {
  const reportCertainFaults = certainFaultReporter(problems, ['index-out-of-range', 'shift-out-of-range']);
  for (const entity of names.entities.values()) {
    const meaning = entity.kind === 'definition' && problems.attempt(() => definitions.valueOf(entity).meaning);
    if (meaning && meaning.kind === 'scalar') reportCertainFaults(meaning.expression);
  }
}

function lowerProperties(lowering: TermLowering, { instances }: Hierarchy, traces: readonly TraceBlock[]): Property[] {
  const { problems } = lowering;
  const found: { property: Property; position: number }[] = [];
  const taken = new Set<string>();
  const claimName = (owner: string, name: string, span: Span): void => {
    const key = `${owner} ${name}`;
    if (taken.has(key))
      problems.add(errorAt(span, 'duplicate-name', `The name ${quoted(name)} is taken. Choose another.`));
    taken.add(key);
  };
  const reportCertainFaults = certainFaultReporter(problems);
  const add = (position: number, lower: () => Property): void => {
    const property = problems.attempt(lower);
    if (!property) return;
    for (const condition of conditionsOfProperty(property)) reportCertainFaults(condition);
    found.push({ property, position });
  };

  for (const instance of instances) {
    // What `ISA` brings in is listed where it is included, even if it is written earlier.
    let position = 0;
    for (const statement of instance.statements) {
      if (statement.kind !== 'property') continue;
      if (statement.name) claimName(instance.key, textOf(statement.name), statement.name.span);
      position = Math.max(position, statement.span.start);
      add(position, () => lowerProperty(lowering, statement, instance));
    }
  }
  for (const trace of traces) {
    claimName('TRACE', trace.name.text, trace.name.span);
    add(trace.span.start, () => lowerTrace(lowering, trace));
  }
  return found.sort((a, b) => a.position - b.position).map(({ property }) => property);
}
