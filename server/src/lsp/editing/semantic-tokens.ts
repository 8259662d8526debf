import {
  SemanticTokensBuilder,
  type Range,
  type SemanticTokens,
  type SemanticTokensLegend,
} from 'vscode-languageserver';
import { NAME_KINDS, type NameKind } from '../../protocol/editing.js';
import type { Assistant } from './assistant.js';

/** Standard types alone, so that every editor's themes know them. */
const TOKEN_TYPES: Record<NameKind, string> = {
  variable: 'variable',
  input: 'event',
  frozen: 'variable',
  definition: 'function',
  constant: 'variable',
  parameter: 'parameter',
  counter: 'parameter',
  value: 'enumMember',
  module: 'class',
  instance: 'namespace',
  state: 'enumMember',
  label: 'variable',
  property: 'method',
};
const [DECLARATION, READONLY] = [1, 2];

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(TOKEN_TYPES))],
  tokenModifiers: ['declaration', 'readonly'],
};

export async function semanticTokens(assistant: Assistant, range?: Range): Promise<SemanticTokens> {
  const span = range ? assistant.spanOf(range) : { start: 0, end: Infinity };
  const numbers = await assistant.ask('classify', { span });
  const types = NAME_KINDS.map((kind) => LEGEND.tokenTypes.indexOf(TOKEN_TYPES[kind]));
  const modifiers = NAME_KINDS.map((kind) => (kind === 'frozen' || kind === 'constant' ? READONLY : 0));
  const builder = new SemanticTokensBuilder();
  for (let i = 0; i < numbers.length; i += 4) {
    const { line, character } = assistant.file.document.positionAt(numbers[i]);
    const kind = numbers[i + 2];
    builder.push(line, character, numbers[i + 1], types[kind], modifiers[kind] | (numbers[i + 3] ? DECLARATION : 0));
  }
  return { data: builder.build().data };
}
