import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { codesOf, COMMAND, folderWith } from './command.js';

const FORMULAS = 'var a, b, c\ncheck valid a | !a\ncheck a & b == a\ncount a | b | c\n';
const COUNTER = `MODULE main
IVAR tick : boolean;
VAR n : 0..3; odd : boolean;
ASSIGN init(n) := 0; next(n) := tick ? (n + 1) mod 4 : n; odd := n mod 2 = 1;
SPEC AG EF n = 0
INVARSPEC NAME small := n < 2
`;
/** In this order the diagram has 2^60 nodes. */
const EXPLOSIVE = 'var x[1..60], y[1..60]\ncount x[1]\nsize all i in 1..60: x[i] <-> y[i]\ncount y[1]\n';

const outcomes = (report) => report.results.map(({ verdict, value }) => verdict ?? value);

describe('cofactor check', () => {
  it('reports on formulas', () => {
    const { status, reports } = folderWith({ 'a.bdd': FORMULAS }).json('check a.bdd');
    expect(status).toBe(1);
    expect(reports).toMatchObject([
      {
        file: 'a.bdd',
        diagnostics: [],
        results: [
          { kind: 'valid', line: 2, column: 1, text: 'a | !a', verdict: 'holds' },
          { kind: 'equivalence', line: 3, verdict: 'fails', assignment: { a: 'true', b: 'false' } },
          { kind: 'count', line: 4, value: '7' },
        ],
      },
    ]);
  });

  it('reports on a model, and counts its states when asked', () => {
    const { json } = folderWith({ 'a.smv': COUNTER });
    const states = [
      { n: '0', odd: 'FALSE' },
      { n: '1', odd: 'TRUE' },
      { n: '2', odd: 'FALSE' },
    ];
    expect(json('check a.smv --states').reports[0]).toMatchObject({
      results: [
        { kind: 'ctl', instance: 'main', line: 5, verdict: 'holds' },
        { kind: 'invariant', name: 'small', verdict: 'fails', trace: { states } },
      ],
      reachable: '4',
      deadlock: false,
    });
    expect(Object.keys(json('check a.smv').reports[0])).toEqual(['file', 'results', 'diagnostics']);
  });

  it('reads files as they are saved, under any case of extension', () => {
    const { reports } = folderWith({
      'WIDE.SMV': Buffer.from(`\ufeff${COUNTER.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'old.Ctl': Buffer.from(COUNTER.replaceAll('\n', ' -- \xe9t\xe9\r'), 'latin1'),
    }).json('check WIDE.SMV old.Ctl');
    const found = reports.map(({ results }) => results.map(({ line, verdict }) => `${line} ${verdict}`).join());
    expect(found).toEqual(['5 holds,6 fails', '5 holds,6 fails']);
  });

  it('goes on after an input that cannot be checked', () => {
    const { status, reports } = folderWith({ 'bad.bdd': 'count a\ncount (b', 'a.bdd': 'count a' }).json(
      'check bad.bdd a.bdd',
    );
    expect(status).toBe(2);
    expect(reports).toMatchObject([{ results: [], diagnostics: [{ line: 2 }] }, { results: [{ value: '1' }] }]);
  });

  it.each([
    [0, 'SPEC AG (x | !x)'],
    [1, 'INIT x & !x SPEC AG x'],
    [2, 'ASSIGN next(x) := case x : FALSE; esac; SPEC AG x'],
    [3, 'PSLSPEC always x;'],
  ])('exits with %i for %s', (status, rest) => {
    expect(folderWith({ 'a.ctl': `MODULE main VAR x : boolean; ${rest}` }).run('check a.ctl')).toMatchObject({
      status,
      stderr: '',
    });
  });
});

describe('a run that cannot finish', () => {
  it('has one time limit for all its inputs', () => {
    const { status, reports } = folderWith({ 'big.bdd': EXPLOSIVE, 'a.bdd': FORMULAS }).json(
      'check big.bdd a.bdd --timeout 0.5',
    );
    expect(status).toBe(3);
    const undecided = { verdict: 'undecided', reason: expect.stringMatching(/^Time ran out/) };
    expect(reports).toMatchObject([undecided, undecided]);
  });

  it('gives up only the question that outgrows the memory', () => {
    const { status, reports } = folderWith({ 'big.bdd': EXPLOSIVE }).json('check big.bdd --memory 16');
    expect([status, reports[0].verdict, outcomes(reports[0])]).toEqual([3, 'undecided', ['1', 'undecided', '1']]);
    expect(reports[0].results[1].reason).toMatch(/outgrew 16 MB while .* diagram nodes/);
  });

  function start(files, ...words) {
    const child = spawn(process.execPath, [COMMAND, ...words], { cwd: folderWith(files).cwd });
    const heard = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) child[stream].on('data', (data) => (heard[stream] += data));
    return { child, ended: once(child, 'close').then(([status]) => ({ status, ...heard })) };
  }

  it.skipIf(process.platform === 'win32')('still reports when it is interrupted', async () => {
    const { child, ended } = start({ 'big.bdd': EXPLOSIVE }, 'check', 'big.bdd');
    child.stdout.once('data', () => child.kill('SIGINT'));
    expect(await ended).toEqual({ status: 3, stdout: expect.stringContaining('2 undecided, 1 value'), stderr: '' });
  });

  it('stops quietly when its reader has gone', async () => {
    const { child, ended } = start({ 'big.bdd': EXPLOSIVE }, 'check', 'big.bdd');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 3, stderr: '' });
  });
});

describe('order files', () => {
  it('are followed, with warnings that point into them, and written back', () => {
    const { json, read } = folderWith({ 'a.smv': COUNTER, 'in.ord': '-- top\nn.0\n  typo\nodd\nn.1\ntick\nodd\n' });
    const [report] = json('check a.smv --order in.ord --write-order out.ord').reports;
    expect(report.diagnostics).toMatchObject([
      { code: 'order-unknown-name', file: 'in.ord', line: 3, column: 3 },
      { code: 'order-repeated-name', file: 'in.ord', line: 7 },
    ]);
    expect(outcomes(report)).toEqual(['holds', 'fails']);
    expect(read('out.ord')).toBe('n.0\nodd\nn.1\ntick\n');
  });

  it('are never replaced unasked', () => {
    const { json, read } = folderWith({ 'a.bdd': FORMULAS, 'a.ord': 'mine' });
    expect(codesOf(json('check a.bdd --write-order a.ord').reports[0])).toEqual(['file-exists']);
    expect(read('a.ord')).toBe('mine');
    json('check a.bdd --write-order a.ord --overwrite');
    expect(read('a.ord')).toBe('a\nb\nc\n');
  });
});

describe('trace files', () => {
  it('are named after the input and the result', () => {
    const stuck = 'MODULE main VAR x : boolean; INIT x TRANS x';
    const { json, read, cwd } = folderWith({ 'a.smv': COUNTER, 'other/a.smv': COUNTER, 'b.ctl': stuck });
    const { reports } = json('check a.smv other/a.smv b.ctl --traces out/new --trace-format vcd');
    expect(readdirSync(join(cwd, 'out/new')).sort()).toEqual(['a-2.2.vcd', 'a.2.vcd', 'b.deadlock.vcd']);
    expect(read(reports[0].results[1].traceFile)).toMatch(/\$var wire 2 v0 n \[1:0][^]*#2\nb10 v0/);
  });

  it('are never replaced unasked, and the verdicts are still given', () => {
    const { json, read } = folderWith({ 'a.smv': COUNTER, 'out/a.2.txt': 'mine' });
    const { status, reports } = json('check a.smv --traces out');
    expect([status, codesOf(reports[0]), outcomes(reports[0])]).toEqual([2, ['file-exists'], ['holds', 'fails']]);
    expect(read('out/a.2.txt')).toBe('mine');
    json('check a.smv --traces out --overwrite');
    expect(read('out/a.2.txt')).toContain('-> State: 1.3 <-\n    n = 2\n');
  });

  it('say so when they cannot be written', () => {
    const { json } = folderWith({ 'a.smv': COUNTER, out: 'a file' });
    expect(codesOf(json('check a.smv --traces out').reports[0])).toEqual(['unwritable-file']);
  });
});

describe('cofactor lsp', () => {
  it('answers on standard output, and exits when its input closes', async () => {
    const server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio']);
    const params = { processId: null, rootUri: null, capabilities: {} };
    const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
    server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
    let heard = '';
    server.stdout.on('data', (data) => (heard += data).includes('capabilities') && server.stdin.end());
    await once(server, 'close');
    expect(heard).toMatch(/^Content-Length: \d+\r\n\r\n.*"hoverProvider"/);
  });
});

it('names the states of a KRIPKE that satisfy a formula, once', () => {
  const { run } = folderWith({ 'k.ctl': 'KRIPKE INIT s; s {} -> t; t {p} -> t; SPEC AF p SPEC AG p' });
  expect(run('check k.ctl').stdout.match(/satisfied in .*/g)).toEqual(['satisfied in s, t', 'satisfied in t']);
});
