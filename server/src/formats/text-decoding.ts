/** What Windows-1252 has at 0x80 to 0x9f; elsewhere it is Latin-1. Some versions of Node decode these wrongly. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** How much of a file tells its encoding. */
const SAMPLE_LENGTH = 4096;
const REPLACEMENT = '\ufffd';
/** Some DOS editors end a file with it. */
const END_OF_FILE = '\x1a';

/** The text that `bytes` hold in UTF-8, UTF-16 or Windows-1252, without a byte-order mark. Nothing if they are not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const utf16 = utf16ByteOrder(bytes);
  const text = (utf16 ? new TextDecoder(utf16).decode(bytes) : decodeEightBit(bytes)).replace(/^\ufeff+/, '');
  if (isBinary(text)) return undefined;
  return text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text;
}

/** Without a mark, the zero halves of the ASCII characters give UTF-16 away. */
function utf16ByteOrder(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 !== 0) return undefined;
  const zeros = [0, 0];
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= Math.max(1, sample.length / 32)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** A file that has been through two editors can mix UTF-8 with Windows-1252, so each run of high bytes is judged alone. */
function decodeEightBit(bytes: Uint8Array): string {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const whole = utf8.decode(bytes);
  if (!whole.includes(REPLACEMENT) || isBinary(whole)) return whole;

  const pieces: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] < 0x80 === bytes[start] < 0x80) end++;
    const run = bytes.subarray(start, end);
    const piece = utf8.decode(run);
    pieces.push(piece.includes(REPLACEMENT) ? Array.from(run, fromWindows1252).join('') : piece);
  }
  return pieces.join('');
}

function fromWindows1252(byte: number): string {
  return WINDOWS_1252.charAt(byte - 0x80) || String.fromCharCode(byte);
}

/** A stray control character is left for the reader to point at. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > 2 + sample.length / 20;
}
