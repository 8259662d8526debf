import { lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import nodePath, { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { decodeFile, ensureOrdinary, ensureWithinLimit, FileError, refusalOf, unreadable } from './files.js';
import type { Host } from './imports.js';
import type { TextFile } from './requests.js';

/** Gives its size in bytes. */
export function ensureReadable(path: string): number {
  const status = reading(path, () => statSync(path));
  ensureOrdinary(path, status.isFile() ? 'file' : status.isDirectory() ? 'folder' : 'other');
  return status.size;
}

export function readText(path: string): TextFile {
  ensureWithinLimit(path, ensureReadable(path));
  const bytes = reading(path, () => readFileSync(path));
  return { path, text: decodeFile(path, bytes) };
}

export function isLink(path: string): boolean {
  return reading(path, () => lstatSync(path)).isSymbolicLink();
}

/** Either slash separates folders, so that a file means the same on every system. */
export function resolveOnDisk(importer: string, specifier: string, paths = nodePath): string {
  const path = specifier.replaceAll('\\', '/');
  return paths.isAbsolute(path) ? paths.normalize(path) : paths.join(paths.dirname(importer), path);
}

/** Imports as the disk has them. */
export const DISK: Host = {
  resolve: resolveOnDisk,
  read(path) {
    try {
      return readText(path).text;
    } catch (error) {
      return refusalOf(error);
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
