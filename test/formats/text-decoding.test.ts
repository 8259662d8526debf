import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../server/src/formats/text-decoding.js';

const TEXT = '-- Zustände für café\r\nSPEC AG (p → q)\n';

const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-8 with two marks', Buffer.from(`\ufeff\ufeff${TEXT}`)],
    ['UTF-16LE with a mark', utf16le(`\ufeff${TEXT}`)],
    ['UTF-16BE with a mark', utf16be(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16le(TEXT)],
    ['UTF-16BE', utf16be(TEXT)],
    ['a DOS end-of-file mark', Buffer.from(`${TEXT}\x1a`)],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe(TEXT);
  });

  it('reads UTF-16 without a mark that is mostly not ASCII', () => {
    const text = `// ${'三つのうち一つ以上が真である'.repeat(2)}\nlet 甲 = 乙 & 丙\n`;
    expect([decodeText(utf16le(text)), decodeText(utf16be(text))]).toEqual([text, text]);
  });

  it('reads Windows-1252, with its dashes and quotes', () => {
    expect(decodeText(Buffer.from('\x93d\xe9j\xe0\x94 x \x96 1\xa0\x80', 'latin1'))).toBe('“déjà” x – 1\u00a0€');
  });

  it('keeps the UTF-8 of a file that has a Latin-1 comment too', () => {
    const bytes = Buffer.concat([Buffer.from('-- caf\xe9\n', 'latin1'), Buffer.from('p ∧ q')]);
    expect(decodeText(bytes)).toBe('-- café\np ∧ q');
  });

  it('reads the shortest files', () => {
    expect([[], [0x61], [0xef, 0xbb, 0xbf], [0xff, 0xfe]].map((bytes) => decodeText(Uint8Array.from(bytes)))).toEqual([
      '',
      'a',
      '',
      '',
    ]);
  });

  it('leaves a stray control character for the reader to point at', () => {
    expect(decodeText(Buffer.from('a \x1b b'))).toBe('a \x1b b');
    expect(decodeText(Buffer.from('count a \0 b\n'))).toBe('count a \0 b\n');
  });

  it('refuses what is not text', () => {
    expect(decodeText(Buffer.from('PK\x03\x04\x14\x00\x06\x00\x08\x00\x00\x00!\x00', 'latin1'))).toBeUndefined();
    expect(decodeText(new Uint8Array(64))).toBeUndefined();
    for (let seed = 0; seed < 20; seed++) {
      const noise = fc.sample(fc.noBias(fc.nat(255)), { seed, numRuns: 1000 });
      expect(decodeText(Uint8Array.from(noise))).toBeUndefined();
    }
  });
});
