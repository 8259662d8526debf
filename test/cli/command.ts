import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');
export const COMMAND = join(ROOT, 'dist/cofactor.cjs');
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** A folder with these files in it, and the means to run the built command there. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'cofactor-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const run = (call: string, environment = {}) => {
    const env = { ...process.env, FORCE_COLOR: '', NO_COLOR: '', ...environment };
    const words = call.split(' ').filter(Boolean);
    // While this waits, the runner's own guard against hangs cannot act.
    const options = { cwd, env, encoding: 'utf8', timeout: 120_000, killSignal: 'SIGKILL' } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words], options);
    return { status, stdout, stderr };
  };
  const json = (call: string) => {
    const { status, stdout } = run(`${call} --json`);
    const reports = stdout.trimEnd().split('\n');
    return { status, reports: reports.map((line) => JSON.parse(line)) };
  };
  return { cwd, run, json, read: (name: string) => readFileSync(join(cwd, name), 'utf8') };
}

export const codesOf = (report) => report.diagnostics.map((diagnostic) => diagnostic.code);
