import { readdirSync, readFileSync } from 'node:fs';
import { assist } from '../../../server/src/analysis/worker/assist.js';
import { applyEdits } from '../../../server/src/language/shared/edits.js';
import { sourceAmong } from '../disk.js';

export const EXAMPLES = Object.fromEntries(
  readdirSync('examples').map((name) => [name, readFileSync(`examples/${name}`, 'utf8')]),
);

export const plain = (marked: string) => marked.replace(/[«»‸]/g, '');

/** A task on a text in which `‸` marks the cursor, and «these» are ignored. */
export function ask(language, marked: string, task, params = {}, files = {}) {
  const source = sourceAmong({ [`file.${language}`]: plain(marked), ...files });
  return assist({ source, task, params: { offset: marked.replace(/[«»]/g, '').indexOf('‸'), ...params } });
}

export function bracketed(text: string, spans) {
  return applyEdits(
    text,
    spans.map((span) => ({ span, text: `«${text.slice(span.start, span.end)}»` })),
  );
}

export async function formatted(language, text: string, indentation = {}) {
  const params = { indentation: { tabSize: 2, insertSpaces: true, ...indentation } };
  return applyEdits(text, await ask(language, text, 'format', params));
}
