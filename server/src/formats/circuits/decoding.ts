import { decodeText } from '../text-decoding.js';
import { isBinary, type NetworkFormat } from './network-format.js';

const CHUNK = 4096;

/** The text that `readNetwork` takes. Nothing if the bytes are neither text nor the binary form of `format`. */
export function decodeNetwork(format: NetworkFormat, bytes: Uint8Array): string | undefined {
  const chunkAt = (start: number): string => String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  if (!isBinary(format, chunkAt(0))) return decodeText(bytes);
  return Array.from({ length: Math.ceil(bytes.length / CHUNK) }, (_, i) => chunkAt(i * CHUNK)).join('');
}
