import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { TextFile } from '../analysis/requests.js';
import { decodeText } from '../formats/text-decoding.js';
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
