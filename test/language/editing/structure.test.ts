import { expect, test } from 'vitest';
import { formulaDialect } from '../../../server/src/language/bdd/editing/dialect.js';
import { modelDialect } from '../../../server/src/language/ctl/editing/dialect.js';
import { relex } from '../../../server/src/language/editing/relexing.js';
import { NAME_KINDS } from '../../../server/src/protocol/editing.js';
import { Random, seeds } from '../../support/random.js';
import { ask, EXAMPLES, formatted } from './support.js';

const MODEL = `-- A model
-- of two lines.
MODULE cell(go)
VAR on : {no, yes};
ASSIGN
  next(on) := case
      go : yes;
      TRUE : (no
        );
    esac;
MODULE main
IVAR push : boolean;
FROZENVAR k : boolean;
VAR c : cell(push);
DEFINE lit := c.on = yes;
SPEC NAME safe := AG lit
SPEC EF ghost`;
const EVERYWHERE = { span: { start: 0, end: Infinity } };

const treeOf = (entries) =>
  entries.map(({ label, children }) => (children ? `${label}(${treeOf(children)})` : label)).join(', ');

test.each([
  [
    'ctl',
    MODEL,
    'cell(VAR(on), ASSIGN(next(on))), main(IVAR(push), FROZENVAR(k), VAR(c), DEFINE(lit), safe, EF ghost)',
  ],
  ['ctl', 'KRIPKE INIT a; a {p} -> b; b -> a; TRACE t STATE;', 'KRIPKE(a, b), t'],
  ['bdd', 'import "x.bdd" as x\nvar a, b[1..2]\nlet f(p) = (p &\ncheck f(a) == a', 'x, var(a, b), f, check f(a) == a'],
])('the outline of %s', async (language, text, tree) => {
  expect(treeOf(await ask(language, text, 'outline'))).toBe(tree);
});

test('comments, modules, sections and brackets fold, and the longest go first', async () => {
  const lineOf = (offset) => MODEL.slice(0, offset).split('\n').length;
  const folds = async (most) =>
    (await ask('ctl', MODEL, 'fold', { most })).map(({ span }) => `${lineOf(span.start)}-${lineOf(span.end)}`);
  expect(await folds(100)).toEqual(['1-2', '3-10', '5-10', '6-10', '11-17']);
  expect(await folds(2)).toEqual(['3-10', '11-17']);
});

test.each([
  [
    'ctl',
    MODEL,
    {
      cell: 'module',
      go: 'parameter',
      on: 'variable',
      no: 'value',
      yes: 'value',
      main: 'module',
      push: 'input',
      k: 'frozen',
      c: 'instance',
      lit: 'definition',
      safe: 'property',
    },
  ],
  [
    'bdd',
    'var c: {red}\nconst n = 1\nlet f(p) = all i in 1..n: p & ghost',
    { c: 'variable', red: 'value', n: 'constant', f: 'definition', p: 'parameter', i: 'counter' },
  ],
])('each declared name of %s has its kind', async (language, text, kinds) => {
  const numbers = await ask(language, text, 'classify', EVERYWHERE);
  const found = new Set();
  for (let i = 0; i < numbers.length; i += 4)
    found.add(`${text.substr(numbers[i], numbers[i + 1])} ${NAME_KINDS[numbers[i + 2]]}`);
  expect(found).toEqual(new Set(Object.entries(kinds).map((pair) => pair.join(' '))));
});

const SCRAPS =
  '\n|\r\n|/--|--/|--|/*|*/|//|"|.|(|)|[|]|{|}|;|:|:=|,| |x|self|case|VAR|MODULE |ISA |KRIPKE |TRACE |IMPORT |let |var |all i in | as |PSLSPEC '.split(
    '|',
  );

test.each([
  ['ctl', modelDialect],
  ['bdd', formulaDialect],
])(
  'however %s is mangled, each task answers, formatting loses nothing, and reading the changed lines is as good as reading all',
  async (language, { tokenize }) => {
    const texts = Object.entries(EXAMPLES).flatMap(([name, text]) => (name.endsWith(language) ? [text] : []));
    const essence = ({ tokens, comments }) => [
      tokens.map((token) => `${token.startOffset} ${token.tokenType.name} ${token.image}`).join(),
      comments,
    ];
    const expectNested = (entries, outer) => {
      for (const { label, span, nameSpan, children = [] } of entries) {
        const offsets = [outer.start, span.start, nameSpan.start, nameSpan.end, span.end, outer.end];
        expect([label !== '', offsets]).toEqual([true, offsets.toSorted((a, b) => a - b)]);
        expectNested(children, span);
      }
    };
    for (const seed of seeds(Number(process.env.SEEDS ?? 8))) {
      const random = new Random(seed);
      let lexed = relex(random.pick(texts), tokenize);
      for (let edit = 0; edit < 20; edit++) {
        const at = random.below(lexed.text.length + 1);
        const [head, tail] = [
          lexed.text.slice(0, at) + random.pick(SCRAPS),
          lexed.text.slice(at + random.pick([0, 0, 1, 30])),
        ];
        lexed = relex(head + tail, tokenize, lexed);
        expect(essence(lexed)).toEqual(essence(tokenize(head + tail)));
        const run = (task) => ask(language, `${head}‸${tail}`, task, { ...EVERYWHERE, most: 99 }, EXAMPLES);
        for (const task of ['classify', 'fold', 'findMentions']) await run(task);
        const inkOf = (text) => text.replace(/\s/g, '');
        expect(inkOf(await formatted(language, head + tail))).toBe(inkOf(head + tail));
        expect((await run('complete')).span).toSatisfy(({ start, end }) => start <= head.length && head.length <= end);
        expectNested(await run('outline'), EVERYWHERE.span);
      }
    }
  },
);
