import { describe, expect, test } from 'vitest';
import { randomModelText } from '../../support/random-model-text.js';
import { Random, seeds } from '../../support/random.js';
import { errorsOf, isOnlyInsertions, repairsOfError } from './support.js';

/** Each fix must leave no error, and only a spelling may replace text. */
async function titlesFor(path: string, text: string) {
  const fixes = await repairsOfError(path, text);
  for (const fix of fixes) expect(isOnlyInsertions(fix), fix.title).toBe(!fix.title.startsWith('Change'));
  return fixes.map(({ title }) => title);
}

describe('.bdd', () => {
  test.each([
    ['var rain, wet\nrain -> wett', ['Change to `wet`', 'Declare `wett`']],
    ['var rain, wet: 0..3\nrain -> wett', ['Declare `wett`']],
    ['var a\ncheck sat a & level > 5', ['Declare `level: 0..6`']],
    ['var n: 2..9\ncheck sat n = other + 1', ['Declare `other: 2..9`']],
    ['var a\ncheck sat all i in 1..4: grid[i][0]', ['Declare `grid[1..4][0..1]`']],
    ['var a\ncheck sat light = red | light = blue', ['Declare `light: {red, blue}`']],
    ['var c: {red, green}\ncheck sat c = amber', ['Add `amber` to the values of `c`', 'Declare `amber: {red, green}`']],
    ['var a\ncheck valid a | True', ['Change to `true`']],
    ['exacly(1, a)', ['Change to `exactly`']],
  ])('%j gets %j', async (text, titles) => {
    expect(await titlesFor('main.bdd', text)).toEqual(titles);
    for (const fix of await repairsOfError('main.bdd', text)) expect(errorsOf('main.bdd', fix.text)).toEqual([]);
  });

  test('a declaration goes before the comment, and another error does not prevent it', async () => {
    const [fix] = await repairsOfError('main.bdd', 'var a // first\na & second\na | third');
    expect(fix.text).toBe('var a, second // first\na & second\na | third');
  });
});

describe('.ctl', () => {
  const HEAD = 'MODULE main\nVAR\n  ready : boolean;\n  light : {red, green}; -- lamp\n';

  test.each([
    ['SPEC AG redy', ['Change to `ready`', 'Declare `redy : boolean`']],
    [
      'SPEC AG light = gren',
      ['Change to `green`', 'Add `gren` to the values of `light`', 'Declare `gren : {red, green}`'],
    ],
    ['ASSIGN init(ticks) := 0; next(ticks) := (ticks + 1) mod 5;', ['Declare `ticks : 0..4`']],
    ['ASSIGN init(mode) := idle; next(mode) := ready ? busy : idle;', ['Declare `mode : {idle, busy}`']],
    ['INVARSPEC bus = 0ud4_3', ['Declare `bus : unsigned word[4]`']],
    ['INVARSPEC flags[0] | flags[2]', ['Declare `flags : array 0..2 of boolean`']],
    ['VAR p : part; SPEC p.started MODULE part', ['Declare `started : boolean`']],
    ['ASSIGN init(ready) := false;', ['Change to `FALSE`']],
    ['VAR p : prat; MODULE part', ['Change to `part`']],
    ['VAR p : prat; MODULE part(x)', []],
  ])('%j gets %j', async (text, titles) => {
    expect(await titlesFor('main.ctl', HEAD + text)).toEqual(titles);
    for (const fix of await repairsOfError('main.ctl', HEAD + text)) expect(errorsOf('main.ctl', fix.text)).toEqual([]);
  });

  test('a declaration goes below the last, and its comment', async () => {
    const [fix] = await repairsOfError('main.ctl', `${HEAD}SPEC AG other`);
    expect(fix.text).toBe(`${HEAD}  other : boolean;\nSPEC AG other`);
  });

  test('a KRIPKE gets a state', async () => {
    const [fix] = await repairsOfError('main.ctl', 'KRIPKE\n  start {p} -> finish; -- go\nSPEC p');
    expect(fix.text).toBe('KRIPKE\n  start {p} -> finish; -- go\n  finish {} -> finish;\nSPEC p');
  });

  test.each(seeds(Number(process.env.SEEDS ?? 10)))('a slip in random model %i can be undone', async (seed) => {
    const random = new Random(seed);
    const text = randomModelText(random, { mostStates: 12 }).replace(/\bv0\b/g, 'first');
    // An argument is looked up only if its parameter is used.
    const { index } = random.pick([...text.matchAll(/(?<!VAR |part\(.*)\bfirst\b/g)]);
    const fixes = await repairsOfError('main.ctl', `${text.slice(0, index)}frist${text.slice(index + 5)}`);
    expect(fixes[0].text).toBe(text);
    for (const fix of fixes) expect(errorsOf('main.ctl', fix.text), fix.text).toEqual([]);
  });
});
