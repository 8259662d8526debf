import { workspace, type TextDocument } from 'vscode';
import { LANGUAGE_IDS } from '../../server/src/protocol/editor-messages.js';

export function isOurs(document: TextDocument): boolean {
  return LANGUAGE_IDS.some((id) => id === document.languageId);
}

export function uriOf(document: TextDocument): string {
  return document.uri.toString();
}

export function openDocumentAt(uri: string): TextDocument | undefined {
  return workspace.textDocuments.find((document) => uriOf(document) === uri);
}
