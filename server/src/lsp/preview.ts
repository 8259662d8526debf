import type { Inspection, ReportedResult } from '../analysis/reports.js';
import type { CheckOn, PreviewParams } from '../protocol/editor-messages.js';
import type { Notice, PanelState, Preview } from '../protocol/editor-preview.js';
import { statusOf } from '../protocol/editor-status.js';
import { isFamilyKind } from '../protocol/families.js';
import { isError, type Span } from '../protocol/problem.js';
import type { Query, QueryOutcome } from '../protocol/queries.js';
import type { OpenFile } from './files/open-file.js';
import { describeFacts, explanationOf } from './results/evidence.js';
import { tablesOf } from './results/tables.js';
import { bySeverity } from './results/verdicts.js';

const UNCHECKED: Readonly<Record<CheckOn, string>> = {
  save: 'The file or an import has changed since it was checked. Save it to check again.',
  typing: 'The file or an import has changed. It is checked again once it has no errors.',
  never: 'This version of the file is not checked. Run Cofactor: Check File.',
};
const BROKEN: Notice = { kind: 'stale', text: 'The file has errors. The preview goes on once they are mended.' };

/** What to show for the cursor. */
export async function preview(file: OpenFile, params: PreviewParams, unwanted: AbortSignal): Promise<PanelState> {
  const cursor = file.cursorAt(focusOf(file, params.offset));
  const previewOf = file.language === 'bdd' ? formulaPreview : plainPreview;
  const state = await previewOf(file, { ...params, offset: cursor.offset }, unwanted);
  if (!state.preview?.trace && !state.preview?.path && !state.preview?.diagram) return { ...state, cursor };
  return { ...state, preview: { ...state.preview, revision: cursor.revision }, cursor };
}

export async function answerQuery(file: OpenFile, query: Query, unwanted: AbortSignal): Promise<QueryOutcome> {
  const reply = await file.inspector.query(query, unwanted);
  if (reply === undefined) return { notice: { kind: 'stale', text: UNCHECKED[file.checkOn] } };
  return typeof reply === 'string' ? { notice: { kind: 'info', text: reply } } : { reply };
}

/** Each family of a comparison has its own budget, so that waits for no check. */
async function formulaPreview(file: OpenFile, params: PreviewParams, unwanted: AbortSignal): Promise<PanelState> {
  const { maxNodes, compare } = params;
  const compared =
    isFamilyKind(compare) && (await file.inspector.inspect(params.offset, unwanted, { maxNodes, compare }));
  if (compared && 'comparison' in compared) {
    const { text, facts, diagram, comparison } = compared;
    return { preview: { title: text, remarks: describeFacts(facts), diagram, comparison, comparable: true } };
  }
  const state = await plainPreview(file, params, unwanted);
  // An empty comparison can still be switched off.
  const comparison = isFamilyKind(compare) ? { sizes: [], drawn: compare } : undefined;
  return { ...state, preview: state.preview && { ...state.preview, comparable: true, comparison } };
}

/** The run behind a verdict or a finding if there is one, and otherwise a diagram. */
async function plainPreview(file: OpenFile, params: PreviewParams, unwanted: AbortSignal): Promise<PanelState> {
  const check = file.currentCheck;
  const isModel = file.language !== 'bdd';
  const { offset } = params;
  const result = resultAt(file, offset);
  const atStatement = offset === result?.span.start;
  if (result?.trace && (atStatement || result.verdict === 'fails'))
    return { preview: { ...previewOfResult(result), trace: result.trace, instance: result.instance } };
  const finding = file.problems.find(({ span, trace }) => trace && contains(span, offset));
  if (finding) return { preview: { title: finding.code, remarks: [finding.message], trace: finding.trace } };

  // A formula is drawn as it is typed. A model would have to be explored again at every pause.
  if (!check && isModel) return { notice: { kind: 'stale', text: UNCHECKED[file.checkOn] } };
  // Building the diagram now would repeat the work of the check.
  const asked = isModel || check?.report?.questions.some(({ span }) => span.start === offset);
  if (check?.running && asked && !result) return { notice: { kind: 'busy', text: 'Checking…' } };
  // Its diagram would only run into the same limit again.
  if (result?.verdict === 'undecided' && (atStatement || isModel)) return { preview: previewOfResult(result) };

  const inspection = await file.inspector.inspect(offset, unwanted, { maxNodes: params.maxNodes });
  if (inspection && 'undecided' in inspection) {
    return { preview: { title: 'No diagram', remarks: [inspection.undecided] } };
  }
  if (inspection)
    return {
      preview: previewOfSubject(inspection, result),
      notice: check ? undefined : { kind: 'info', text: UNCHECKED[file.checkOn] },
    };
  if (result) return { preview: previewOfResult(result) };
  if (file.problems.some(isError)) return { notice: BROKEN };
  return check ? {} : { notice: { kind: 'stale', text: UNCHECKED[file.checkOn] } };
}

/** A cursor before or after everything on its line means the statement there, and not the name that it touches. */
function focusOf(file: OpenFile, offset: number): number {
  const { line } = file.document.positionAt(offset);
  const lineStart = file.document.offsetAt({ line, character: 0 });
  const text = file.document.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } });
  const first = lineStart + text.length - text.trimStart().length;
  if (text.trim() === '') return offset;
  if (offset <= first) return first;
  const rest = text.slice(offset - lineStart);
  if (!/^[\s;]*($|\/\/|--)/.test(rest)) return offset;
  return (resultAt(file, offset - 1) ?? resultAt(file, first))?.span.start ?? first;
}

/** Of several instances, the one that fares worst. */
function resultAt(file: OpenFile, offset: number): ReportedResult | undefined {
  const results = file.results.filter(({ span }) => contains(span, offset));
  return results.sort((a, b) => bySeverity(statusOf(a), statusOf(b))).at(0);
}

function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

function previewOfResult(result: ReportedResult): Preview {
  const outcome = { status: statusOf(result), summary: result.summary };
  return { title: result.text, outcome, remarks: [explanationOf(result)], tables: tablesOf(result) };
}

/** `result` is that of the statement around the subject. */
function previewOfSubject({ span, text, facts, diagram }: Inspection, result: ReportedResult | undefined): Preview {
  const role = result?.verdict === 'fails' ? 'counterexample' : result?.kind === 'eval' ? 'assignment' : 'witness';
  // In the other families, an assignment is not always one path.
  const path = diagram?.legend ? undefined : result?.assignment && { name: role, assignment: result.assignment };
  if (result && span.start <= result.span.start) {
    const tables = path && !diagram ? [{ columns: ['Variable', `In the ${role}`], rows: path.assignment }] : undefined;
    return { ...previewOfResult(result), diagram, path, ...(tables && { tables }) };
  }
  return { title: text, remarks: describeFacts(facts), diagram, path };
}
