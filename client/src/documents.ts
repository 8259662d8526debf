import { Range, Uri, window, workspace, type TextDocument, type TextEditor } from 'vscode';
import { LANGUAGE_IDS } from '../../server/src/protocol/editor-messages.js';
import type { Span } from '../../server/src/protocol/problem.js';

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
