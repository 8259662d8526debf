import { MarkupKind, type Hover, type MarkupContent, type Position } from 'vscode-languageserver';
import { harmless } from '../protocol/harmless.js';
import { shortened } from '../protocol/wording.js';
import type { ClientFeatures } from './client-features.js';
import type { OpenFile } from './files/open-file.js';
import { asMarkdown } from './markdown.js';
import { describeFacts } from './results/evidence.js';

const PATIENCE_MILLISECONDS = 2000;
const LONGEST_HEADING = 120;

export async function hover(
  file: OpenFile,
  position: Position,
  client: ClientFeatures,
  unwanted: AbortSignal,
): Promise<Hover | null> {
  const inspection = await inspectBriefly(file, file.document.offsetAt(position), unwanted);
  if (!inspection) return null;
  if ('undecided' in inspection) return { contents: markup([inspection.undecided], client) };
  const { text, facts, span } = inspection;

  return {
    contents: markup([`\`${shortened(text, LONGEST_HEADING)}\``, ...describeFacts(facts)], client),
    range: file.rangeOf(span),
  };
}

/** Where the check of the file is stuck, a slow hover is likely stuck on the same work, and says so instead. */
function inspectBriefly(
  file: OpenFile,
  offset: number,
  unwanted: AbortSignal,
): ReturnType<OpenFile['inspector']['inspect']> {
  const impatience = new AbortController();
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      const check = file.currentCheck;
      if (!check?.running && check?.report?.stoppedBy === undefined) return;
      resolve({ undecided: 'This takes long to count, and the check of this file has not finished.' });
      impatience.abort();
    }, PATIENCE_MILLISECONDS);
    void file.inspector
      .inspect(offset, AbortSignal.any([unwanted, impatience.signal]))
      .then(resolve)
      .finally(() => clearTimeout(timer));
  });
}

function markup(paragraphs: readonly string[], client: ClientFeatures): MarkupContent {
  return client.markdown
    ? { kind: MarkupKind.Markdown, value: paragraphs.map(asMarkdown).join('\n\n') }
    : { kind: MarkupKind.PlainText, value: paragraphs.map(harmless).join('\n') };
}
