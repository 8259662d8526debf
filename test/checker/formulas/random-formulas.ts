import fc from 'fast-check';

export const NAMES = ['a', 'b', 'c', 'd'];
export type Row = Record<string, boolean>;

/** Text, with its meaning worked out apart from the product. `level` is that of its loosest operator. */
export interface Formula {
  text: string;
  level: number;
  mentions: string[];
  at: (row: Row) => boolean;
}

const [BINDER, PREFIX, ATOM] = [0, 6, 7];
const CONNECTIVES = [
  { level: 1, spellings: ['<->', '<=>', '↔'], apply: (p: boolean, q: boolean) => p === q },
  { level: 2, spellings: ['->', '=>', '→'], apply: (p: boolean, q: boolean) => !p || q, toTheRight: true },
  { level: 3, spellings: ['|', '||', 'or', '∨'], apply: (p: boolean, q: boolean) => p || q },
  { level: 4, spellings: ['xor', '^', '⊕'], apply: (p: boolean, q: boolean) => p !== q },
  { level: 5, spellings: ['&', '&&', 'and', '∧'], apply: (p: boolean, q: boolean) => p && q },
];

const within = ({ text, level }: Formula, least: number) => (level < least ? `(${text})` : text);
const without = ({ mentions }: Formula, ...names: string[]) => mentions.filter((name) => !names.includes(name));
const name = fc.constantFrom(...NAMES);
const variable = name.map((text): Formula => ({ text, level: ATOM, mentions: [text], at: (row) => row[text] }));
const constant = fc
  .constantFrom('true', '⊤', '1', 'false', '⊥', '0')
  .map((text): Formula => ({ text, level: ATOM, mentions: [], at: () => ['true', '⊤', '1'].includes(text) }));

function compound(part: fc.Arbitrary<Formula>): fc.Arbitrary<Formula> {
  const binary = fc
    .tuple(
      fc.constantFrom(...CONNECTIVES),
      fc.nat(),
      fc.constantFrom(' ', '\n'),
      fc.constantFrom(' ', '\n'),
      part,
      part,
    )
    .map(([{ level, spellings, apply, toTheRight }, pick, before, after, f, g]) => ({
      text: [
        within(f, toTheRight ? level + 1 : level),
        before,
        spellings[pick % spellings.length],
        after,
        within(g, toTheRight ? level : level + 1),
      ].join(''),
      level,
      mentions: [...f.mentions, ...g.mentions],
      at: (row: Row) => apply(f.at(row), g.at(row)),
    }));
  const negation = fc
    .tuple(fc.constantFrom('!', '~', 'not ', '¬'), part)
    .map(([sign, f]) => ({ ...f, text: sign + within(f, PREFIX), level: PREFIX, at: (row: Row) => !f.at(row) }));
  const choice = fc.tuple(name, part, part).map(([c, f, g]) => ({
    text: `if ${c} then ${f.text} else ${g.text}`,
    level: BINDER,
    mentions: [c, ...f.mentions, ...g.mentions],
    at: (row: Row) => (row[c] ? f : g).at(row),
  }));
  const quantified = fc.tuple(fc.boolean(), fc.subarray(NAMES, { minLength: 1 }), part).map(([some, bound, f]) => ({
    text: `${some ? 'exists' : 'forall'} ${bound.join(', ')}: ${f.text}`,
    level: BINDER,
    mentions: without(f, ...bound),
    at: (row: Row) => rowsOver(bound)[some ? 'some' : 'every']((values) => f.at({ ...row, ...values })),
  }));
  const substituted = fc
    .tuple(part, fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 2 }), part, variable)
    .map(([f, [x, y], g, h]) => ({
      text: `${within(f, ATOM)}[${x} := ${g.text}, ${y} := ${h.text}]`,
      level: ATOM,
      mentions: [...without(f, x, y), ...g.mentions, ...h.mentions],
      at: (row: Row) => f.at({ ...row, [x]: g.at(row), [y]: h.at(row) }),
    }));
  const counting = fc
    .tuple(
      fc.constantFrom('exactly', 'atmost', 'atleast'),
      fc.integer({ min: -1, max: 4 }),
      fc.array(part, { minLength: 1, maxLength: 3 }),
    )
    .map(([how, k, parts]) => ({
      text: `${how}(${k}, ${parts.map(({ text }) => text).join(', ')})`,
      level: ATOM,
      mentions: parts.flatMap(({ mentions }) => mentions),
      at: (row: Row) => {
        const held = parts.filter((f) => f.at(row)).length;
        return how === 'exactly' ? held === k : how === 'atmost' ? held <= k : held >= k;
      },
    }));
  return fc.oneof({ arbitrary: binary, weight: 6 }, negation, choice, quantified, substituted, counting);
}

export function formulas(depth: number): fc.Arbitrary<Formula> {
  const leaf = fc.oneof({ arbitrary: variable, weight: 8 }, constant);
  return depth === 0 ? leaf : fc.oneof(leaf, { arbitrary: compound(formulas(depth - 1)), weight: 5 });
}

/** The first name changes slowest. */
export function rowsOver(names: string[]): Row[] {
  return names.reduce<Row[]>(
    (rows, name) => rows.flatMap((row) => [false, true].map((value) => ({ ...row, [name]: value }))),
    [{}],
  );
}
