import { describe, expect, test } from 'vitest';
import { LastPreview } from '../../client/src/preview/last-preview.js';

const text = { document: {}, uri: 'file:///a.bdd', version: 1 };
const edited = { ...text, version: 2 };
const preview = { title: 'a & b', remarks: [] };
const STALE = { kind: 'stale', text: 'The file has errors.' } as const;
const BUSY = { kind: 'busy', text: 'Checking…' } as const;

const at = (revision: number, offset: number) => ({ uri: text.uri, language: 'bdd', revision, offset }) as const;

function afterPreview(): LastPreview {
  const last = new LastPreview();
  last.update(text, { preview, cursor: at(1, 0) });
  return last;
}

describe('where the server has nothing new to show, the last preview', () => {
  test('stays, with its own cursor, while the text is the same', () => {
    expect(afterPreview().update(text, { cursor: at(1, 9) })).toEqual({ preview, cursor: at(1, 0) });
  });

  test('goes after an edit', () => {
    expect(afterPreview().update(edited, { cursor: at(2, 9) })).toEqual({ cursor: at(2, 9) });
  });

  test('goes after a change to an import', () => {
    const last = afterPreview();
    last.outdate(text.document);
    expect(last.update(text, { cursor: at(2, 9) })).toEqual({ cursor: at(2, 9) });
  });

  test('stays dimmed after an edit, and the views learn of the new text', () => {
    const news = { cursor: at(2, 9), notice: STALE };
    expect(afterPreview().update(edited, news)).toEqual({ preview, ...news });
  });

  test('keeps its file during a wait', () => {
    expect(afterPreview().update(edited, { notice: BUSY })).toEqual({ preview, cursor: at(1, 0), notice: BUSY });
  });

  test('is never shown for another document', () => {
    const other = { document: {}, uri: 'file:///b.bdd', version: 1 };
    expect(afterPreview().update(other, { notice: BUSY })).toEqual({ notice: BUSY });
  });
});
