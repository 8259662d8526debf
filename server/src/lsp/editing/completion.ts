import {
  CompletionItemKind,
  CompletionTriggerKind,
  InsertTextFormat,
  Range,
  type CompletionList,
  type CompletionParams,
} from 'vscode-languageserver';
import type { Proposal } from '../../protocol/editing.js';
import type { Assistant } from './assistant.js';

const ITEM_KINDS: Record<Proposal['kind'], CompletionItemKind> = {
  variable: CompletionItemKind.Variable,
  input: CompletionItemKind.Event,
  frozen: CompletionItemKind.Constant,
  definition: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  parameter: CompletionItemKind.TypeParameter,
  counter: CompletionItemKind.TypeParameter,
  value: CompletionItemKind.EnumMember,
  module: CompletionItemKind.Class,
  instance: CompletionItemKind.Module,
  state: CompletionItemKind.EnumMember,
  label: CompletionItemKind.Variable,
  property: CompletionItemKind.Property,
  keyword: CompletionItemKind.Keyword,
  operator: CompletionItemKind.Operator,
  function: CompletionItemKind.Function,
  snippet: CompletionItemKind.Snippet,
};

export async function complete(
  assistant: Assistant,
  { position, context }: CompletionParams,
  withSnippets: boolean,
): Promise<CompletionList | null> {
  const { document } = assistant.file;
  const offset = document.offsetAt(position);
  const endsRange = document.getText().endsWith('..', offset);
  if (endsRange && context?.triggerKind === CompletionTriggerKind.TriggerCharacter) return null;
  // The document may change before the answer comes.
  const { line, character } = document.positionAt(offset);
  const { span, proposals, incomplete } = await assistant.ask('complete', { offset });
  const range = Range.create(line, character + span.start - offset, line, character + span.end - offset);
  const items = proposals
    .filter(({ snippet }) => withSnippets || !snippet)
    .map(({ label, kind, detail, snippet, preferred }, rank) => ({
      label,
      kind: ITEM_KINDS[kind],
      detail,
      sortText: String(rank).padStart(4, '0'),
      preselect: preferred && rank === 0,
      insertTextFormat: snippet ? InsertTextFormat.Snippet : undefined,
      textEdit: { range, newText: snippet ?? label },
    }));
  return { isIncomplete: incomplete, items };
}
