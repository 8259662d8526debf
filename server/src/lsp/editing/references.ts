import {
  LSPErrorCodes,
  ResponseError,
  type Location,
  type ReferenceParams,
  type RenameParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Refused } from '../../protocol/editing.js';
import type { OpenFile } from '../files/open-file.js';
import type { Assistant } from './assistant.js';
import { Project } from './project.js';

export async function references(
  assistant: Assistant,
  { position, context }: ReferenceParams,
  open: readonly OpenFile[],
): Promise<Location[]> {
  const offset = assistant.file.document.offsetAt(position);
  const project = await Project.around(assistant.file, open);
  const found = await assistant.ask('findMentions', { offset, others: project.others }, project.own);
  return found.flatMap(({ path, mentions }) => {
    const { uri, located } = project.locate(path, mentions);
    return located.flatMap(({ range, declares }) => (context.includeDeclaration || !declares ? [{ uri, range }] : []));
  });
}

export async function rename(
  assistant: Assistant,
  { position, newName }: RenameParams,
  open: readonly OpenFile[],
  isVersioned: boolean,
): Promise<WorkspaceEdit> {
  const offset = assistant.file.document.offsetAt(position);
  const project = await Project.around(assistant.file, open);
  const changes = await assistant.ask('rename', { offset, others: project.others, name: newName.trim() }, project.own);
  const documentChanges = unlessRefused(changes).map(({ path, edits }) => {
    const { located, ...textDocument } = project.locate(path, edits);
    return { textDocument, edits: located.map(({ range, text }) => ({ range, newText: text })) };
  });
  if (isVersioned) return { documentChanges };
  return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

export function unlessRefused<Reply extends object>(reply: Reply | Refused): Reply {
  if ('refusal' in reply) throw new ResponseError(LSPErrorCodes.RequestFailed, reply.refusal);
  return reply;
}
