import { describeProgress } from '../../analysis/interruptions.js';
import type { FileVerdicts, LineVerdict } from '../../protocol/editor-messages.js';
import { STATUS_SIGNS, statusOf, type Status } from '../../protocol/editor-status.js';
import type { Question } from '../../protocol/result.js';
import { grouped } from '../../protocol/wording.js';
import type { OpenFile } from '../files/open-file.js';

const WORST_FIRST: readonly Status[] = ['fails', 'vacuous', 'undecided', 'unsupported', 'pending', 'value', 'holds'];
const ANSWERS_IN_LINE = 3;

interface Entry {
  readonly instance?: string;
  readonly offset: number;
  readonly status: Status;
  readonly summary: string;
}

export function verdictsOf(file: OpenFile): FileVerdicts {
  const { uri, version } = file.document;
  const check = file.currentCheck;
  const lines = new Map<number, Entry[]>();
  check?.report?.questions.forEach((question, index) => {
    const result = file.results.at(index);
    const offset = anchorOf(file, question);
    const { line } = file.document.positionAt(offset);
    const entries = lines.get(line) ?? [];
    entries.push({
      instance: question.instance,
      offset,
      status: result ? statusOf(result) : 'pending',
      summary: result?.summary ?? 'checking',
    });
    lines.set(line, entries);
  });
  const activity = check?.progress ? describeProgress(check.progress) : 'checking';
  return { uri, version, verdicts: [...lines.values()].map(lineVerdict), ...(check?.running && { activity }) };
}

export function bySeverity(a: Status, b: Status): number {
  return WORST_FIRST.indexOf(a) - WORST_FIRST.indexOf(b);
}

/** A verdict follows its question, except that a recorded run has it on its heading. */
function anchorOf({ document }: OpenFile, { kind, span }: Question): number {
  if (kind !== 'trace') return span.end;
  return document.offsetAt({ line: document.positionAt(span.start).line, character: Number.MAX_SAFE_INTEGER });
}

/** A line has several entries if it has several statements, or its module has several instances. */
function lineVerdict(entries: readonly Entry[]): LineVerdict {
  const worstFirst = entries.toSorted((a, b) => bySeverity(a.status, b.status));
  const offset = entries.reduce((end, entry) => Math.max(end, entry.offset), 0);
  const [worst] = worstFirst;
  const { status } = worst;
  const instances = new Set(entries.map(({ instance }) => instance)).size;
  if (instances > 1 && entries.every((entry) => labelOf(entry) === labelOf(worst))) {
    return { offset, status, label: `${labelOf(worst)} (all ${grouped(instances)} instances)` };
  }
  const shown = entries.length > ANSWERS_IN_LINE ? worstFirst.slice(0, ANSWERS_IN_LINE) : entries;
  const labels = shown.map((entry) => labelOf(entry) + (instances > 1 ? ` (${entry.instance ?? ''})` : ''));
  if (shown.length < entries.length) labels.push(`${grouped(entries.length - shown.length)} more`);
  return { offset, status, label: labels.join(' · ') };
}

function labelOf({ status, summary }: Entry): string {
  return `${STATUS_SIGNS[status]} ${summary}`;
}
