import { bytesAsText } from '../../protocol/bytes.js';
import { decodeText } from '../text-decoding.js';
import { isBinary, type NetworkFormat } from './network-format.js';

const HEADER_BYTES = 4096;

/** The text that `readNetwork` takes. Nothing if the bytes are neither text nor the binary form of `format`. */
export function decodeNetwork(format: NetworkFormat, bytes: Uint8Array): string | undefined {
  return isBinary(format, bytesAsText(bytes.subarray(0, HEADER_BYTES))) ? bytesAsText(bytes) : decodeText(bytes);
}
