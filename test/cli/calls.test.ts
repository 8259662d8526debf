import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { codesOf, folderWith, ROOT } from './command.js';

describe('help and version', () => {
  it.each(['--help', '-h', 'help'])('%s lists the verbs, with examples', (call) => {
    const { status, stdout } = folderWith().run(call);
    expect(status).toBe(0);
    expect(stdout).toMatch(/cofactor check FILE[^]*cofactor lsp[^]*Examples:/);
  });

  it('lists the flags of a verb, and the manual has each of them', () => {
    const flags = folderWith()
      .run('check --help')
      .stdout.match(/(?<=^ {2})--[\w-]+/gm);
    expect(flags).toContain('--timeout');
    const manual = readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8');
    for (const flag of flags) expect(manual).toContain(`| \`${flag}`);
  });

  it("prints the package's version", () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(folderWith().run('--version').stdout).toBe(`${version}\n`);
  });
});

describe('a wrong call', () => {
  it.each([
    ['', 'Start with one of the verbs check'],
    ['prove a.bdd', 'not with `prove`'],
    ['check', 'Name at least one file'],
    ['check a.bdd --fast', 'There is no flag `--fast`'],
    ['check a.bdd --timeout', '`--timeout` needs a value'],
    ['check a.bdd --timeout -1', 'takes a number above 0, not `-1`'],
    ['check a.bdd --memory 2GB', 'takes a number above 0, not `2GB`'],
    ['check a.bdd --states=no', '`--states` takes no value'],
    ['check a.bdd --traces out --trace-format pdf', 'one of text, xml, vcd'],
    ['check a.bdd --trace-format xml', 'needs `--traces DIR`'],
    ['check a.bdd b.bdd --write-order x.ord', 'a single input'],
    ['check --write-order a.smv b.smv --overwrite', 'the name of a `.ord` file'],
    ['check a.ctl --partition best', 'takes one of auto, monolithic'],
    ['equiv a.aag b.aag --start-order up', 'takes one of auto, declared'],
    ['count a.cnf --reorder best', 'takes one of auto, none, sift'],
    ['check a.ctl --jobs 1.5', 'takes a whole number'],
    ['lsp a.bdd', 'takes no files'],
  ])('`%s` is told why', (call, complaint) => {
    expect(folderWith().run(call)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(complaint) });
  });

  it('still gets a JSON object for each input', () => {
    const { status, reports } = folderWith().json('check a.bdd b.ctl --timeout');
    expect(status).toBe(2);
    expect(reports.map((report) => [report.file, codesOf(report)])).toEqual([
      ['a.bdd', ['usage']],
      ['b.ctl', ['usage']],
    ]);
  });
});

describe('an input that cannot be read', () => {
  it('gets its own report, with a position and a code', () => {
    const { json } = folderWith({
      'folder.ctl/inside': '',
      'notes.txt': 'a & b',
      'picture.bdd': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0]),
      'huge.bdd': ' '.repeat(8 * 2 ** 20 + 1),
    });
    const { status, reports } = json('check missing.bdd folder.ctl notes.txt picture.bdd huge.bdd');
    expect(status).toBe(2);
    expect(reports.map(codesOf)).toEqual([
      ['unreadable-file'],
      ['unreadable-file'],
      ['unknown-file-type'],
      ['binary-file'],
      ['file-too-large'],
    ]);
    expect(reports[4].diagnostics[0]).toMatchObject({ line: 1, column: 1, message: expect.stringContaining('8 MB') });
  });
});
