import {
  FoldingRangeKind,
  SymbolKind,
  type DocumentSymbol,
  type FoldingRange,
  type SymbolInformation,
} from 'vscode-languageserver';
import type { OutlineEntry } from '../../protocol/editing.js';
import type { Assistant } from './assistant.js';

const SYMBOL_KINDS: Record<OutlineEntry['kind'], SymbolKind> = {
  variable: SymbolKind.Variable,
  input: SymbolKind.Event,
  frozen: SymbolKind.Constant,
  definition: SymbolKind.Function,
  constant: SymbolKind.Constant,
  parameter: SymbolKind.TypeParameter,
  counter: SymbolKind.TypeParameter,
  value: SymbolKind.EnumMember,
  module: SymbolKind.Class,
  instance: SymbolKind.Module,
  state: SymbolKind.EnumMember,
  label: SymbolKind.Variable,
  property: SymbolKind.Boolean,
  section: SymbolKind.Struct,
  assignment: SymbolKind.Field,
  constraint: SymbolKind.Operator,
};

/** An editor that knows no hierarchy gets a list. */
export async function documentSymbols(
  assistant: Assistant,
  isHierarchical: boolean,
): Promise<DocumentSymbol[] | SymbolInformation[]> {
  const { file } = assistant;
  const nested = ({ label, kind, detail, span, nameSpan, children }: OutlineEntry): DocumentSymbol => ({
    name: label,
    kind: SYMBOL_KINDS[kind],
    detail,
    range: file.rangeOf(span),
    selectionRange: file.rangeOf(nameSpan),
    children: children?.map(nested),
  });
  const listed = (entries: readonly OutlineEntry[], containerName?: string): SymbolInformation[] =>
    entries.flatMap(({ label, kind, span, children = [] }) => [
      { name: label, kind: SYMBOL_KINDS[kind], location: file.locationOf({ span }), containerName },
      ...listed(children, label),
    ]);
  const outline = await assistant.ask('outline', {});
  return isHierarchical ? outline.map(nested) : listed(outline);
}

export async function foldingRanges(assistant: Assistant, most: number): Promise<FoldingRange[]> {
  return (await assistant.ask('fold', { most })).map(({ span, isComment }) => {
    const { start, end } = assistant.file.rangeOf(span);
    return { startLine: start.line, endLine: end.line, kind: isComment ? FoldingRangeKind.Comment : undefined };
  });
}
