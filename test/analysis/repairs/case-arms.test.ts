import { expect, test } from 'vitest';
import { modelOf } from '../../language/ctl/support.js';
import { ExplicitModel } from '../../support/explicit-model.js';
import { Random, seeds } from '../../support/random.js';
import { errorsOf, isOnlyInsertions, repairsOfError } from './support.js';

const HEAD = 'MODULE main VAR p : boolean; q : boolean; n : 1..3; c : {red, green}; w : word[2];\n';
const armsFor = (text: string) => repairsOfError('main.ctl', HEAD + text);

test.each([
  ['ASSIGN next(c) := case p : red; esac;', ['c', 'red']],
  ['ASSIGN next(q) := case p : !q; esac;', ['q', 'FALSE', 'TRUE']],
  ['ASSIGN next(n) := case n < 3 : n + 1; p : 2; esac;', ['n', '2']],
  ['ASSIGN next(n) := case p : case q : 1; esac; TRUE : 2; esac;', ['n', '1']],
  ['ASSIGN init(n) := case p : {1, 2}; esac;', ['{1, 2}']],
  ['ASSIGN w := case p : 0ud2_1; esac;', ['0ud2_1']],
  ['DEFINE d := case p : 2; esac; INVARSPEC d < 3', ['0']],
  ['DEFINE d := case p : 2; esac; INVARSPEC 6 / d = 3', ['2']],
  ['TRANS case p : next(q); esac', ['TRUE', 'FALSE']],
  ['TRANS case p : q; esac & case q : p; esac', ['TRUE', 'FALSE']],
  ['VAR m : part(p); MODULE part(go) VAR x : 0..1; ASSIGN next(x) := case go : 1; esac;', ['x', '0']],
])('%s gets %j', async (text, values) => {
  expect((await armsFor(text)).map(({ title }) => title)).toEqual(values.map((v) => `Add the arm \`TRUE : ${v};\``));
});

test.each([
  ['case p : 1;‸ esac', ' TRUE : n;'],
  ['case\n    p : 1; -- esac;‸\n    -- more\n  esac', '\n    TRUE : n;'],
  ['case\r\n\t(p & q) : 1;\r\n\tq       : 2;‸\r\nesac', '\n\tTRUE    : n;'],
  ['\n  case p: 1;‸\n  esac', '\n       TRUE: n;'],
])('the arm is laid out as the others in %j', async (marked, arm) => {
  const statement = (text) => `ASSIGN next(n) := ${text};`;
  const [{ text }] = await armsFor(statement(marked.replace('‸', '')));
  expect(text).toBe(HEAD + statement(marked.replace('‸', arm)));
});

test.each(seeds(8))('each arm closes the gap, and leaves the other steps as they were, seed %i', async (seed) => {
  const random = new Random(seed);
  const arms = random.list(1, 3, () => `p & ${random.pick(['q', '!q', 'n = 2'])} : ${random.pick([1, 3, '4 - n'])};`);
  const text = `MODULE main VAR p : boolean; q : boolean; n : 1..3; ASSIGN next(n) := case ${arms.join('\n')} esac;`;
  const stepsOf = (text) => new ExplicitModel(modelOf(text).system).steps.map(({ from, to }) => [from, to]);
  const fixes = await repairsOfError('main.ctl', text);
  expect(fixes).toHaveLength(2);
  for (const fix of fixes) {
    expect([errorsOf('main.ctl', fix.text), isOnlyInsertions(fix)]).toEqual([[], true]);
    // Each of the 12 states has one next value of `n`, and any of `p` and `q`.
    expect(stepsOf(fix.text)).toHaveLength(12 * 4);
    expect(stepsOf(fix.text)).toEqual(expect.arrayContaining(stepsOf(text)));
  }
});
