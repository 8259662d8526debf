import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { drawn, explainRuns, sentenceOf } from './support.js';

/** It has one run: 0, 1, 2, 3, 2, 3… */
const COUNTER = `MODULE main
VAR n : 0..3;
DEFINE odd := n = 1 | n = 3; late := n >= 2;
ASSIGN
  init(n) := 0;
  next(n) := case
    n < 3 : n + 1;
    TRUE : 2;
  esac;
`;
const PRINTER = readFileSync('examples/shared-printer.ctl', 'utf8');

const runOf = (text: string) => explainRuns(text).runs.at(-1);

/** Each line that has notes, with them, and the text that is marked as taken. */
function inline(text: string, { notes, taken }) {
  const lineAt = (offset) => text.split('\n')[text.slice(0, offset).split('\n').length - 1].trim().replace(/\s+/g, ' ');
  return {
    notes: notes.map((note) => `${lineAt(note.offset)} ‖ ${note.text}`),
    taken: taken.map(({ start, end }) => text.slice(start, end).replace(/\s+/g, ' ')),
  };
}

test('a liveness failure opens where the request is made, and goes through definitions', () => {
  const { moment, rows, deciding } = runOf(`${COUNTER} SPEC AG (odd -> AF n = 0)`).ask();
  expect(moment).toBe('state 2');
  expect(drawn(rows)).toEqual([
    'FALSE AG (odd -> AF n = 0) -- `odd -> AF n = 0` is false in this state.',
    '  *FALSE odd -> AF n = 0',
    '    *TRUE odd := n = 1 | n = 3',
    '      *TRUE n = 1 {n=1}',
    '      ~FALSE n = 3 {n=1}',
    '    *FALSE AF n = 0 -- `n = 0` is false in every state from state 2 on, round the loop.',
    '      *FALSE n = 0 {n=1}',
  ]);
  expect(deciding).toEqual([{ variable: 'n', steps: [1, 2, 3] }]);
});

test.each([
  ['LTLSPEC G n < 3', 'state 4', '`n < 3` is false in state 4.'],
  ['LTLSPEC F G odd', 'state 3', '`G odd` is false in every state from state 1 on, round the loop.'],
  ['LTLSPEC n = 0 U late', 'state 2', '`n = 0` is false in state 2, and `late` has not been true by then.'],
  ['LTLSPEC late V n < 2', 'state 3', '`n < 2` is false in state 3, and `late` is false until then.'],
  ['LTLSPEC F [3, 6] n = 1', 'state 1', '`n = 1` is false in every state from state 4 on, round the loop.'],
  ['LTLSPEC F [3, 4] n = 1', 'state 1', '`n = 1` is false in every state from state 4 to state 3, round the loop.'],
  ['LTLSPEC F [2, 9] n = 1', 'state 1', '`n = 1` is false in every state from state 3 on, round the loop.'],
  [
    'LTLSPEC n = 0 U [2, 3] odd',
    'state 1',
    '`n = 0` is false in state 2, and `odd` has not been true within the bounds by then.',
  ],
  ['SPEC AX late', 'state 1', '`late` is false in state 2.'],
  ['SPEC ABG 1..3 n < 3', 'state 1', '`n < 3` is false in state 4.'],
  ['LTLSPEC Y odd', 'state 1', 'The run does not reach back so far.'],
  ['SPEC AG AX n < 3', 'state 3', '`AX n < 3` is false in state 3.'],
  ['SPEC EF (odd & n = 2)', 'state 1', 'On every path from here, `odd & n = 2` stays false.'],
  ['SPEC E [!late U n = 2]', 'state 3', '`n = 2` is true in state 3, and `!late` is true until then.'],
  ['FAIRNESS odd SPEC EX late', 'state 1', 'On every fair path from here, `late` is false in the next state.'],
])('%s opens at %s, and says of the first state: %s', (property, moment, sentence) => {
  const { ask } = runOf(COUNTER + property);
  expect([ask().moment, sentenceOf(ask({ time: 0 }).rows[0].sentence)]).toEqual([moment, sentence]);
});

test('a CTL operator has the value of its state, whatever this run does next', () => {
  const text = 'KRIPKE INIT a; a {} -> a, b; b {goal} -> b; SPEC EF goal -> AF goal';
  expect(drawn(runOf(text).ask().rows).filter((row) => row.includes('F goal --'))).toEqual([
    '  *TRUE EF goal -- `goal` is true in state 2.',
    '  *FALSE AF goal -- On some path from here, `goal` stays false. This run does not show it.',
  ]);
});

test('states are labelled only where the run settles nothing, and if that is too costly the value is left open', () => {
  const { checker, runs } = explainRuns(`${COUNTER} SPEC AG n < 3 SPEC AG (n = 1 -> EF n = 0)`);
  const label = vi.spyOn(checker, 'label').mockReturnValue(new Map());
  const values = runs[0].trace.states.map((_, time) => runs[0].ask({ time }).rows[0].value);
  expect([values, label.mock.calls]).toEqual([['FALSE', 'FALSE', 'FALSE', 'FALSE'], []]);
  expect(drawn(runs[1].ask({ time: 1 }).rows)).toContain(
    '    ? EF n = 0 -- This run does not settle it, and the other paths are too costly to follow.',
  );
  expect(label).toHaveBeenCalledOnce();
});

test('an operator that looks back tells the rounds of the loop apart', () => {
  const { ask } = runOf(`${COUNTER} LTLSPEC G (n = 2 -> Y n = 1)`);
  expect(ask()).toMatchObject({ moment: 'state 3, round 2', time: 4, step: 2 });
  expect(drawn(ask().rows)).toContain('    *FALSE Y n = 1 -- `n = 1` is false in state 4.');
  expect(ask({ time: 2 }).rows[1].value).toBe('TRUE');
  expect(ask({ time: 6 }).time).toBe(4);
});

test('away from the start, a remark leads back to where the property is judged', () => {
  const { rows, remark } = runOf(`${COUNTER} LTLSPEC n = 0 -> G n < 3`).ask();
  expect([rows[0].value, sentenceOf(remark), remark[1].time]).toEqual([
    'TRUE',
    'The verdict is that of state 1, where it is false.',
    0,
  ]);
});

test('an invariant on steps opens at the step, and marks inputs and the next state', () => {
  const text = `MODULE main IVAR go : boolean; VAR on : boolean; idle : boolean; DEFINE dark := !on & TRUE;
    ASSIGN init(on) := FALSE; next(on) := go; INVARSPEC go -> next(dark)`;
  const { rows, deciding, time } = runOf(text).ask();
  expect([time, ...drawn(rows).slice(2, 5)]).toEqual([
    0,
    '  *FALSE next(dark) := next(!on & TRUE)',
    '    *FALSE next(!on)',
    '      *TRUE next(on)',
  ]);
  expect(deciding).toEqual([
    { variable: 'go', steps: [0] },
    { variable: 'on', steps: [1] },
  ]);
});

test('the source shows the values, the arm that fired and the one that fires next', () => {
  const text = `${COUNTER} LTLSPEC G n < 3`;
  expect(inline(text, runOf(text).ask().annotations)).toEqual({
    notes: [
      'VAR n : 0..3; ‖ n = 3',
      'DEFINE odd := n = 1 | n = 3; late := n >= 2; ‖ odd = TRUE',
      'DEFINE odd := n = 1 | n = 3; late := n >= 2; ‖ late = TRUE',
      'next(n) := case ‖ next(n) = 2',
      'n < 3 : n + 1; ‖ ◀ fired',
      'TRUE : 2; ‖ ◀ fires next',
    ],
    taken: ['n < 3 : n + 1'],
  });
});

test('only the process that moves fires an arm', () => {
  const { notes } = inline(PRINTER, runOf(PRINTER).ask({ time: 1 }).annotations);
  expect(notes.filter((note) => note.startsWith('at '))).toEqual([
    'at : {working, queued, printing}; ‖ ann.at = queued',
    'at = working : {working, queued}; ‖ ◀ ann: fired',
    'at : {working, queued, printing}; ‖ bob.at = working',
    'at = working : {working, queued}; ‖ ◀ bob: fires next',
  ]);
});

test('a property of a module is explained in its own instance, through the arguments', () => {
  const text = `MODULE cell(allowed)\nVAR on : boolean;\nASSIGN on := TRUE;\nINVARSPEC on -> allowed
    MODULE main\nVAR k : 0..1; p : cell(TRUE); q : cell(k = 1 & p.on);`;
  const { rows, annotations } = runOf(text).ask();
  expect(drawn(rows).slice(1, 4)).toEqual([
    '  *TRUE on {q.on=TRUE}',
    '  *FALSE allowed := k = 1 & p.on',
    '    *FALSE k = 1 {k=0}',
  ]);
  const texts = annotations.notes.map((note) => note.text);
  expect(new Set(texts)).toEqual(new Set(['k = 0', 'q.allowed = FALSE', 'q.on = TRUE', '1 other instance not shown']));
});

test('a recorded run that the model does not allow opens at the rule that it breaks', () => {
  const text = `${COUNTER}TRACE skips STATE n = 0; STATE n = 1; STATE n = 3;`;
  const { rows, step, annotations } = runOf(text).ask();
  expect([rows, step]).toEqual([[], 1]);
  expect(inline(text, annotations).notes).toContain('next(n) := case ‖ ✗ the run breaks this');
});

test('a run into a deadlock opens at its end, and what depends on an open value is open', () => {
  const text =
    'MODULE main VAR n : 0..1; m : array 0..1 of boolean; DEFINE d := m[0] | n = 1; INIT n = 0 TRANS next(n) > n';
  const { checker, asker } = explainRuns(text);
  const [{ trace, span }] = checker.findings();
  const ask = asker('deadlock', { ...trace, states: trace.states.map(([n]) => [n, '?', 'TRUE']) }, span.start);
  const notesAt = (time?) => ask({ time }).annotations.notes.map((note) => note.text);
  expect(notesAt()).toEqual(['n = 1', 'm = [?, TRUE]', 'd = TRUE']);
  expect(notesAt(0)).toEqual(['n = 0', 'm = [?, TRUE]', 'd = ?']);
});

test('a run is sent once, and asked for again when it is not known', () => {
  const { ask } = runOf(`${COUNTER} INVARSPEC n < 3`);
  expect([{ trace: undefined }, {}, { trace: undefined }].map((params) => ask(params).knowsRun)).toEqual([
    false,
    true,
    true,
  ]);
});

test('a long chain of definitions, each used twice, is walked once and opens only so far', () => {
  const chain = Array.from({ length: 3000 }, (_, i) => `d${i + 1} := d${i} | d${i};`).join('\n');
  const { rows, deciding } = runOf(`MODULE main VAR d0 : boolean; DEFINE ${chain} INVARSPEC d3000`).ask();
  expect(deciding).toEqual([{ variable: 'd0', steps: [0] }]);
  expect(rows.length).toBeLessThan(100);
});

test('a run of a `KRIPKE` has the labels of its states, and the source shows the state and the edge into it', () => {
  const text = 'KRIPKE INIT a;\na {} -> b;\nb {p, q} -> c;\nc {q} -> c;\nSPEC AG (q -> p)';
  const { trace, ask } = runOf(text);
  expect(trace.labels).toEqual([[], ['p', 'q'], ['q']]);
  const { annotations } = ask();
  expect(inline(text, annotations).notes).toEqual(['c {q} -> c; ‖ ◀ here']);
  expect(annotations.taken.map(({ start }) => start)).toEqual([text.indexOf('c;'), text.indexOf('c {')]);
});
