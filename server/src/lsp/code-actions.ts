import {
  CodeActionKind,
  Command,
  type CodeAction,
  type CodeLens,
  type Diagnostic,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Unfinished } from '../analysis/analyzer.js';
import { COMMANDS } from '../protocol/editor-messages.js';
import { statusOf } from '../protocol/editor-status.js';
import type { Fix, Span } from '../protocol/problem.js';
import type { ClientFeatures } from './client-features.js';
import type { OpenFile } from './files/open-file.js';
import { hasUncheckedFixes, repairsOf } from './repairs.js';
import { complaintsOf, diagnosticOf, type Complaint } from './results/diagnostics.js';

/** The quick fixes for whatever is wrong on the lines of `range`. */
export async function codeActions(file: OpenFile, range: Range, client: ClientFeatures): Promise<CodeAction[]> {
  const isOnTheseLines = ({ span }: { span: Span }): boolean => {
    const { start, end } = file.rangeOf(span);
    return start.line <= range.end.line && range.start.line <= end.line;
  };
  const complaints = complaintsOf(file).filter(isOnTheseLines);
  const repairs = await repairsOf(file, complaints, file.document.offsetAt(range.start));
  if (!repairs) return [];

  const editsOf = ({ fixes = [] }: { fixes?: readonly Fix[] }): CodeAction[] =>
    fixes.map((fix) => ({ title: fix.title, edit: editOf(file, fix, client) }));
  const offered = new Map<string, CodeAction>();
  const offer = (actions: readonly CodeAction[], diagnostics?: Diagnostic[]): void => {
    // The instances of a module share their lines, and often their remedies.
    for (const action of actions)
      offered.set(JSON.stringify(action), { ...action, kind: CodeActionKind.QuickFix, diagnostics });
  };
  for (const complaint of complaints) {
    const found = repairs.get(complaint) ?? [];
    const ready = hasUncheckedFixes(complaint) ? [] : editsOf(complaint);
    const searched = 'undecided' in found ? [unfinishedSearch(found)] : editsOf({ fixes: found });
    const commands = commandsFor(file, complaint).map((command) => ({ title: command.title, command }));
    offer([...ready, ...searched, ...commands], [diagnosticOf(file, complaint)]);
  }
  // A witness can be recorded too, though nothing is wrong.
  offer(file.results.filter((result) => statusOf(result) === 'holds' && isOnTheseLines(result)).flatMap(editsOf));
  return [...offered.values()];
}

function unfinishedSearch({ undecided }: Unfinished): CodeAction {
  return { title: 'The search for a repair did not finish', disabled: { reason: undecided } };
}

/** One click to go on, above the place where a check was cut short. */
export function codeLenses(file: OpenFile): CodeLens[] {
  const first = complaintsOf(file).find((complaint) => wasCutShort(file, complaint));
  return first
    ? [{ range: file.rangeOf({ start: first.span.start, end: first.span.start }), command: goOn(file) }]
    : [];
}

function commandsFor(file: OpenFile, complaint: Complaint): Command[] {
  if (wasCutShort(file, complaint)) return [goOn(file)];
  if (!complaint.hasCounterexample) return [];
  return [Command.create('Show counterexample', COMMANDS.showCounterexample, file.document.uri, complaint.span.start)];
}

function wasCutShort(file: OpenFile, { code }: Complaint): boolean {
  const cause = file.currentCheck?.report?.stoppedBy;
  return (cause === 'time' || cause === 'cancelled') && (code === 'undecided' || code === 'deadlock-unknown');
}

function goOn(file: OpenFile): Command {
  return Command.create('Go on without a time limit', COMMANDS.checkWithoutTimeLimit, file.document.uri);
}

function editOf(file: OpenFile, fix: Fix, client: ClientFeatures): WorkspaceEdit {
  const { uri, version } = file.document;
  const edits = fix.edits.map(({ span, text }) => ({ range: file.rangeOf(span), newText: text }));
  return client.versionedEdits
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}
