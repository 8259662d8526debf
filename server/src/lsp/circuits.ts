import { START_OF_FILE } from '../analysis/interruptions.js';
import type { NetworkRequest, NetworkSource, Outcome } from '../analysis/networks/requests.js';
import type { Report } from '../analysis/reports.js';
import { NETWORK_EXTENSIONS, networkFormatOf } from '../formats/circuits/network-format.js';
import type { Comparison } from '../protocol/circuit-results.js';
import type { Examination, ExamineParams, LocatedProblem } from '../protocol/editor-circuits.js';
import type { Preview, Table } from '../protocol/editor-preview.js';
import { statusOf } from '../protocol/editor-status.js';
import { harmless } from '../protocol/harmless.js';
import { isError } from '../protocol/problem.js';
import type { Query, QueryOutcome } from '../protocol/queries.js';
import type { FreeVariables } from '../protocol/why.js';
import { counted, grouped } from '../protocol/wording.js';
import type { FileContext } from './files/open-file.js';
import { nameOf } from './files/uris.js';
import { rangesIn } from './files/workspace.js';

/** The command's advice on pairing ports, which the editor gives as a button. */
const PAIRING_ADVICE = / To pair them in the order of declaration, use `--by-position`\.$/;

/** A longer count is given in full below the heading. */
const MOST_DIGITS = 24;

/** Counts, draws or compares files, with no time limit: `unwanted` ends it. */
export async function examine(
  params: ExamineParams,
  context: FileContext,
  unwanted: AbortSignal,
): Promise<Examination> {
  const { uris } = params;
  const labels = labelsOf(uris);
  const read = await Promise.all(uris.map((uri, i) => readSource(uri, labels[i], context)));
  const sources = read.filter((source) => 'text' in source);
  if (sources.length < uris.length) return { problems: read.filter((source) => 'code' in source) };

  const common = { source: sources[0], memoryMegabytes: context.settings().memoryLimitMegabytes };
  const request: NetworkRequest =
    params.verb === 'equiv'
      ? { ...common, verb: 'equiv', other: sources[1], byPosition: params.byPosition, findsFreeInputs: true }
      : { ...common, ...params };
  const report = await context.workers.alone((analyzer) => analyzer.examine(request, { signal: unwanted }));
  const ranges = sources.map(({ text }) => rangesIn(text));
  const problems = report.problems.map(({ path, span, severity, code, message }): LocatedProblem => {
    const side = path === undefined ? 0 : labels.indexOf(path);
    const worded = message.replace(PAIRING_ADVICE, '').replace('`--by-position`', 'position');
    return { uri: uris[side], range: ranges[side](span), severity, code, message: harmless(worded) };
  });
  if (!report.problems.some(isError))
    return { problems, preview: { ...previewOf(report, labels), circuit: report.diagram && uris[0] } };
  return { problems, pairsByPosition: report.problems.some(({ message }) => PAIRING_ADVICE.test(message)) };
}

/** A view's query about a circuit that `examine` has drawn. */
export async function queryCircuit(
  { name, cursor, params }: Query,
  context: FileContext,
  unwanted: AbortSignal,
): Promise<QueryOutcome> {
  const source = await readSource(cursor.uri, nameOf(cursor.uri), context);
  if ('code' in source) return { notice: { kind: 'info', text: source.message } };
  const { memoryLimitMegabytes: memoryMegabytes, timeLimitSeconds } = context.settings();
  const reply = await context.workers.inspect(
    cursor.uri,
    { seconds: timeLimitSeconds || undefined, signal: unwanted },
    (analyzer, control) => analyzer.query({ source, memoryMegabytes, name, offset: 0, params }, control),
  );
  return typeof reply === 'string' ? { notice: { kind: 'info', text: reply } } : { reply };
}

/** What messages call the files: their names, with as many folders as it takes to tell them apart. */
function labelsOf(uris: readonly string[]): string[] {
  const paths = uris.map((uri) => uri.split('/').map((segment) => nameOf(`file:///${segment}`)));
  for (let length = 1; length <= paths[0].length; length++) {
    const labels = paths.map((segments) => segments.slice(-length).join('/'));
    if (new Set(labels).size === labels.length) return labels;
  }
  return uris.map(nameOf);
}

async function readSource(
  uri: string,
  path: string,
  { workspace }: FileContext,
): Promise<NetworkSource | LocatedProblem> {
  const language = networkFormatOf(uri);
  const place = { uri, range: rangesIn('')(START_OF_FILE), severity: 'error' } as const;
  if (!language) {
    const message = `\`${path}\` is no circuit or clause set. Those end in ${NETWORK_EXTENSIONS.join(', ')}.`;
    return { ...place, code: 'unknown-file-type', message };
  }
  const content = await workspace.read(uri);
  return typeof content === 'string' ? { path, language, text: content } : { ...place, ...content };
}

function previewOf({ outcome, diagram, undecided }: Report, labels: readonly string[]): Preview {
  const title = labels.join(' and ');
  if (outcome?.verb === 'count') return { title, ...describeCounts(outcome) };
  if (outcome?.verb === 'equiv') return { title, ...describeComparison(outcome, labels) };
  if (!diagram) return { title, outcome: { status: 'undecided', summary: 'undecided' }, remarks: [undecided ?? ''] };
  const remark = `The diagram of ${diagram.roots.length > 1 ? 'all outputs' : 'its output'}, over the inputs and any latches.`;
  return {
    title,
    outcome: { status: 'value', summary: counted(diagram.nodeCount, 'inner node') },
    remarks: [remark],
    diagram,
  };
}

function describeCounts({ counts }: Outcome & { verb: 'count' }): Omit<Preview, 'title'> {
  const over = `over ${counted(counts[0].variables, 'variable')}`;
  const rows = counts.map(({ name, count }) => [name, grouped(BigInt(count))]);
  if (counts.length > 1) {
    const remarks = [`The assignments that make each output true, ${over}: the inputs and any latches.`];
    const outcome = { status: 'value', summary: counted(counts.length, 'output') } as const;
    return { outcome, remarks, tables: [{ columns: ['Output', 'Solutions'], rows }] };
  }
  const { count } = counts[0];
  const solutions = counted(BigInt(count), 'solution');
  const summary = count.length > MOST_DIGITS ? `a ${grouped(count.length)}-digit number of solutions` : solutions;
  return { outcome: { status: 'value', summary }, remarks: [`It has ${solutions} ${over}.`] };
}

function describeComparison(comparison: Comparison, labels: readonly string[]): Omit<Preview, 'title'> {
  const { summary, explanation, trace, assignment = [], differing = [], free } = comparison;
  const loose = new Set(free?.variables);
  const outputs = differing.map(({ names, values }) => [[...new Set(names)].join(' / '), ...values]);
  const tables: Table[] = [
    { columns: ['Differing output', ...labels], rows: outputs },
    { columns: ['Input', 'Value'], rows: assignment.filter(([name]) => !loose.has(name)) },
    { columns: ['Does not matter', 'Value'], rows: assignment.filter(([name]) => loose.has(name)) },
  ];
  return {
    outcome: { status: statusOf(comparison), summary },
    remarks: [explanation, ...(free && assignment.length > 0 ? describeFree(free) : [])],
    tables: tables.filter(({ rows }) => rows.length > 0),
    trace,
  };
}

function describeFree({ variables: { length }, isMaximal }: FreeVariables): string[] {
  if (length === 0) return isMaximal ? ['Every input matters: change any one, and the circuits agree.'] : [];
  const [subject, whatever] = length > 1 ? ['inputs do', 'they are'] : ['input does', 'it is'];
  const count = `${isMaximal ? '' : 'At least '}${grouped(length)}`;
  return [`${count} ${subject} not matter: whatever ${whatever}, the circuits still differ.`];
}
