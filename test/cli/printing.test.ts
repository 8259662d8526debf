import { describe, expect, it } from 'vitest';
import { exitCodeOf, gravest } from '../../server/src/cli/exit-code.js';
import { JsonPrinter } from '../../server/src/cli/printing/json-printer.js';
import { Sources } from '../../server/src/cli/sources.js';
import { Terminal } from '../../server/src/cli/terminal.js';
import { TextPrinter } from '../../server/src/cli/printing/text-printer.js';

const EMPTY = { problems: [], questions: [], results: [] };

function screen({ isTTY = false, environment = {} } = {}) {
  const written = [];
  const stream = { isTTY, columns: 40, write: (text) => written.push(text), on: () => undefined };
  return { terminal: new Terminal(stream as never, stream as never, environment), text: () => written.join('') };
}

function print(text, report, { Printer = TextPrinter, ...options } = {}) {
  const { terminal, text: printed } = screen(options);
  const sources = new Sources('a.ctl');
  sources.add({ path: 'a.ctl', text });
  new Printer(terminal, sources).finish({ ...EMPTY, ...report });
  return printed();
}

function problemAt(text, word, more = {}) {
  const span = { start: text.indexOf(word), end: text.indexOf(word) + word.length };
  return { severity: 'error', code: 'odd', message: `\`${word}\` is odd.`, span, ...more };
}

const printProblem = (text, word, options = {}) => print(text, { problems: [problemAt(text, word)] }, options);

describe('a problem', () => {
  it('has its position, its line and carets, whatever the line ends', () => {
    expect(printProblem('one\rtwo\r\n\tx & oops\n', 'oops')).toBe(`a.ctl:3:6: error: \`oops\` is odd. [odd]
  3 |  x & oops
    |      ^^^^
a.ctl: nothing checked, 1 error
`);
  });

  it('keeps the carets under wide characters', () => {
    expect(printProblem('甲 & 乙丙', '乙丙')).toContain('  1 | 甲 & 乙丙\n    |      ^^^^\n');
  });

  it('shows only the neighbourhood in a long line', () => {
    const [, source, carets] = printProblem(`${'a & '.repeat(999)}oops${' & b'.repeat(999)}`, 'oops').split('\n');
    expect(source.length).toBeLessThan(200);
    expect(carets.indexOf('^^^^')).toBe(source.indexOf('oops'));
  });

  it.each([TextPrinter, JsonPrinter])('never passes on a control character', (Printer) => {
    const word = '\x1b[2J\x07\x9b\u202e';
    expect(printProblem(`a ${word}`, word, { Printer }).replaceAll('\n', '')).toMatch(/^[^\p{C}]*\[2J[^\p{C}]*$/u);
  });
});

describe('a trace', () => {
  const trace = {
    stateVariables: ['first_valve', 'second_valve'].map((name) => ({ name, sort: 'symbolic' })),
    inputVariables: [{ name: 'go', sort: 'boolean' }],
    states: [
      ['shut', 'shut'],
      ['open', 'shut'],
      ['open', 'shut'],
    ],
    inputs: [['TRUE'], ['TRUE'], ['FALSE']],
    loop: 1,
  };
  const question = { kind: 'ctl', instance: 'plant', text: 'AF p', span: { start: 0, end: 9 } };
  const report = { results: [{ ...question, verdict: 'fails', summary: 'fails', explanation: 'Never.', trace }] };

  it('shows changes only, wraps them, and marks the loop', () => {
    expect(print('SPEC AF p', report)).toBe(`a.ctl:1:1: AF p (in plant): fails
  1 | SPEC AF p
    | ^^^^^^^^^
  Never.
    state 1  first_valve = shut,
             second_valve = shut
      input  go = TRUE
  ┌ state 2  first_valve = open
  │ state 3  (no change)
  │   input  go = FALSE
  └ back to state 2, for ever
a.ctl: 1 fails
`);
  });

  it('is given in full in JSON', () => {
    expect(JSON.parse(print('SPEC AF p', report, { Printer: JsonPrinter })).results[0].trace).toEqual({
      states: trace.states.map(([first_valve, second_valve]) => ({ first_valve, second_valve })),
      inputs: [{ go: 'TRUE' }, { go: 'TRUE' }, { go: 'FALSE' }],
      loop: 1,
    });
  });
});

describe('the terminal', () => {
  it.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [false, { FORCE_COLOR: '1' }, true],
  ])('being one: %s, with %j, has colour: %s', (isTTY, environment, coloured) => {
    expect(printProblem('oops', 'oops', { isTTY, environment }).includes('\x1b[31merror')).toBe(coloured);
  });

  it.each([
    [true, '\rworking\x1b[K\r\x1b[Kdone\n'],
    [false, 'done\n'],
  ])('being one: %s, wipes its status before it prints', (isTTY, expected) => {
    const { terminal, text } = screen({ isTTY });
    terminal.showStatus('working');
    terminal.print(['done']);
    expect(text()).toBe(expected);
  });
});

describe('the exit code', () => {
  const error = (code) => ({ severity: 'error', code });
  it.each([
    [0, { results: [{ verdict: 'holds' }, { value: '3' }], problems: [{ severity: 'warning' }] }],
    [1, { results: [{ verdict: 'undecided' }, { verdict: 'fails' }] }],
    [1, { results: [{ verdict: 'holds', vacuous: true }] }],
    [1, { problems: [error('no-fair-path')] }],
    [2, { results: [{ verdict: 'fails' }], problems: [error('internal-error')] }],
    [3, { results: [{ verdict: 'unsupported' }] }],
    [3, { undecided: 'Time ran out.' }],
  ])('is %i for %j', (code, report) => {
    expect(exitCodeOf({ ...EMPTY, ...report } as never)).toBe(code);
  });

  it('is the first that applies to any input', () => {
    expect([gravest([0, 3]), gravest([3, 1, 0]), gravest([1, 2, 3])]).toEqual([3, 1, 2]);
  });
});
