import { orderByNames } from '../../checker/circuits/functions.js';
import { shrinkingDiagrams } from '../../checker/circuits/size.js';
import { bitsOf, nameOfBit } from '../../checker/encoding/encoding.js';
import { FormulaChecker } from '../../checker/formulas/formula-checker.js';
import type { Universe } from '../../formats/diagrams/dddmp.js';
import { NO_PROPERTIES, observedSignals, variablesOf } from '../../logic/circuit.js';
import { asCircuit, type Network } from '../../logic/clause-set.js';
import { variablesIn } from '../../logic/formula-file.js';
import { freeVariables } from '../../logic/traversal.js';
import type { Diagram } from '../../protocol/diagram.js';
import { isError } from '../../protocol/problem.js';
import { counted } from '../../protocol/wording.js';
import { START_OF_FILE } from '../interruptions.js';
import type { NetworkJob } from './network-job.js';
import { isNetworkSource, type ExportRequest, type NetworkSource } from './requests.js';
import { writeDiagram } from './write-diagram.js';

interface Drawing extends Universe {
  readonly diagram: Diagram;
}

export async function exportDiagram(request: ExportRequest, job: NetworkJob): Promise<void> {
  const { source, format } = request;
  const drawing = isNetworkSource(source) ? drawNetwork(source, request, job) : await drawFormula(request, job);
  if (!drawing) return;
  const { nodes, nodeCount } = drawing.diagram;
  if (nodes.some(({ branches }) => !branches)) {
    const message = `The diagram has ${counted(nodeCount, 'node')}, and is cut off below the dotted ones. \`--max-nodes\` shows more.`;
    job.report([{ severity: 'warning', code: 'diagram-cut-off', message, span: START_OF_FILE }]);
  }
  job.announce('laying out the diagram');
  job.conclude({
    verb: 'export',
    content: await writeDiagram({ diagram: drawing.diagram, format }, drawing),
    nodes: nodeCount,
  });
}

function drawNetwork(source: NetworkSource, request: ExportRequest, job: NetworkJob): Drawing | undefined {
  const whole = job.read(source);
  const network = whole && request.of !== undefined ? narrowed(whole, request.of, job) : whole;
  if (!network) return undefined;
  const variables = variablesOf(network);
  const [shared] = shrinkingDiagrams(network, request.reordering, job.optionsFor(variables));
  return {
    diagram: shared.draw(request.maxNodes),
    declared: variables.map(({ name }) => name),
    order: shared.size.order,
  };
}

/** The circuit whose only output is the signal `name`. */
function narrowed(network: Network, name: string, job: NetworkJob): Network | undefined {
  const circuit = asCircuit(network);
  const signal = [...observedSignals(circuit), ...circuit.signals].find((candidate) => candidate.name === name);
  if (!signal) job.refuse('unknown-subject', `This file has no signal named \`${name}\`.`);
  return signal && { ...circuit, outputs: [signal], ...NO_PROPERTIES };
}

/** The formula is read as a last statement of the file, so it sees every definition and the last order. */
async function drawFormula(
  { source, of = '', maxNodes }: ExportRequest,
  job: NetworkJob,
): Promise<Drawing | undefined> {
  const { compileFormulas } = await import('../../language/bdd/compile.js');
  const { problems, program: original } = compileFormulas(source.text, source);
  job.report(problems);
  if (!original) return undefined;
  const extended = compileFormulas(`${source.text}\nsize ${of}`, source);
  const file = extended.program;
  const statement = file?.statements.at(original.statements.length);
  if (
    !file ||
    statement?.kind !== 'size' ||
    statement !== file.statements.at(-1) ||
    file.variables.length > original.variables.length
  ) {
    const reason = extended.problems.find(isError)?.message ?? 'It must be made of the names in the file.';
    job.refuse('unknown-subject', `\`${of}\` is no formula of this file. ${reason}`);
    return undefined;
  }
  const options = job.optionsFor(file.variables);
  const leading = orderByNames(variablesIn(statement.order), options.order ?? []);
  const checker = new FormulaChecker({ ...file, statements: [statement] }, options);
  const fault = checker.faults().at(0);
  if (fault) {
    job.refuse(fault.code, fault.message);
    return undefined;
  }
  const diagram = checker.draw({ ...statement, order: { leading } }, maxNodes);
  const mentioned = new Set(freeVariables([statement.formula.expression]));
  const order = leading
    .filter((variable) => mentioned.has(variable))
    .flatMap(bitsOf)
    .map(nameOfBit);
  return { diagram, declared: order, order };
}
