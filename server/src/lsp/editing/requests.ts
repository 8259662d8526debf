import {
  DocumentHighlightKind,
  Range,
  type CancellationToken,
  type Connection,
  type DocumentFormattingParams,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextEdit,
} from 'vscode-languageserver';
import { LIMITS } from '../../protocol/limits.js';
import type { ClientFeatures } from '../client-features.js';
import type { OpenFiles } from '../files/open-files.js';
import type { Workers } from '../workers/workers.js';
import { Assistant } from './assistant.js';
import { complete } from './completion.js';
import { references, rename, unlessRefused } from './references.js';
import { LEGEND, semanticTokens } from './semantic-tokens.js';
import { documentSymbols, foldingRanges } from './structure.js';

/** Answers the requests that help with writing, and says which those are. */
export function handleEditing(
  connection: Connection,
  client: ClientFeatures,
  files: OpenFiles,
  workers: Workers,
): ServerCapabilities {
  const handler =
    <Params extends { textDocument: TextDocumentIdentifier }, Reply>(
      answer: (assistant: Assistant, params: Params) => Promise<Reply>,
    ) =>
    async (params: Params, token: CancellationToken): Promise<Reply | null> => {
      const { uri } = params.textDocument;
      const file = files.get(uri);
      // Past the limit a file gets one diagnostic, and nothing else.
      if (!file || file.document.getText().length > LIMITS.sourceBytes) return null;
      return answer(new Assistant(file, workers, token, () => files.get(uri) === file), params);
    };

  connection.onCompletion(handler((assistant, params) => complete(assistant, params, client.snippets)));
  connection.onDefinition(
    handler(async (assistant, { position }) => {
      const { file } = assistant;
      const place = await assistant.ask('define', { offset: file.document.offsetAt(position) });
      return place && file.locationOf(place);
    }),
  );
  connection.onDocumentHighlight(
    handler(async (assistant, { position }) => {
      const { file } = assistant;
      const found = await assistant.ask('findMentions', { offset: file.document.offsetAt(position) });
      return found.at(0)?.mentions.map(({ span, declares }) => ({
        range: file.rangeOf(span),
        kind: declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      }));
    }),
  );
  connection.onReferences(handler((assistant, params) => references(assistant, params, files.all)));
  connection.onPrepareRename(
    handler(async (assistant, { position }) => {
      const { file } = assistant;
      return file.rangeOf(
        unlessRefused(await assistant.ask('prepareRename', { offset: file.document.offsetAt(position) })),
      );
    }),
  );
  connection.onRenameRequest(
    handler((assistant, params) => rename(assistant, params, files.all, client.versionedEdits)),
  );
  connection.onDocumentSymbol(handler((assistant) => documentSymbols(assistant, client.nestedOutline)));
  connection.onFoldingRanges(handler((assistant) => foldingRanges(assistant, client.mostFolds)));
  connection.languages.semanticTokens.on(
    async (params, token) => (await handler((assistant) => semanticTokens(assistant))(params, token)) ?? { data: [] },
  );
  connection.languages.semanticTokens.onRange(
    async (params, token) =>
      (await handler((assistant) => semanticTokens(assistant, params.range))(params, token)) ?? { data: [] },
  );
  connection.onDocumentFormatting(handler((assistant, params) => format(assistant, params)));
  connection.onDocumentRangeFormatting(handler((assistant, params) => format(assistant, params, params.range)));

  return {
    completionProvider: { triggerCharacters: ['.'] },
    definitionProvider: true,
    documentHighlightProvider: true,
    referencesProvider: true,
    renameProvider: client.preparesRename ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true, range: true },
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
  };
}

async function format(assistant: Assistant, { options }: DocumentFormattingParams, range?: Range): Promise<TextEdit[]> {
  const indentation = { tabSize: Math.max(Math.floor(options.tabSize), 1), insertSpaces: options.insertSpaces };
  const edits = await assistant.ask('format', { indentation, range: range && assistant.spanOf(wholeLines(range)) });
  return edits.map(({ span, text }) => ({ range: assistant.file.rangeOf(span), newText: text }));
}

function wholeLines({ start, end }: Range): Range {
  return Range.create(start.line, 0, end.line + Number(end.character > 0 || end.line === start.line), 0);
}
