import { join, posix, win32 } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseStringPromise } from 'xml2js';
import { artifactAt } from '../../server/src/cli/ci/sarif.js';
import { folderWith } from './command.js';

const FILES = {
  'laws.bdd': 'check valid a | !a\ncheck valid a -> b\ncount a\ncheck valid a | !a\n',
  'in sub/stuck.ctl':
    'MODULE main VAR n : 0..1; INIT n = 0 TRANS n = 0 & next(n) = 1\nINVARSPEC n = 0\nPSLSPEC always n = 0;',
  'typo.bdd': 'var speed\ncheck valid sped',
};
const gate = (kind, input = 'a') => `INPUT(${input})\nOUTPUT(z)\nz = ${kind}(${input})\n`;

/** Each test as its name and how it ended. */
const testsOf = ({ testcase = [] }) =>
  testcase.map(({ $, ...children }) => [$.name, ...Object.entries(children).map(([tag, [one]]) => one.$?.type ?? tag)]);
const placeOf = ({ locations: [{ physicalLocation }] }) =>
  `${physicalLocation.artifactLocation.uri}:${Object.values(physicalLocation.region)}`;

describe('reports for CI', () => {
  it('cover every input, and change neither the text nor the exit code', async () => {
    const { run, read } = folderWith(FILES);
    const call = 'check laws.bdd */*.ctl typo.bdd gone.bdd';
    expect(run(`${call} --junit out/r.xml --sarif out/r.sarif`)).toEqual(run(call));

    const { testsuites } = await parseStringPromise(read('out/r.xml'));
    expect(testsuites.$).toMatchObject({ tests: '8', failures: '2', errors: '2' });
    expect(testsuites.testsuite.map(testsOf)).toEqual([
      [
        ['valid a | !a', 'system-out'],
        ['valid a -> b', 'fails'],
        ['count a', 'system-out'],
        ['valid a | !a (2)', 'system-out'],
      ],
      [
        ['invariant n = 0', 'fails'],
        ['always n = 0', 'unsupported'],
      ],
      [['unknown-name', 'unknown-name']],
      [['unreadable-file', 'unreadable-file']],
    ]);
    const model = testsuites.testsuite[1];
    expect(model.$).toMatchObject({ name: join('in sub', 'stuck.ctl'), tests: '2', failures: '1', skipped: '1' });
    expect(model.testcase[0].failure[0]._).toMatch(/stuck.ctl:2:1: [^]*\n +state 2 +n = 1/);
    expect(model['system-err'][0]).toContain('deadlock');

    const [{ results, tool }] = JSON.parse(read('out/r.sarif')).runs;
    expect(results.map((result) => [result.ruleId, result.level, placeOf(result)])).toEqual([
      ['fails', 'error', 'laws.bdd:2,1,2,19'],
      ['fails', 'error', 'in%20sub/stuck.ctl:2,1,2,16'],
      ['unsupported', 'warning', 'in%20sub/stuck.ctl:3,1,3,22'],
      ['deadlock', 'warning', expect.stringContaining('stuck.ctl:1,')],
      ['unknown-name', 'error', 'typo.bdd:2,13,2,17'],
      ['unreadable-file', 'error', 'gone.bdd:1,1,1,1'],
    ]);
    for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
    expect(results[0].message.text).toContain('a = true, b = false');
    expect(results[4].fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toBe('speed');
  });

  it.each([
    ['check empty.ctl', 1, { failures: '2', errors: '0' }],
    ['check laws.bdd --timeout 0.001', 3, { failures: '0', errors: '1' }],
    ['equiv not.bench buf.bench', 1, { failures: '1', errors: '0' }],
    ['equiv not.bench not.bench', 0, { tests: '1', failures: '0', errors: '0' }],
  ])('agree with the exit code of `%s`', async (call, status, totals) => {
    const files = { 'empty.ctl': 'MODULE main VAR p : boolean; INIT FALSE SPEC p', ...FILES };
    const { run, read } = folderWith({ ...files, 'not.bench': gate('NOT'), 'buf.bench': gate('BUF') });
    const printed = run(`${call} --junit - --sarif r.sarif`, { FORCE_COLOR: '1' });
    expect(printed.status).toBe(status);
    expect((await parseStringPromise(printed.stdout)).testsuites.$).toMatchObject(totals);
    expect(JSON.parse(read('r.sarif')).runs[0].results).toHaveLength(Number(totals.failures) + Number(totals.errors));
  });

  it("keep a user's names as text", async () => {
    const name = `</failure>]]>&amp;"'{0}[x](y)\x1b\u202e\uffff`;
    const blif = (value) => `.model m\n.inputs ${name}\n.outputs z\n.names ${name} z\n${value} 1\n.end\n`;
    const { run, read } = folderWith({ 'a&b.blif': blif(0), 'b.blif': blif(1) });
    expect(run('equiv a&b.blif b.blif --junit r.xml --sarif r.sarif').status).toBe(1);
    for (const report of ['r.xml', 'r.sarif']) expect(read(report)).not.toMatch(/(?!\n)[\p{Cc}\p{Bidi_Control}]/u);
    const [suite] = (await parseStringPromise(read('r.xml'))).testsuites.testsuite;
    expect(suite.$.name).toBe('a&b.blif');
    expect(suite.testcase[0].failure[0]._).toContain(`</failure>]]>&amp;"'{0}[x](y)\ufffd\ufffd\ufffd`);
    expect(JSON.parse(read('r.sarif')).runs[0].results[0].message.text).toContain('{{0}}[x] (y)');
  });

  it('replace no file unasked, and no input at all', () => {
    const { run, read } = folderWith({ ...FILES, 'r.xml': 'mine' });
    const refusal = (words) => ({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
    expect(run('check laws.bdd --junit r.xml')).toEqual(refusal('Add `--overwrite`'));
    expect(run('check --junit typo.bdd laws.bdd --overwrite')).toEqual(refusal('a report to write'));
    expect(run('check laws.bdd --junit r --sarif ./r')).toEqual(refusal('the same place'));
    expect(run('check laws.bdd --sarif - --json').stderr).toContain('cannot both print');
    expect(run('check laws.bdd --sarif r.xml/r')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('r.xml'),
    });
    expect([read('r.xml'), read('typo.bdd')]).toEqual(['mine', FILES['typo.bdd']]);
    expect(run('check laws.bdd --junit r.xml --overwrite').status).toBe(1);
    expect(read('r.xml')).toContain('<testsuites');
  });

  it.each([
    [win32, 'C:\\repo', 'models\\a #1.ctl', 'models/a%20%231.ctl'],
    [win32, 'C:\\repo', 'c:/repo/x/../a.ctl', 'a.ctl'],
    [win32, 'C:\\repo', 'D:\\a.ctl', 'file:///D:/a.ctl'],
    [win32, 'C:\\repo', '\\\\server\\share\\a.ctl', 'file://server/share/a.ctl'],
    [posix, '/repo', '..a\\b.ctl', '..a%5Cb.ctl'],
    [posix, '/repo', '../a.ctl', 'file:///a.ctl'],
  ])('name files by URI (%#)', (paths, folder, path, uri) => {
    expect(artifactAt(path, folder, paths).uri).toBe(uri);
  });
});
