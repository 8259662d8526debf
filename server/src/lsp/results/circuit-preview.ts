import type { Outcome } from '../../analysis/networks/requests.js';
import type { Report } from '../../analysis/reports.js';
import type { Comparison } from '../../protocol/circuit-results.js';
import type { Preview, Table } from '../../protocol/editor-preview.js';
import { statusOf } from '../../protocol/editor-status.js';
import type { FreeVariables } from '../../protocol/why.js';
import { counted, grouped } from '../../protocol/wording.js';

/** A longer count is given in full below the heading. */
const MOST_DIGITS = 24;

/** What the preview shows of a count, a comparison or a drawing of the files with these `labels`. */
export function circuitPreview({ outcome, diagram, undecided }: Report, labels: readonly string[]): Preview {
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
