// What makes a file usable as an input, wherever its bytes come from.
import { decodeNetwork } from '../formats/circuits/decoding.js';
import { networkFormatOf } from '../formats/circuits/network-format.js';
import { decodeText } from '../formats/text-decoding.js';
import type { FileStatus } from '../protocol/editor-files.js';
import { LIMITS } from '../protocol/limits.js';
import { grouped } from '../protocol/wording.js';

/** A file as a whole cannot be used. The message is whole sentences. */
export class FileError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function unreadable(path: string, why: string): FileError {
  return new FileError('unreadable-file', `Cannot read \`${path}\`: ${why}.`);
}

/** A pipe or a device is refused, since reading it might never end. */
export function ensureOrdinary(path: string, kind: FileStatus['kind']): void {
  if (kind !== 'file') throw unreadable(path, kind === 'folder' ? 'it is a folder' : 'it is not an ordinary file');
}

export function ensureWithinLimit(path: string, size: number): void {
  const limit = networkFormatOf(path) ? LIMITS.netlistBytes : LIMITS.sourceBytes;
  if (size <= limit) return;
  const message = `\`${path}\` has ${grouped(size)} bytes. The limit for such a file is ${limit / 2 ** 20} MB.`;
  throw new FileError('file-too-large', message);
}

/** A netlist or a clause set by its extension, and anything else as plain text. */
export function decodeFile(path: string, bytes: Uint8Array): string {
  const format = networkFormatOf(path);
  const text = format ? decodeNetwork(format, bytes) : decodeText(bytes);
  if (text !== undefined) return text;
  throw new FileError('binary-file', `\`${path}\` is a binary file, not text. Save it as plain text, in UTF-8.`);
}

/** What stands in an import in place of its text. Throws anything but a `FileError` on. */
export function refusalOf(error: unknown): { code: string; message: string } {
  if (!(error instanceof FileError)) throw error;
  return { code: error.code, message: error.message };
}
