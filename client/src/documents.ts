import { Position, Range, Uri, window, workspace, type TextDocument, type TextEditor } from 'vscode';
import { LANGUAGE_IDS } from '../../server/src/protocol/editor-messages.js';
import type { Span } from '../../server/src/protocol/problem.js';

/** Each label costs VS Code a style rule, so only those near the lines in sight are drawn. */
const SPARE_LINES = 200;

export function isOurs(document: TextDocument): boolean {
  return LANGUAGE_IDS.some((id) => id === document.languageId);
}

export function uriOf(document: TextDocument): string {
  return document.uri.toString();
}

export function openDocumentAt(uri: string): TextDocument | undefined {
  return workspace.textDocuments.find((document) => uriOf(document) === uri);
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return new Range(document.positionAt(start), document.positionAt(end));
}

/** In the group where it is in sight already, if there is one. */
export async function showDocument(uri: string): Promise<TextEditor> {
  const visible = window.visibleTextEditors.find(({ document }) => uriOf(document) === uri);
  return window.showTextDocument(Uri.parse(uri), { viewColumn: visible?.viewColumn });
}

/** The part of its text that an editor needs labels for. */
export function spanNearSight({ document, visibleRanges }: TextEditor): Span {
  const startOf = (line: number): number => document.offsetAt(new Position(Math.max(0, line), 0));
  return {
    start: startOf((visibleRanges.at(0)?.start.line ?? 0) - SPARE_LINES),
    end: startOf((visibleRanges.at(-1)?.end.line ?? 0) + SPARE_LINES),
  };
}
