import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { multiplierBench } from '../support/random-circuits.js';
import { codesOf, folderWith, ROOT } from './command.js';

const example = (name) => readFileSync(join(ROOT, 'examples', name), 'utf8');
const TURNSTILE = example('turnstile.bench');
const HALF_ADDER = 'INPUT(a)\nINPUT(b)\nOUTPUT(sum)\nOUTPUT(carry)\nsum = XOR(a, b)\ncarry = AND(a, b)\n';

it('counts each input, and reports a malformed one by its line', () => {
  const { json } = folderWith({ 'h.BENCH': HALF_ADDER, 'f.cnf': 'p cnf 70 1\n1 2 0\n', 'bad.cnf': 'p cnf 1 1\n2 0\n' });
  expect(json('count h.BENCH f.cnf bad.cnf')).toMatchObject({
    status: 2,
    reports: [
      {
        counts: [
          { name: 'sum', count: '2', variables: 2 },
          { name: 'carry', count: '1', variables: 2 },
        ],
      },
      { counts: [{ name: 'formula', count: String(3n << 68n), variables: 70 }] },
      { diagnostics: [{ code: 'literal-out-of-range', line: 2, column: 1 }] },
    ],
  });
});

describe('size', () => {
  it('writes an order that gives the same size again, even with spaces in its names', () => {
    const { json } = folderWith({ 'f.cnf': 'c 1 red lamp\nc 2 C#\np cnf 4 2\n1 3 0\n2 4 0\n' });
    const [sifted] = json('size f.cnf --reorder sift --write-order f.ord').reports;
    expect(sifted).toMatchObject({ nodes: 4, stored: 5 });
    expect(json('size f.cnf --order f.ord').reports).toEqual([sifted]);
  });

  it('ends a search for the best order at the time limit, with what it has found', () => {
    const { status, reports } = folderWith({ 'm.bench': multiplierBench(7) }).json(
      'size m.bench --reorder best --timeout 5',
    );
    expect([status, reports[0].verdict, reports[0].order.length]).toEqual([0, undefined, 14]);
  });
});

describe('equiv', () => {
  const files = {
    'a.bench': TURNSTILE,
    'b.blif': example('turnstile-lamps.blif'),
    'c.bench': TURNSTILE.replace(/^stay = .*/m, 'stay = NOT(coin)'),
  };

  it('proves the two turnstiles of the examples', () => {
    expect(folderWith(files).json('equiv a.bench b.blif')).toMatchObject({
      status: 0,
      reports: [{ verdict: 'holds' }],
    });
  });

  it('gives a shortest run, with inputs for its last state', () => {
    const folder = folderWith(files);
    const { status, reports } = folder.json('equiv c.bench b.blif --traces out');
    const { trace, differing, traceFile } = reports[0];
    expect([status, trace.states.length, trace.inputs.length]).toEqual([1, 4, 4]);
    expect(trace.states[0]).toEqual({
      'A.one': 'false',
      'A.two': 'false',
      'B.red': 'true',
      'B.amber': 'false',
      'B.open': 'false',
    });
    expect(differing[0].names).toEqual(['open', 'open']);
    expect(folder.read(traceFile)).toContain('B.amber');
  });

  it('tells people the outputs and the inputs', () => {
    const { stdout } = folderWith({ 'a.bench': HALF_ADDER, 'b.bench': HALF_ADDER.replace('XOR', 'OR') }).run(
      'equiv a.bench b.bench',
    );
    expect(stdout).toBe(
      'a.bench and b.bench: not equivalent\n  With a = true, b = true, `sum` is false in a.bench and true in b.bench.\n',
    );
  });

  it('points into the second file, and refuses to compare nothing', () => {
    const { json } = folderWith({ 'a.bench': HALF_ADDER, 'b.bench': `${HALF_ADDER}INPUT(c)`, 'n.bench': 'INPUT(a)' });
    expect(json('equiv a.bench b.bench').reports[0].diagnostics).toMatchObject([
      { code: 'unpaired-ports', file: 'b.bench', line: 7 },
    ]);
    expect(codesOf(json('equiv n.bench n.bench').reports[0])).toContain('no-outputs');
  });
});

describe('check', () => {
  const results = (text) => folderWith({ 'm.aag': text }).json('check m.aag').reports[0].results;

  it('counts the states of a netlist', () => {
    expect(folderWith({ 't.bench': TURNSTILE }).json('check t.bench --states')).toMatchObject({
      status: 0,
      reports: [{ reachable: '3', results: [] }],
    });
  });

  it('ends the run to a bad state with the inputs that make it bad', () => {
    expect(results('aag 3 1 1 0 1 1\n2\n4 2\n6\n6 4 3\n')).toMatchObject([
      {
        kind: 'invariant',
        verdict: 'fails',
        line: 4,
        trace: { states: [{ l0: 'false' }, { l0: 'true' }], inputs: [{ i0: 'true' }, { i0: 'false' }] },
      },
    ]);
  });

  it('keeps to a constraint in the last step too', () => {
    expect(results('aag 1 1 0 0 0 2 1\n2\n2\n3\n3\n').map(({ verdict }) => verdict)).toEqual(['holds', 'fails']);
  });

  it('checks justice on fair runs alone', () => {
    // The latch stays high once the input has been high. Can it be low infinitely often?
    const sticky = (fairness) => `aag 3 1 1 0 1 0 0 1 ${fairness.length}\n2\n4 7\n1\n5\n${fairness.join('')}6 5 3\n`;
    expect(results(sticky([]))).toMatchObject([{ kind: 'ltl', verdict: 'fails', trace: { loop: expect.any(Number) } }]);
    expect(results(sticky(['2\n']))).toMatchObject([{ kind: 'ltl', verdict: 'holds' }]);
  });

  it.each([
    ['a fairness condition is never true', 'aag 1 1 0 0 0 0 0 1 1\n2\n1\n2\n0\n', []],
    ['a constraint ends every run', 'aag 1 0 1 0 0 0 1 1\n2 1\n3\n1\n1\n', ['deadlock']],
  ])('calls a justice property safe if %s', (_, text, warnings) => {
    const { status, reports } = folderWith({ 'm.aag': text }).json('check m.aag');
    expect(reports[0].results.map(({ verdict, vacuous }) => [verdict, vacuous])).toEqual([['holds', undefined]]);
    expect([status, codesOf(reports[0])]).toEqual([0, warnings]);
  });
});

describe('export', () => {
  it('writes a picture, and replaces it only when asked', () => {
    const { json, read } = folderWith({ 'h.bench': HALF_ADDER });
    expect(json('export h.bench').reports).toMatchObject([{ output: 'h.svg', nodes: 4 }]);
    expect(codesOf(json('export h.bench --of carry').reports[0])).toEqual(['file-exists']);
    expect(read('h.svg')).toContain('>sum</text>');
    expect(codesOf(json('export h.bench --of carry --max-nodes 1 --overwrite').reports[0])).toEqual([
      'diagram-cut-off',
    ]);
    expect(read('h.svg')).not.toContain('>sum</text>');
  });

  it('stores a definition, which the other verbs read', () => {
    const { json } = folderWith({
      'f.bdd': 'let odd = a xor b // last line',
      'x.bench': 'INPUT(b) INPUT(a) OUTPUT(odd) odd = XOR(a, b)',
    });
    expect(json('export f.bdd --of odd --output odd.dddmp').status).toBe(0);
    expect(json('equiv odd.dddmp x.bench').reports[0].verdict).toBe('holds');
    expect(codesOf(json('export f.bdd --of even').reports[0])).toEqual(['unknown-subject']);
  });
});
