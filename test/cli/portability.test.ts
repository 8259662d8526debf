import { spawn, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { resolveOnDisk } from '../../server/src/analysis/node-files.js';
import { codesOf, COMMAND, folderWith, ROOT } from './command.js';

describe('the examples in the help', () => {
  const helpOf = (...verb) => spawnSync(process.execPath, [COMMAND, ...verb, '--help'], { encoding: 'utf8' }).stdout;
  const callsIn = (section) => section.match(/(?<=^ {2}cofactor )[a-z].*?(?= {2})/gm);
  const verbs = callsIn(helpOf().split('Examples:')[0]).map((usage) => usage.split(' ')[0]);

  it.each(verbs.filter((verb) => verb !== 'lsp'))('run, for %s', (verb) => {
    const { cwd, run } = folderWith();
    cpSync(join(ROOT, 'examples'), cwd, { recursive: true });
    for (const call of callsIn(helpOf(verb).split('Examples:')[1])) {
      const { status, stdout, stderr } = run(call);
      expect({ call, status, stderr }).toEqual({ call, status: expect.toBeOneOf([0, 1]), stderr: '' });
      expect(stdout).not.toBe('');
    }
  });

  it('run, for lsp', () => {
    const [call] = callsIn(helpOf('lsp').split('Examples:')[1]);
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } });
    const input = `Content-Length: ${body.length}\r\n\r\n${body}`;
    const server = spawn(process.execPath, [COMMAND, ...call.split(' ')]);
    onTestFinished(() => void server.kill());
    server.stdin.write(input);
    let output = '';
    server.stdout.on('data', (chunk) => (output += chunk));
    return expect.poll(() => output, { timeout: 60_000 }).toContain('"name":"Cofactor"');
  });
});

it('prints no colour under NO_COLOR, even if that is forced', () => {
  const { run } = folderWith({ 'a.bdd': 'check valid a' });
  expect(run('check a.bdd', { FORCE_COLOR: '1' }).stdout).toContain('\x1b[31m');
  expect(run('check a.bdd', { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).not.toContain('\x1b');
});

it('expands wildcards with no shell', () => {
  const names = ['a.bdd', 'b+.BDD', 'ab.bdd', '.hidden.bdd', 'x/a.bdd', 'x/y/a.bdd', '.git/a.bdd'];
  const { json } = folderWith(Object.fromEntries(names.map((name) => [name, ''])));
  const filesOf = (pattern) => json(`check ${pattern}`).reports.map(({ file }) => file.replaceAll('\\', '/'));
  expect(filesOf('*.bdd ?+.bdd')).toEqual(['a.bdd', 'ab.bdd', 'b+.BDD', 'b+.BDD']);
  expect(filesOf('**/a.bdd */a.bdd')).toEqual(['a.bdd', 'x/a.bdd', 'x/y/a.bdd', 'x/a.bdd']);
  expect(json('check *.ctl').reports.map(codesOf)).toEqual([['unreadable-file']]);
});

it.each([
  [win32, 'C:\\models\\main.bdd', 'lib/a.bdd', 'C:\\models\\lib\\a.bdd'],
  [win32, 'models\\main.bdd', '..\\a.bdd', 'a.bdd'],
  [win32, 'C:\\main.bdd', 'D:/lib/../a.bdd', 'D:\\a.bdd'],
  [win32, 'C:\\main.bdd', '\\\\server\\share\\a.bdd', '\\\\server\\share\\a.bdd'],
  [posix, '/models/main.bdd', 'lib\\a.bdd', '/models/lib/a.bdd'],
])('resolves an import on either kind of system (%#)', (paths, importer, specifier, path) => {
  expect(resolveOnDisk(importer, specifier, paths)).toBe(path);
});
