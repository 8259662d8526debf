import { START_OF_FILE } from '../analysis/interruptions.js';
import type { NetworkRequest, NetworkSource } from '../analysis/networks/requests.js';
import { NETWORK_EXTENSIONS, networkFormatOf } from '../formats/circuits/network-format.js';
import type { Examination, ExamineParams, LocatedProblem } from '../protocol/editor-circuits.js';
import { harmless } from '../protocol/harmless.js';
import { isError } from '../protocol/problem.js';
import type { Query, QueryOutcome } from '../protocol/queries.js';
import type { FileContext } from './files/open-file.js';
import { rangesIn } from './files/ranges.js';
import { nameOf } from './files/uris.js';
import { circuitPreview } from './results/circuit-preview.js';
import { timeLimitOf } from './settings.js';

/** The command's advice on pairing ports, which the editor gives as a button. */
const PAIRING_ADVICE = / To pair them in the order of declaration, use `--by-position`\.$/;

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
    return { problems, preview: { ...circuitPreview(report, labels), circuit: report.diagram && uris[0] } };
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
  const settings = context.settings();
  const memoryMegabytes = settings.memoryLimitMegabytes;
  const reply = await context.workers.inspect(
    cursor.uri,
    { seconds: timeLimitOf(settings), signal: unwanted },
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
