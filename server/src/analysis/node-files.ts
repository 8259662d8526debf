import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { decodeNetwork } from '../formats/circuits/decoding.js';
import { networkFormatOf } from '../formats/circuits/network-format.js';
import { decodeText } from '../formats/text-decoding.js';
import type { Import } from '../protocol/imports.js';
import { LIMITS } from '../protocol/limits.js';
import { grouped } from '../protocol/wording.js';
import type { Host } from './imports.js';
import type { TextFile } from './requests.js';

/** A file as a whole cannot be used. The message is whole sentences. */
export class FileError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Gives its size in bytes. A pipe or a device is refused, since reading it might never end. */
export function ensureReadable(path: string): number {
  const status = reading(path, () => statSync(path));
  if (status.isFile()) return status.size;
  throw unreadable(path, status.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
}

export function readBytes(path: string, limit: number): Uint8Array {
  const size = ensureReadable(path);
  if (size <= limit) return reading(path, () => readFileSync(path));
  const message = `\`${path}\` has ${grouped(size)} bytes. The limit for such a file is ${limit / 2 ** 20} MB.`;
  throw new FileError('file-too-large', message);
}

export function readText(path: string, limit: number = LIMITS.sourceBytes, decode = decodeText): TextFile {
  const text = decode(readBytes(path, limit));
  if (text !== undefined) return { path, text };
  throw new FileError('binary-file', `\`${path}\` is a binary file, not text. Save it as plain text, in UTF-8.`);
}

/** A netlist or a clause set by its extension, and anything else as a source text. */
export function readInput(path: string): TextFile {
  const format = networkFormatOf(path);
  return format ? readText(path, LIMITS.netlistBytes, (bytes) => decodeNetwork(format, bytes)) : readText(path);
}

/** Imports as the disk has them. */
export const DISK: Host = {
  resolve: (importer, specifier) => (isAbsolute(specifier) ? specifier : join(dirname(importer), specifier)),
  read(path): Import['content'] {
    try {
      return readInput(path).text;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { code: error.code, message: error.message };
    }
  },
};

export function writeText(path: string, text: string, overwrite: boolean): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: overwrite ? 'w' : 'wx' });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') throw alreadyExists(path);
    throw new FileError('unwritable-file', `Cannot write \`${path}\`: ${inPlainWords(error)}.`);
  }
}

export function alreadyExists(path: string): FileError {
  return new FileError('file-exists', `\`${path}\` exists, and was left as it is. Add \`--overwrite\` to replace it.`);
}

/** "no such file or directory". */
export function inPlainWords(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

function reading<Value>(path: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw unreadable(path, inPlainWords(error));
  }
}

function unreadable(path: string, why: string): FileError {
  return new FileError('unreadable-file', `Cannot read \`${path}\`: ${why}.`);
}
