/** Each byte of a chunk is an argument on the stack. */
const CHUNK = 4096;

/** One character for each byte. */
export function bytesAsText(bytes: Uint8Array): string {
  const chunks = [];
  for (let start = 0; start < bytes.length; start += CHUNK) {
    chunks.push(String.fromCharCode(...bytes.subarray(start, start + CHUNK)));
  }
  return chunks.join('');
}

export function textAsBytes(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}
