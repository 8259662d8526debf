import { MarkupKind, type Hover, type MarkupContent, type Position } from 'vscode-languageserver';
import type { Fact } from '../analysis/reports.js';
import { harmless } from '../protocol/harmless.js';
import { counted } from '../protocol/wording.js';
import type { ClientFeatures } from './client-features.js';
import type { OpenFile } from './files/open-file.js';
import { asMarkdown } from './markdown.js';
import { inInstance } from './results/evidence.js';

const PATIENCE_MILLISECONDS = 2000;
const FACTS_SHOWN = 12;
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
  const heading = text.length > LONGEST_HEADING ? `${text.slice(0, LONGEST_HEADING)}…` : text;
  return { contents: markup([`\`${heading}\``, ...describeFacts(facts)], client), range: file.rangeOf(span) };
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

export function describeFacts(facts: readonly Fact[]): string[] {
  const paragraphs = facts.slice(0, FACTS_SHOWN).map(({ instance, text }) => inInstance(instance, text));
  if (facts.length > FACTS_SHOWN) paragraphs.push(`And ${counted(facts.length - FACTS_SHOWN, 'more instance')}.`);
  return paragraphs;
}

function markup(paragraphs: readonly string[], client: ClientFeatures): MarkupContent {
  return client.markdown
    ? { kind: MarkupKind.Markdown, value: paragraphs.map(asMarkdown).join('\n\n') }
    : { kind: MarkupKind.PlainText, value: paragraphs.map(harmless).join('\n') };
}
